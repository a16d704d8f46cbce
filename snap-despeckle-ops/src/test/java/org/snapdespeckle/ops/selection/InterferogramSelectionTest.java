package org.snapdespeckle.ops.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.snapdespeckle.ops.selection.Products.band;
import static org.snapdespeckle.ops.selection.Products.product;
import static org.snapdespeckle.ops.selection.Products.virtual;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class InterferogramSelectionTest {
    /** As TopoPhaseRemoval leaves it, with a second polarisation that has no coherence, and a user's bands. */
    private static final ProductInfo FLATTENED = product(
            virtual("water", "", "shore > 0"),
            band("i_ifg_VV", "real"),
            band("q_ifg_VV", "imaginary"),
            virtual("Intensity_ifg_VV_ifg_srd_VV", "intensity", "i_ifg_VV * i_ifg_VV + q_ifg_VV * q_ifg_VV"),
            virtual("Phase_ifg_srd_VV", "phase", "atan2(q_ifg_VV,i_ifg_VV)"),
            band("coh_IW1_VV", "coherence"),
            band("i_ifg_VH", "real"),
            band("q_ifg_VH", "imaginary"),
            band("elevation", "meters"),
            virtual("shore", "", "coh_IW1_VV < 0.2"),
            virtual("cosine", "", "elevation > 0 ? i_ifg_VV : 0"));

    private static InterferogramSelection select(ProductInfo product, String... names) {
        return new InterferogramSelection(product, List.of(names), Optional.empty());
    }

    private static List<String> outcome(InterferogramSelection selection) {
        return selection.outputs().stream()
                .map(output -> output.name() + " " + output.treatment())
                .toList();
    }

    @Test
    void eachInterferogramGetsSnapsFiveBandsAndTheOthersFollow() {
        InterferogramSelection selection = select(FLATTENED);

        assertThat(outcome(selection))
                .containsExactly(
                        "i_ifg_VV FILTER",
                        "q_ifg_VV FILTER",
                        "Intensity_ifg_VV POWER",
                        "Phase_ifg_VV PHASE",
                        "coh_VV COHERENCE",
                        "i_ifg_VH FILTER",
                        "q_ifg_VH FILTER",
                        "Intensity_ifg_VH POWER",
                        "Phase_ifg_VH PHASE",
                        "coh_VH COHERENCE",
                        "elevation COPY",
                        "cosine DERIVE");
        assertThat(selection.coherenceOf("i_ifg_VV").map(BandInfo::name)).hasValue("coh_IW1_VV");
        assertThat(selection.coherenceOf("i_ifg_VH")).isEmpty();
        assertThat(String.join(" ", selection.notices()))
                .contains("coh_IW1_VV is replaced by coh_VV", "lacks: water, shore.");
        assertThat(BandSelection.notices(FLATTENED, selection.outputs())).isEmpty();
    }

    @Test
    void anyOfItsBandsSelectsAnInterferogram() {
        assertThat(outcome(select(FLATTENED, "Phase_ifg_srd_VV")))
                .isEqualTo(outcome(select(FLATTENED, "i_ifg_VV", "q_ifg_VV")))
                .isEqualTo(outcome(select(FLATTENED)).subList(0, 5));
        assertThatThrownBy(() -> select(FLATTENED, "elevation")).hasMessageContaining("Add its i and q");
    }

    @Test
    void otherProductsAreRefusedWithTheStepToTake() {
        assertThatThrownBy(() -> select(new ProductInfo(FLATTENED.bands(), 1, 1, true, false, true)))
                .hasMessageContaining("TOPSAR-Deburst")
                .hasMessageNotContaining("Calibration");
        assertThatThrownBy(() -> select(product(band("Amplitude_VV", "amplitude"))))
                .hasMessageContaining("two SLC products");
        assertThatThrownBy(() -> select(product(band("i_IW1_VV", "real"), band("q_IW1_VV", "imaginary"))))
                .hasMessageContaining("Co-register it");
        assertThatThrownBy(() -> select(product(
                        band("i_VV_ref_01Apr2021", "real"),
                        band("q_VV_ref_01Apr2021", "imaginary"),
                        band("i_VV_sec1_13Apr2021", "real"),
                        band("q_VV_sec1_13Apr2021", "imaginary"))))
                .hasMessageContaining("Form their interferogram first");
    }

    @Test
    void theOtherFiltersPointHereAndStillFilterWhatTheyDid() {
        ProductInfo plain = product(FLATTENED.bands().subList(1, 6).toArray(BandInfo[]::new));
        assertThatThrownBy(() -> Products.select(plain, "auto"))
                .hasMessageContainingAll("no backscatter", "Despeckle-Interferogram");

        List<OutputBand> insisted = Products.select(plain, "intensity", "Intensity_ifg_VV_ifg_srd_VV");
        assertThat(insisted).singleElement().matches(OutputBand::isFiltered);
        assertThat(BandSelection.notices(plain, insisted))
                .singleElement()
                .asString()
                .contains("Despeckle-Interferogram");
    }
}
