package org.snapdespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.snapdespeckle.core.internal.analysis.Corrections;

class SettingsTest {
    @Test
    void spellingsOfOneValueGiveEqualSettings() {
        assertThat(new Settings(
                        Method.of(" Diffusion"), Map.of("steps", " 16.0 ", "timeStep", "125e-2", "looks", "AUTO")))
                .isEqualTo(Settings.of(Method.DIFFUSION));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "looks|0|a number from 0.25 to 1000",
                "looks|NaN|looks must be",
                "looks|4,4|not '4,4'",
                "steps|2.5|a whole number from 1 to 200",
                "steps|1e999|steps must be",
                "homogeneousRegion|1,2,0,4|X,Y,WIDTH,HEIGHT",
                "step|3|it has looks, steps"
            })
    void refusesAValueByNameAndSaysWhatIsAllowed(String name, String value, String message) {
        assertThatThrownBy(() -> Settings.of(Method.DIFFUSION).with(name, value))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @EnumSource
    void theManualStatesEveryParameterAsDeclared(Method method) throws IOException {
        Path page = Path.of(System.getProperty("despeckle.root"), "docs", "methods", method.id() + ".md");
        List<Parameter> own = new ArrayList<>(method.parameters());
        own.removeAll(Corrections.PARAMETERS);
        assertThat(Files.readAllLines(page)).containsSubsequence(rows(own));
        assertThat(Files.readAllLines(page.resolveSibling("../products.md")))
                .containsSubsequence(rows(Corrections.PARAMETERS));
        assertThat(method.parameters()).allSatisfy(p -> {
            assertThat(p.description()).endsWith(".");
            assertThat(p.check(p.defaultValue())).isEqualTo(p.defaultValue());
        });
    }

    private static List<String> rows(List<Parameter> parameters) {
        return parameters.stream()
                .map(p -> "| `%s` | %s | %s | %s |"
                        .formatted(
                                p.name(),
                                p.defaultValue().isEmpty() ? "automatic" : p.defaultValue(),
                                p.allowed(),
                                p.description()))
                .toList();
    }
}
