package org.snapdespeckle.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.help.HelpSet;
import javax.swing.Action;
import org.esa.snap.graphbuilder.gpf.ui.BaseOperatorUI;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileSystem;
import org.openide.filesystems.FileUtil;
import org.openide.filesystems.XMLFileSystem;
import org.snapdespeckle.core.internal.analysis.Corrections;
import org.snapdespeckle.ui.model.FormParameter;
import org.snapdespeckle.ui.model.OperatorModel;

/** Reads the layer with NetBeans' own file system, and the help set with JavaHelp. */
class LayerTest {
    private static final int LAST_OF_ESA = 200;

    private static FileSystem layer;
    private static HelpSet help;

    @BeforeAll
    static void load() throws Exception {
        layer = new XMLFileSystem(Startup.class.getResource("layer.xml"));
        String reference =
                layer.findResource("Services/JavaHelp/org-snapdespeckle-ui.xml").asText();
        URL set = OperatorModel.class.getResource(reference.replaceFirst("(?s).*url=\"nbdocs:([^\"]+)\".*", "$1"));
        help = new HelpSet(OperatorModel.class.getClassLoader(), set);
    }

    static List<OperatorModel> tools() {
        return OperatorModel.all();
    }

    private static List<FileObject> menu() {
        FileObject folder = layer.findResource("Menu/Radar/Speckle Filtering");
        return FileUtil.getOrder(List.of(folder.getChildren()), true);
    }

    private static List<FileObject> actions() {
        return menu().stream()
                .filter(item -> item.hasExt("shadow"))
                .map(item -> Objects.requireNonNull(layer.findResource((String) item.getAttribute("originalFile"))))
                .toList();
    }

    private static FileObject only(Stream<FileObject> files, OperatorModel model) {
        List<FileObject> found = files.filter(file -> model.operator().equals(file.getAttribute("operatorName")))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    @Test
    void theMenuHasEveryOperatorAfterThoseOfEsaWithTheLearnedFilterFirst() {
        assertThat(menu())
                .map(item -> (Integer) item.getAttribute("position"))
                .doesNotHaveDuplicates()
                .allMatch(position -> position > LAST_OF_ESA);
        assertThat(actions())
                .map(action -> (String) action.getAttribute("operatorName"))
                .startsWith("Despeckle-Learned", "Despeckle")
                .containsExactlyInAnyOrderElementsOf(ParameterFormTest.operators())
                .hasSameSizeAs(OperatorModel.all());
    }

    @Test
    void theFilterOfInterferogramsAlsoStandsBesideGoldsteins() {
        assertThat(layer.findResource("Menu/Radar/Interferometric/Filtering").getChildren())
                .extracting(
                        item -> Objects.requireNonNull(layer.findResource((String) item.getAttribute("originalFile")))
                                .getAttribute("operatorName"))
                .containsExactly("Despeckle-Interferogram");
    }

    @ParameterizedTest
    @MethodSource("tools")
    void thePlatformMakesTheAction(OperatorModel model) {
        FileObject file = only(actions().stream(), model);
        Action action = (Action) file.getAttribute("instanceCreate");
        assertThat(action.isEnabled()).isTrue();
        assertThat(action.getValue(Action.NAME)).isEqualTo(file.getAttribute("dialogTitle"));
        assertThat((String) file.getAttribute("targetProductNameSuffix")).startsWith("_");
        model.method()
                .ifPresent(method ->
                        assertThat(file.getAttribute("ShortDescription")).isEqualTo(method.summary()));

        assertThat(file.getAttribute("raw:delegate")).isInstanceOfSatisfying(java.lang.reflect.Method.class, create -> {
            assertThat(create.getDeclaringClass()).isEqualTo(OpenDialogAction.class);
            assertThat(create.getParameterTypes()).containsExactly(Map.class);
        });
    }

    @ParameterizedTest
    @MethodSource("tools")
    void thePanelsClassCanBeMadeAsSnapMakesIt(OperatorModel model) throws ReflectiveOperationException {
        FileObject file = only(Stream.of(layer.findResource("OperatorUIs").getChildren()), model);
        Class<?> type = Class.forName((String) file.getAttribute("operatorUIClass"));
        assertThat(type.getConstructor().newInstance()).isInstanceOf(BaseOperatorUI.class);
    }

    @ParameterizedTest
    @MethodSource("tools")
    void theHelpIdLeadsToAPageThatExplainsEveryParameter(OperatorModel model) throws Exception {
        String id = (String) only(actions().stream(), model).getAttribute("helpId");
        assertThat(help.getCombinedMap().isValidID(id, help))
                .as("docs/ has a page for " + id)
                .isTrue();
        String page = page(id);
        assertThat(page).contains("<code>" + model.operator() + "</code>", "dialogs.html", "products.html");
        String dialogs = page("org.snapdespeckle.dialogs.html");
        String products = page("org.snapdespeckle.products.html");
        for (FormParameter control : model.controls()) {
            String name = control.parameter().name();
            String own = Corrections.PARAMETERS.contains(control.parameter()) ? products : page;
            assertThat(model.describesInput(control.parameter()) ? dialogs : own)
                    .containsAnyOf("<code>" + name + "</code>", "-P" + name + "=");
        }
    }

    private static String page(String id) throws Exception {
        URL url = help.getCombinedMap().getURLFromID(javax.help.Map.ID.create(id, help));
        return Files.readString(Path.of(url.toURI()));
    }
}
