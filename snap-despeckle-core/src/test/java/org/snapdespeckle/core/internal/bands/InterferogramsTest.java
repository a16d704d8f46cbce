package org.snapdespeckle.core.internal.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.Formula.Source;
import org.snapdespeckle.core.internal.bands.Interferogram.Part;

class InterferogramsTest {
    private static final String DATES = "_01Apr2021_13Apr2021";
    private static final float GONE = Encoding.NO_DATA;

    /** Names between spaces, in which # stands for two dates. A name after a star has complex samples. */
    private static List<BandFacts> bands(String names) {
        return Stream.of(names.replace("#", DATES).split(" ", -1))
                .map(name -> name.startsWith("*")
                        ? Facts.inFile(name.substring(1), "", "a.tif", BandFacts.Samples.COMPLEX)
                        : Facts.inFile(name, ""))
                .toList();
    }

    private static String described(Interferogram found) {
        return found.name(Part.I).replace(DATES, "#") + "<"
                + found.sources().stream().map(source -> "" + source.band()).collect(Collectors.joining())
                + found.coherence().stream().mapToObj(place -> " coh " + place).collect(Collectors.joining())
                + found.derived().stream().map(place -> " -" + place).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            i_ifg q_ifg | i_ifg<01
            coh q_ifg phase i_ifg elevation | i_ifg<31 coh 0 -2
            i_ifg_VV# q_ifg_VV# Intensity_ifg_VV# Phase_ifg_VV# coh_VV# | i_ifg_VV#<01 coh 4 -2 -3
            i_ifg_VV# q_ifg_VV# Phase_ifg_srd_VV# coh_IW1_VV# topo_phase_VV# | i_ifg_VV#<01 coh 3 -2
            i_ifg_VV# q_ifg_VV# Intensity_ifg_VV#_db Unw_Phase_ifg_VV# | i_ifg_VV#<01 -2
            i_ifg_VV# q_ifg_VV# coh_mask coh_VH# Intensity_VV i_VV_mst q_VV_mst | i_ifg_VV#<01
            i_ifg_VH# q_ifg_VH# i_ifg_VV# q_ifg_VV# coh_VV# coh_VH# coh | i_ifg_VH#<01 coh 5; i_ifg_VV#<23 coh 4
            i_ifg_IW1 q_ifg_IW1 i_ifg_IW2 q_ifg_IW2 coh_IW2 | i_ifg_IW1<01; i_ifg_IW2<23 coh 4
            i_ifg_1Apr2021_9May2021 q_ifg_1Apr2021_9May2021 coh# | i_ifg_1Apr2021_9May2021<01
            i_VV# q_VV# | i_ifg_VV#<01
            i q | i_ifg<01
            * | i_ifg<00
            *VV *VH | i_ifg_VV<00; i_ifg_VH<11
            *interferogram *coherence | i_ifg<00 coh 1
            i_ref q_ref i_sec q_sec | i_ifg<0123
            i_sec q_sec i_ref q_ref | i_ifg<2301
            *master *slave1 *slave2 | i_ifg_slave1<0011; i_ifg_slave2<0022
            *VV_mst_01Apr2021 *VH_mst_01Apr2021 *VH_slv1_13Apr2021 *VV_slv2_13Apr2021 | i_ifg_VV#<0033; i_ifg_VH#<1122
            *IW1_VV_ref_01Apr2021 *IW1_VV_sec1_13Apr2021 | i_ifg_IW1_VV#<0011
            *20210401 *20210413 | i_ifg_20210401_20210413<0011
            """)
    void eachIsFoundWithItsCoherence(String names, String expected) {
        assertThat(Interferograms.of(bands(names), Optional.empty()))
                .map(InterferogramsTest::described)
                .containsExactly(expected.split("; ", -1));
    }

    @Test
    void theOrderOfTheBandsDoesNotMatter() {
        List<BandFacts> bands = new ArrayList<>();
        for (String pair : List.of("VV#", "VH#", "VV_01Apr2021_25Apr2021", "VH_01Apr2021_25Apr2021")) {
            bands.addAll(bands("i_ifg_@ q_ifg_@ Phase_ifg_srd_@ coh_IW2_@".replace("@", pair)));
        }
        Random random = new Random(1);
        for (int draw = 0; draw < 20; draw++) {
            Collections.shuffle(bands, random);
            assertThat(Interferograms.of(bands, Optional.empty()))
                    .hasSize(4)
                    .allSatisfy(found -> assertThat(found.replaced())
                            .map(place -> bands.get(place).name().replace(found.tag(), ""))
                            .containsExactly("i_ifg", "q_ifg", "coh_IW2", "Phase_ifg_srd"));
        }
    }

    @Test
    void theUnitComplexPairsBandsThatSayNothing() {
        assertThat(Interferograms.of(bands("band_1 band_2 coh"), Optional.of(Unit.COMPLEX)))
                .singleElement()
                .isEqualTo(new Interferogram(
                        "", List.of(new Source(0, 0), new Source(1, 0)), OptionalInt.of(2), List.of()));
        assertThatThrownBy(() -> Interferograms.of(bands("i_ifg q_ifg"), Optional.of(Unit.DB)))
                .hasMessageContaining("cannot be db");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sigma0_VV Sigma0_VH | Detected images have lost their phase
            Phase_ifg_VV# coh_VV# | There is no interferogram
            C11 C12_real C12_imag C22 | There is no interferogram
            i_ifg coh | i_ifg is one part
            i_ifg_VV q_ifg_VV q_ifg_VH | q_ifg_VH is one part
            i_ref q_ref | Co-register it with a second date
            *VV_ref *VH_sec | Co-register it with a second date
            * * | do not tell them apart
            """)
    void otherInputIsRefusedWithAdvice(String names, String advice) {
        assertThatThrownBy(() -> Interferograms.of(bands(names), Optional.empty()))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void onlyNamesMakeTheOtherFiltersPointHere() {
        assertThat(Stream.of("i_ifg q_ifg", "*ifg", "i_VV# q_VV#"))
                .allMatch(names -> Interferograms.areAmong(bands(names)));
        assertThat(Stream.of("i_VV q_VV", "*", "i_ref q_ref i_sec q_sec", "Phase_ifg coh", "i_ifg"))
                .noneMatch(names -> Interferograms.areAmong(bands(names)));
        assertThatThrownBy(() -> Matrices.of(bands("i_ifg q_ifg"), Settings.of(Method.POLARIMETRIC), Optional.empty()))
                .hasMessageContaining("Despeckle-Interferogram");
    }

    @Test
    void backscatterFormsNoGroup() {
        assertThatThrownBy(() -> BandGroups.of(
                        Grouping.INTERFEROGRAM, List.of("Sigma0_VV"), name -> new BandGroups.Member(name, 1, 1)))
                .hasMessageContaining("Sigma0_VV is no part of one");
    }

    @Test
    void aPixelIsMissingOnlyIfBothPartsAre() {
        IntensitySource i = IntensitySource.of(6, 1, new float[] {-99, -99, 0, 0, Float.NaN, Float.NEGATIVE_INFINITY});
        IntensitySource q = IntensitySource.of(6, 1, new float[] {-99, 3, 3, 0, 3, 3});

        assertThat(Interferogram.decode(List.of(i, q), OptionalDouble.of(-99), i.bounds()))
                .isEqualTo(new float[] {GONE, -99, 0, GONE, Float.NaN, Float.NaN});
        assertThat(Interferogram.decode(List.of(i, q), OptionalDouble.of(0), i.bounds()))
                .isEqualTo(new float[] {-99, -99, 0, GONE, Float.NaN, Float.NaN});
        assertThat(Interferogram.decode(List.of(i, q), OptionalDouble.of(Double.NaN), i.bounds()))
                .isEqualTo(new float[] {-99, -99, 0, GONE, GONE, Float.NaN});
    }
}
