package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.tree.ClassNode;
import org.snapdespeckle.core.Method;

/** What the NBMs and their catalogue hold. Needs no SNAP. */
class PackagingIT {
    private static Attributes manifest(String module) throws IOException {
        return new Manifest(new ByteArrayInputStream(Build.jar(module).get("META-INF/MANIFEST.MF")))
                .getMainAttributes();
    }

    private static List<String> list(String module, String attribute) throws IOException {
        return Arrays.asList(manifest(module).getValue(attribute).split("\\s*,\\s*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ops", "ui"})
    void anNbmHoldsOneModuleWithItsLicenceAndDescription(String module) throws IOException {
        Map<String, byte[]> files = Build.nbm(module);
        assertThat(files.keySet())
                .filteredOn(name -> name.startsWith("netbeans/"))
                .containsExactly(
                        "netbeans/config/Modules/org-snapdespeckle-" + module + ".xml",
                        "netbeans/modules/org-snapdespeckle-" + module + ".jar");
        assertThat(files).containsKey("META-INF/MANIFEST.MF");
        Xml info = Xml.parse(files.get("Info/info.xml"));
        assertThat(info.text("/module/@codenamebase")).isEqualTo("org.snapdespeckle." + module);
        assertThat(info.text("/module/license")).contains("GNU GENERAL PUBLIC LICENSE", "Version 3");
        assertThat(info.text("/module/manifest/@OpenIDE-Module-Long-Description"))
                .hasSizeGreaterThan(80);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ops", "ui"})
    void theCatalogueListsTheNbmBesideIt(String module) throws IOException {
        Xml entry = Xml.read(Build.TARGET.resolve("updates.xml"))
                .all("//module[@codenamebase='org.snapdespeckle." + module + "']")
                .get(0);
        assertThat(entry.text("@distribution")).isEqualTo("snap-despeckle-" + module + ".nbm");
        assertThat(Long.parseLong(entry.text("@downloadsize")))
                .isEqualTo(Files.size(Build.TARGET.resolve(entry.text("@distribution"))));
        assertThat(entry.text("//license[@name='" + entry.text("@license") + "']"))
                .contains("GNU GENERAL PUBLIC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ops", "ui"})
    void nothingInAModuleCanShadowSnapOrItsLibraries(String module) throws IOException {
        assertThat(Build.jar(module).keySet())
                .isNotEmpty()
                .allMatch(name -> name.startsWith("org/snapdespeckle/")
                        || (name.startsWith("META-INF/") && !name.endsWith(".class")))
                .noneMatch(name -> name.contains("org/esa/") || name.contains("com/bc/"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ops", "ui"})
    void snap12AndLaterSatisfyTheDependencies(String module) throws IOException {
        assertThat(list(module, "OpenIDE-Module-Module-Dependencies"))
                .filteredOn(dependency -> dependency.startsWith("org.esa."))
                .isNotEmpty()
                .allMatch(dependency -> dependency.matches("[a-z.]+ > 12\\.0\\.0"));
        assertThat(Bytecode.of(module)).allMatch(type -> (type.version & 0xFFFF) <= 61, "Java 17 at most");
    }

    /** gpt has neither the NetBeans platform nor SNAP's user interface on its class path. */
    @Test
    void theOperatorsNeedOnlyThemselvesTheJdkAndSnapsEngine() throws IOException {
        assertThat(list("ops", "OpenIDE-Module-Module-Dependencies"))
                .allMatch(module -> module.matches("org.esa.snap.(ceres.(core|binding|jai)|snap.(core|gpf)) .*"));
        Map<String, byte[]> jar = Build.jar("ops");
        assertThat(Bytecode.of("ops").stream()
                        .flatMap(type -> Bytecode.typesUsedBy(type).stream())
                        .distinct())
                .filteredOn(name -> !jar.containsKey(name + ".class"))
                .filteredOn(name -> !name.matches("(com/sun/nio/file|javax/(imageio|xml)|org/w3c/dom|org/xml/sax)/.*"))
                // Only for pixels in ZSTD, which the operators leave to SNAP's reader.
                .filteredOn(name -> !name.startsWith("com/github/luben/zstd/"))
                .allMatch(name -> name.matches(
                        "(java|javax/media/jai|sun/(misc|nio)|org/jspecify|org/esa/snap/core|com/bc/ceres)/.*"))
                .noneMatch(name -> name.matches(".*/(ui|swing)/.*"));
    }

    @Test
    void theUiUsesOnlyWhatTheOperatorsModuleExports() throws IOException {
        List<String> exported = list("ops", "OpenIDE-Module-Public-Packages");
        assertThat(list("ui", "OpenIDE-Module-Module-Dependencies"))
                .anyMatch(d -> d.startsWith("org.snapdespeckle.ops "));
        for (ClassNode type : Bytecode.of("ui")) {
            assertThat(Bytecode.typesUsedBy(type))
                    .filteredOn(
                            name -> name.startsWith("org/snapdespeckle/") && !name.startsWith("org/snapdespeckle/ui/"))
                    .allMatch(name ->
                            exported.contains(name.replaceFirst("[^/]+$", "*").replace('/', '.')));
        }
    }

    @Test
    void everyOperatorIsRegistered() throws IOException {
        Map<String, byte[]> jar = Build.jar("ops");
        assertThat(new String(jar.get("META-INF/services/org.esa.snap.core.gpf.OperatorSpi"), StandardCharsets.UTF_8)
                        .lines())
                .hasSize(Method.values().length + 2)
                .allMatch(spi -> jar.containsKey(spi.replace('.', '/') + ".class"));
    }
}
