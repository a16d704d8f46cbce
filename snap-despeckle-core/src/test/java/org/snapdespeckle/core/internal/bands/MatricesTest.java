package org.snapdespeckle.core.internal.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;

class MatricesTest {

    private static final Settings AUTO = Settings.of(Method.POLARIMETRIC);
    private static final String C2 = "C11 C12_real C12_imag C22";
    private static final String C3 = "C11 C12_real C12_imag C13_real C13_imag C22 C23_real C23_imag C33";
    private static final String QUAD = "i_HH q_HH i_HV q_HV i_VH q_VH i_VV q_VV";
    private static final double NONE = Encoding.NO_DATA;

    private static List<Matrix> find(String names, String wanted) {
        return Matrices.of(
                Arrays.stream(names.split(" "))
                        .map(name -> Facts.inSnap(name, "", ""))
                        .toList(),
                AUTO.with("matrix", wanted),
                Optional.empty());
    }

    private static String names(Matrix matrix) {
        return String.join(
                " ", matrix.bands().stream().map(band -> band.element().name()).toList());
    }

    /** The matrix of one pixel. */
    private static double[] values(String names, String wanted, double noData, double... samples) {
        return find(names, wanted).get(0).bands().stream()
                .map(Matrix.Band::formula)
                .mapToDouble(formula -> formula.read(
                                formula.sources().stream()
                                        .map(source ->
                                                IntensitySource.of(1, 1, new float[] {(float) samples[source.band()]}))
                                        .toList(),
                                noData,
                                new Region(0, 0, 1, 1))[0])
                .toArray();
    }

    @Test
    void dualPolarisationsComeInSnapsOrderWhateverTheProducts() {
        // (3 + 4i) times the conjugate of (1 + 2i) is 11 - 2i.
        for (String pair : List.of("i_VH q_VH i_VV q_VV", "i_HV q_HV i_HH q_HH", "i_LCV q_LCV i_LCH q_LCH")) {
            assertThat(values(pair, "auto", Double.NaN, 1, 2, 3, 4)).containsExactly(25, 11, -2, 5);
        }
        assertThat(names(find("i_IW1_VV q_IW1_VV i_IW1_VH q_IW1_VH", "C2").get(0)))
                .isEqualTo(C2);
    }

    @Test
    void quadPolarisationsGivePaulisOrTheLexicographicVectorAndTheseConvert() {
        // HH = 3 + i, HV = 1, VH = 1 + 2i, VV = 1 - i. Times the root of 2, Pauli's vector is 4, 2 + 2i, 2 + 2i.
        double[] channels = {3, 1, 1, 0, 1, 2, 1, -1};
        double[] t3 = {8, 4, -4, 4, -4, 4, 4, 0, 4};
        double root = Math.sqrt(2);
        double[] c3 = {10, 4 * root, -2 * root, 2, 4, 4, 0, 2 * root, 2};
        assertThat(values(QUAD, "auto", Double.NaN, channels)).containsExactly(t3, within(1e-5));
        assertThat(values(QUAD, "C3", Double.NaN, channels)).containsExactly(c3, within(1e-5));
        assertThat(values(C3, "T3", Double.NaN, c3)).containsExactly(t3, within(1e-5));
        assertThat(values(C3.replace('C', 'T'), "C3", Double.NaN, t3)).containsExactly(c3, within(1e-5));
        assertThat(values(C3, "C3", Double.NaN, c3)).containsExactly(c3, within(1e-5));
    }

    @Test
    void elementsMayComeInAnyOrderAndFromTheLowerTriangle() {
        assertThat(values("C22 C21_im c11 C21_re", "auto", Double.NaN, 4, 3, 1, 2))
                .containsExactly(1, 2, -3, 4);
    }

    @Test
    void zeroIsNoDataOnlyOnTheDiagonalOrInAllChannels() {
        assertThat(values(C2, "auto", 0, 1, 0, 0, 0)).containsExactly(1, 0, 0, NONE);
        assertThat(values(C2, "auto", -9999, 1, -9999, 0, 0)).containsExactly(1, NONE, 0, 0);
        assertThat(values("i_VV q_VV i_VH q_VH", "auto", 0, 0, 0, 0, 2)).containsExactly(0, 0, 0, 4);
        assertThat(values("i_VV q_VV i_VH q_VH", "auto", 0, 0, 0, 0, 0)).startsWith(NONE);
    }

    @Test
    void eachDateOfAStackIsAMatrixAndOtherBandsAreNoPartOfIt() {
        String stack = "i_VV_mst_01Jan2020 q_VV_mst_01Jan2020 i_VH_mst_01Jan2020 q_VH_mst_01Jan2020"
                + " i_VV_slv1_13Jan2020 q_VV_slv1_13Jan2020 i_VH_slv2_13Jan2020 q_VH_slv2_13Jan2020";
        assertThat(find(stack, "auto"))
                .map(matrix -> matrix.bands().get(1).element().name())
                .containsExactly("C12_real_01Jan2020", "C12_real_13Jan2020");
        assertThat(find(stack.replace("13Jan", "01Jan"), "auto"))
                .map(matrix -> matrix.bands().get(0).element().name())
                .containsExactly("C11_mst_01Jan2020", "C11_slv1_01Jan2020");
        assertThat(find("elevation C11_smoothed " + C2, "auto"))
                .map(Matrix::replaced)
                .containsExactly(List.of(2, 3, 4, 5));
    }

    @Test
    void groupsAreInSnapsOrder() {
        List<String> bands = List.of("C22_a", "C11_b", "C11_a", "C12_imag_a", "C12_real_a");
        assertThat(BandGroups.of(
                        Grouping.MATRIX,
                        bands.stream().filter(name -> name.endsWith("_a")).toList(),
                        name -> new BandGroups.Member(name, 1, 1)))
                .containsExactly(List.of("C11_a", "C12_real_a", "C12_imag_a", "C22_a"));
        assertThatThrownBy(() -> BandGroups.of(Grouping.MATRIX, bands, name -> new BandGroups.Member(name, 1, 1)))
                .hasMessageContaining("C11_b");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "C11 C12_real C22 | auto | C2 matrix lacks C12_imag.",
                "T11 T22 T33 T12_real T12_imag T13_real T13_imag | auto | T3 matrix lacks T23_real, T23_imag.",
                "C11_db C12_real_db C12_imag_db C22_db | auto | decibels",
                "C11 C11 | auto | Two bands hold C11",
                C2 + " | T3 | C2 cannot be turned into T3",
                C3 + " | C2 | C3 cannot be turned into C2",
                QUAD + " | C2 | select the bands of two",
                "i_VV q_VV i_VH q_VH | C3 | C3 takes four polarisations",
                "i_VV q_VV i_VH | auto | formed from VV (i_VV)",
                "Sigma0_VV Sigma0_VH | auto | outputImageInComplex"
            })
    void refusalsNameTheCause(String names, String wanted, String cause) {
        assertThatThrownBy(() -> find(names, wanted))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aMatrixHasNoOtherUnit() {
        assertThatThrownBy(() -> Matrices.of(List.of(), AUTO, Optional.of(Unit.DB)))
                .hasMessageContaining("cannot be db");
    }

    /** Names as CreateStack makes them, with a number for each band. */
    private static String stacked(String matrix, String role, int first, String date) {
        String[] names = matrix.split(" ");
        return IntStream.range(0, names.length)
                .mapToObj(k -> names[k] + "_" + role + (first + k) + date)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({"slv, _13Jan2020, _25Jan2020", "sec, _13Jan2020, _13Jan2020", "slv, '', ''"})
    void eachDateOfAStackIsOneMatrixAlthoughEveryBandHasItsOwnNumber(String role, String second, String third) {
        String names =
                C3.replace(" ", "_mst ") + "_mst " + stacked(C3, role, 1, second) + " " + stacked(C3, role, 10, third);

        assertThat(find(names, "auto"))
                .extracting(Matrix::replaced)
                .containsExactly(
                        IntStream.range(0, 9).boxed().toList(),
                        IntStream.range(9, 18).boxed().toList(),
                        IntStream.range(18, 27).boxed().toList());
    }

    @Test
    void aStackedDateThatLacksAnElementIsRefused() {
        assertThatThrownBy(() -> find(C2 + " " + stacked("C11 C12_real C22", "slv", 1, "_13Jan2020"), "auto"))
                .hasMessageContaining("lacks C12_imag");
    }

    @Test
    void anImaginaryPartMayShareTheNumberOfItsRealPart() {
        List<Matrix> found = find(
                "C11_slv1 C12_real_slv2 C12_imag_slv2 C22_slv3 C11_slv4 C12_real_slv5 C12_imag_slv5 C22_slv6", "auto");

        assertThat(found).extracting(Matrix::replaced).containsExactly(List.of(0, 1, 2, 3), List.of(4, 5, 6, 7));
    }
}
