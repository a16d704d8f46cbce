package org.snapdespeckle.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The public classes and the operators keep all that has been released. The list holds the {@link Signatures} of
 * releases 1.0.0 and 1.1.0; a later release adds its lines, and none is ever changed.
 */
class ReleasedApiTest {
    private static final String RANGE = " within ";

    static Stream<Arguments> released() throws IOException {
        try (InputStream list = ReleasedApiTest.class.getResourceAsStream("released-api.txt")) {
            return Arrays.stream(new String(list.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R"))
                    .map(block -> block.lines().map(String::strip).toList())
                    .map(lines -> Arguments.of(lines.get(0), lines.subList(1, lines.size())));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("released")
    void nothingIsLost(String name, List<String> released) throws ClassNotFoundException {
        List<String> now = Signatures.of(Class.forName(name, false, getClass().getClassLoader()));

        assertThat(released).isNotEmpty();
        assertThat(released)
                .filteredOn(line -> now.stream().noneMatch(current -> keeps(current, line)))
                .as("lost from %s", name)
                .isEmpty();
    }

    @Test
    void aRangeMayOnlyGrow() {
        assertThat(keeps("-Pa within [0, 9]", "-Pa within [1, 9]")).isTrue();
        assertThat(keeps("-Pa within [1, 8]", "-Pa within [1, 9]")).isFalse();
        assertThat(keeps("-Pb within [1, 9]", "-Pa within [1, 9]")).isFalse();
    }

    private static boolean keeps(String current, String released) {
        int range = released.indexOf(RANGE);
        if (range < 0 || !current.startsWith(released.substring(0, range + RANGE.length()))) {
            return current.equals(released);
        }
        return ends(current)[0] <= ends(released)[0] && ends(current)[1] >= ends(released)[1];
    }

    private static double[] ends(String line) {
        return Arrays.stream(line.replaceAll(".*\\[|]", "").split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
