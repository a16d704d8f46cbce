package org.snapdespeckle.ops.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.snapdespeckle.ops.selection.Products.band;
import static org.snapdespeckle.ops.selection.Products.narrow;
import static org.snapdespeckle.ops.selection.Products.product;
import static org.snapdespeckle.ops.selection.Products.select;
import static org.snapdespeckle.ops.selection.Products.validWhere;
import static org.snapdespeckle.ops.selection.Products.virtual;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.ops.selection.OutputBand.Treatment;

class BandSelectionTest {
    private static final ProductInfo GRD = product(
            band("Amplitude_VV", "amplitude"),
            virtual("Intensity_VV", "intensity", "Amplitude_VV * Amplitude_VV"),
            virtual("Intensity_VV_db", "intensity_db", "10 * log10('Intensity_VV')"),
            band("elevation", "meters"),
            virtual("water", "", "elevation < 1"));
    private static final ProductInfo SLC = product(
            band("i_IW1_VV", "real"),
            band("q_IW1_VV", "imaginary"),
            virtual("Intensity_IW1_VV", "intensity", "i_IW1_VV * i_IW1_VV + q_IW1_VV * q_IW1_VV"),
            virtual("Phase_IW1_VV", "phase", "atan2(q_IW1_VV, i_IW1_VV)"),
            virtual("Intensity_IW1_VV_db", "intensity_db", "10 * log10(Intensity_IW1_VV)"));
    private static final ProductInfo PLAIN = product(band("band_1", ""), band("band_2", ""));

    private static List<String> outcome(ProductInfo product, String unit, String... names) {
        return select(product, unit, names).stream()
                .map(output -> output.name() + " "
                        + (output.isFiltered() ? output.role().name().toLowerCase(Locale.ROOT) : output.treatment()))
                .toList();
    }

    private static void assertRefused(ProductInfo product, String unit, List<String> names, String... words) {
        assertThatThrownBy(() -> select(product, unit, names.toArray(String[]::new)))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void storedBackscatterIsFilteredAndVirtualBandsFollowIt() {
        assertThat(outcome(GRD, "auto"))
                .containsExactly(
                        "Amplitude_VV amplitude",
                        "Intensity_VV DERIVE",
                        "Intensity_VV_db DERIVE",
                        "elevation COPY",
                        "water DERIVE")
                .isEqualTo(outcome(GRD, "amplitude"));
    }

    @Test
    void aVirtualBandWithoutItsInputsIsComputedFromTheSource() {
        assertThat(outcome(GRD, "auto", "water", "Intensity_VV_db", "Intensity_VV"))
                .containsExactly("water COPY", "Intensity_VV_db DERIVE", "Intensity_VV intensity");
    }

    @Test
    void aPairBecomesItsIntensityAndThePhaseGoes() {
        assertThat(outcome(SLC, "auto"))
                .containsExactly("Intensity_IW1_VV complex", "Intensity_IW1_VV_db DERIVE")
                .isEqualTo(outcome(SLC, "complex"));
        assertThat(BandSelection.notices(SLC, select(SLC, "auto")))
                .singleElement()
                .asString()
                .contains("phase is lost");
    }

    @Test
    void eitherPartOrTheVirtualIntensitySelectsThePair() {
        for (String name : List.of("i_IW1_VV", "q_IW1_VV", "Intensity_IW1_VV")) {
            assertThat(select(SLC, "auto", name).get(0).sources())
                    .extracting(BandInfo::name)
                    .containsExactly("i_IW1_VV", "q_IW1_VV");
        }
    }

    @Test
    void pairsAreFoundByNameInAnyOrderAndSize() {
        ProductInfo mixed = product(
                narrow("q_IW2_VV", "imaginary"), band("i", "real"), narrow("i_IW2_VV", "real"), band("q", "imaginary"));
        assertThat(outcome(mixed, "auto")).containsExactly("Intensity_IW2_VV complex", "Intensity complex");
    }

    @Test
    void brokenPairsAreRefused() {
        assertRefused(product(band("i_VV", "real")), "auto", List.of(), "i_VV", "lacks the other");
        assertRefused(product(band("i", "real"), narrow("q", "imaginary")), "auto", List.of(), "differ in size");
        assertRefused(PLAIN, "complex", List.of("band_1"), "band_1 has no partner");
        assertRefused(SLC, "amplitude", List.of(), "i_IW1_VV", "auto or complex");
        ProductInfo both = product(band("i", "real"), band("q", "imaginary"), band("Intensity", "intensity"));
        assertRefused(both, "auto", List.of(), "Select one or the other");
    }

    @Test
    void unlabelledBandsWaitForTheirValuesUnlessTheUnitIsGiven() {
        assertThat(outcome(PLAIN, "auto")).containsExactly("band_1 unknown", "band_2 unknown");
        assertThat(BandSelection.notices(PLAIN, select(PLAIN, "auto"))).isEmpty();
        assertThat(outcome(PLAIN, "db")).containsExactly("band_1 db", "band_2 db");
        assertThat(outcome(PLAIN, "complex")).containsExactly("Intensity complex");
    }

    @Test
    void anUnknownBandBesideBackscatterIsLeftAloneWithANotice() {
        ProductInfo product = product(band("Sigma0_VV", "intensity"), band("mine", ""));
        assertThat(outcome(product, "intensity")).containsExactly("Sigma0_VV intensity", "mine COPY");
        assertThat(BandSelection.notices(product, select(product, "auto")))
                .singleElement()
                .asString()
                .contains("mine");
        assertThat(outcome(product, "intensity", "Sigma0_VV", "mine")).endsWith("mine intensity");
    }

    @Test
    void aBandWhoseNameAndLabelDisagreeIsNeverPassedOnUnfiltered() {
        ProductInfo product = product(band("Sigma0_VV", "intensity"), band("Sigma0_VH", "amplitude"));
        assertThat(outcome(product, "auto")).containsExactly("Sigma0_VV intensity", "Sigma0_VH doubtful");
        assertThat(outcome(product, "intensity")).containsExactly("Sigma0_VV intensity", "Sigma0_VH intensity");
    }

    @Test
    void whatIsNotBackscatterIsFilteredOnlyOnInsistence() {
        assertRefused(GRD, "auto", List.of("elevation"), "no backscatter", "elevation");
        assertRefused(product(), "auto", List.of(), "no bands");
        assertThat(outcome(GRD, "intensity", "elevation")).containsExactly("elevation intensity");
        assertThat(outcome(GRD, "amplitude", "elevation", "Amplitude_VV")).startsWith("elevation COPY");
    }

    @Test
    void aMisspeltBandGetsTheListOfBands() {
        assertRefused(PLAIN, "db", List.of("band1"), "'band1'", "band_1, band_2");
    }

    @Test
    void aValidPixelExpressionIsKeptOnlyWhereItStillMeansTheSame() {
        ProductInfo product = product(
                band("Sigma0", "intensity"),
                band("elevation", "meters"),
                validWhere(band("coh", "coherence"), "elevation > 0"),
                validWhere(band("angle", "deg"), "Sigma0 > 0.01"),
                validWhere(virtual("Sigma0_db", "intensity_db", "10 * log10(Sigma0)"), "elevation > 0"));
        assertThat(outcome(product, "auto")).contains("coh COPY", "angle COPY_MASKED", "Sigma0_db DERIVE");
        assertThat(outcome(product, "auto", "Sigma0", "coh", "Sigma0_db")).contains("coh COPY_MASKED", "Sigma0_db db");
    }

    @Test
    void burstsMustBeJoinedFirst() {
        assertRefused(new ProductInfo(SLC.bands(), 1, 1, true, false, false), "auto", List.of(), "TOPSAR-Deburst");
    }

    @Test
    void uncalibratedBurstsAreSentToCalibrationFirst() {
        assertThatThrownBy(() -> select(new ProductInfo(SLC.bands(), 1, 1, true, false, true), "auto"))
                .hasMessageMatching(".*First apply Calibration.* then TOPSAR-Deburst.*");
        assertThatThrownBy(() -> select(new ProductInfo(SLC.bands(), 1, 1, true, false, false), "auto"))
                .hasMessageNotContaining("Calibration");
    }

    @Test
    void uncalibratedInputGetsANoticeOnlyIfItIsComplex() {
        ProductInfo complex = new ProductInfo(SLC.bands(), 1, 1, false, false, true);
        ProductInfo detected = new ProductInfo(GRD.bands(), 1, 1, false, false, true);

        assertThat(BandSelection.notices(complex, select(complex, "auto")))
                .anyMatch(notice -> notice.contains("Calibrate before filtering"));
        assertThat(BandSelection.notices(detected, select(detected, "auto"))).isEmpty();
    }

    @Test
    void aGeocodedSlcHasNoBursts() {
        assertThat(outcome(new ProductInfo(SLC.bands(), 1, 1, true, true, false), "auto"))
                .contains("Intensity_IW1_VV complex");
    }

    @Test
    void aVirtualBandThatCannotBeComputedIsLeftOut() {
        ProductInfo cosmo = product(
                band("Amplitude_HH", "amplitude"),
                Products.broken(virtual("Intensity_HH", "intensity", "band_1 * band_1")),
                virtual("Intensity_HH_db", "intensity_db", "10 * log10(Intensity_HH)"));

        assertThat(outcome(cosmo, "auto")).containsExactly("Amplitude_HH amplitude");
        assertThat(BandSelection.notices(cosmo, select(cosmo, "auto")))
                .singleElement()
                .asString()
                .contains("Intensity_HH, Intensity_HH_db");
        assertRefused(cosmo, "auto", List.of("Intensity_HH"), "band_1 * band_1", "stored band");
    }

    @Test
    void amplitudeWithPhaseIsFilteredOnce() {
        ProductInfo iceye = product(
                band("Amplitude_VV", "amplitude"),
                band("Phase_VV", "phase"),
                virtual("i_VV", "real", "Amplitude_VV * cos(Phase_VV)"),
                virtual("q_VV", "imaginary", "Amplitude_VV * sin(Phase_VV)"),
                virtual("Intensity_VV", "intensity", "i_VV * i_VV + q_VV * q_VV"));

        assertThat(outcome(iceye, "auto"))
                .containsExactly(
                        "Amplitude_VV amplitude", "Phase_VV COPY", "i_VV DERIVE", "q_VV DERIVE", "Intensity_VV DERIVE");
        assertThat(outcome(iceye, "auto", "Intensity_VV")).containsExactly("Intensity_VV complex");
    }

    @Test
    void aDecompositionIsNotOfferedAUnit() {
        assertRefused(product(band("Entropy", "entropy"), band("Alpha", "deg")), "auto", List.of(), "no backscatter");
    }

    @Test
    void aMatrixIsRefusedButItsDiagonalIsNot() {
        ProductInfo matrix = product(
                band("T11", "intensity"),
                band("T12_real", "real"),
                band("T12_imag", "imaginary"),
                band("T22", "intensity"));
        assertRefused(matrix, "auto", List.of(), "Despeckle-Polarimetric", "T11,T22");
        assertThat(outcome(matrix, "auto", "T11", "T22")).containsExactly("T11 intensity", "T22 intensity");
    }

    @Test
    void mapProjectedInputGetsANotice() {
        ProductInfo projected = new ProductInfo(GRD.bands(), 1, 1, false, true, false);
        assertThat(BandSelection.notices(GRD, select(GRD, "auto"))).isEmpty();
        assertThat(BandSelection.notices(projected, select(projected, "auto")))
                .singleElement()
                .asString()
                .contains("before terrain correction");
    }

    @Test
    void nominalLooksAreKnownOnlyWhenBothAre() {
        assertThat(GRD.nominalLooks()).hasValue(5);
        assertThat(new ProductInfo(List.of(), ProductInfo.MISSING, 1, false, false, false).nominalLooks())
                .isEmpty();
        assertThat(new ProductInfo(List.of(), 0, 1, false, false, false).nominalLooks())
                .isEmpty();
    }

    @Test
    void noChoiceOfBandsLeavesAVirtualBandWithoutItsInputs() {
        List<BandInfo> bands = new ArrayList<>(GRD.bands());
        bands.addAll(SLC.bands());
        ProductInfo product = product(bands.toArray(BandInfo[]::new));
        List<String> all = new ArrayList<>(bands.stream().map(BandInfo::name).toList());
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Collections.shuffle(all, random);
            List<OutputBand> outputs = select(
                    product, "auto", all.subList(0, 4 + random.nextInt(7)).toArray(String[]::new));
            List<String> names = outputs.stream().map(OutputBand::name).toList();
            assertThat(names).doesNotHaveDuplicates();
            assertThat(outputs)
                    .filteredOn(output -> output.treatment() == Treatment.DERIVE)
                    .allMatch(output -> BandInfo.symbols(output.first().expression()).stream()
                            .filter(all::contains)
                            .allMatch(names::contains));
        }
    }
}
