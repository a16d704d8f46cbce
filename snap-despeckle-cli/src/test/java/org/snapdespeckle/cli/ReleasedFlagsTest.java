package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.Method;

/** Scripts for release 1.0.0 keep working. What --set takes is held with the operators' parameters. */
class ReleasedFlagsTest {
    /** An option as the help declares it; with = if it takes a value. */
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2}(?:-\\w, | {4})(--[a-z-]+=?)");

    @ParameterizedTest
    @CsvSource(textBlock = """
            demo,      --output-dir=
            filter,    --method= --looks= --set= --unit= --threads= --tile-size= --overwrite
            inspect,   --unit= --json
            compare,   --region= --band= --methods= --looks= --unit= --overwrite
            assess,    --truth= --peak= --region= --unit= --filtered-unit= --truth-unit= --ratio= --overwrite
            assess,    --json
            simulate,  --looks= --correlation= --seed= --unit= --threads= --tile-size= --overwrite
            batch,     --output-dir= --method= --looks= --set= --unit= --threads= --tile-size= --overwrite
            batch,     --spark=
            install,   --snap-user-dir= --from=
            uninstall, --snap-user-dir=
            figures,   --methods=
            """)
    void aCommandKeepsItsOptions(String command, String options) {
        List<String> now = OPTION.matcher(Run.succeed(command, "--help").out())
                .results()
                .map(option -> option.group(1))
                .toList();

        assertThat(now).contains(options.split(" ")).contains("--help");
    }

    @Test
    void helpThatIsNotWrittenToATerminalHasNoColours() {
        System.setProperty("picocli.ansi", "true");
        try {
            assertThat(Run.succeed("filter", "--help").out()).contains("--unit").doesNotContain("\u001B");
        } finally {
            System.clearProperty("picocli.ansi");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nonlocal",
                "patch-ordering",
                "diffusion",
                "variational",
                "l0",
                "normalized-convolution",
                "time-series"
            })
    void aMethodKeepsItsName(String id) {
        assertThat(Method.of(id).id()).isEqualTo(id);
    }
}
