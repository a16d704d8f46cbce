package org.snapdespeckle.core.internal.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.Grouping;

class BandGroupsTest {

    /** A name that ends in ! is of a narrower band. */
    private static List<String> groups(Grouping grouping, List<String> names) {
        return BandGroups.of(grouping, names, name -> new BandGroups.Member(name, name.endsWith("!") ? 60 : 100, 80))
                .stream()
                .map(group -> String.join(" ", group))
                .toList();
    }

    private static List<String> names(String groups) {
        return new ArrayList<>(List.of(groups.split("[ |]")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sigma0_VV_mst_01Jan2020 Sigma0_VV_slv2_13Jan2020|Sigma0_VH_mst_01Jan2020 Sigma0_VH_slv1_13Jan2020",
                "Sigma0_VV_ref_01Jan2020 Sigma0_VV_sec1_13Jan2020|Sigma0_VH_ref_01Jan2020 Sigma0_VH_sec2_13Jan2020",
                "Sigma0_IW1_VV_mst Sigma0_IW1_VV_slv1|Sigma0_IW2_VV_mst! Sigma0_IW2_VV_slv1!",
                "Sigma0_VV_mst Sigma0_VV_slv1|Gamma0_VV_mst Gamma0_VV_slv1",
                "C11_mst C11_slv1|C22_mst C22_slv1",
                "HHHH_ref HHHH_sec1|HVHV_ref HVHV_sec2",
                "20200101_vv 20200113_VV|20200101_hh 20200113_HH",
                "Sigma0_VV_2019 Intensity_VV_2020 VV_2021",
                "t10 t11 t12",
                "band_1 band_2 band_3"
            })
    void onlyTheDatesOfOneKindArePooled(String expected) {
        assertThat(groups(Grouping.DATES, names(expected))).containsExactly(expected.split("\\|"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VV_slv2_30Dec2019 VV_mst_5Feb2020 VV_slv1_17Feb2020",
                "20191230_vv 20200205T061500_vv 20200217_vv"
            })
    void theDatesOfASeriesComeInTheOrderOfTime(String expected) {
        List<String> names = names(expected);
        assertThat(groups(Grouping.DATES, List.of(names.get(1), names.get(2), names.get(0))))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sigma0_VV Sigma0_VH", "HHHH HVHV", "Sigma0_VV Gamma0_VV", "C11 C22"})
    void bandsOfOneDateAreNoSeries(String bands) {
        assertThatThrownBy(() -> groups(Grouping.DATES, names(bands)))
                .hasMessageContainingAll("at least two dates", names(bands).get(0), "Coregistration");
    }

    @Test
    void datesOfDifferentSizesAreExplained() {
        assertThatThrownBy(() -> groups(Grouping.DATES, names("Sigma0_VV_mst Sigma0_VV_slv1!")))
                .hasMessageContainingAll("100 x 80", "60 x 80", "Co-register");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VV VH",
                "Sigma0_HH Sigma0_HV|Sigma0_VV Sigma0_VH",
                "HHHH HVHV",
                "Sigma0_VV_mst_01Jan2020 Sigma0_VH_mst_01Jan2020|Sigma0_VV_slv2_13Jan2020 Sigma0_VH_slv1_13Jan2020",
                "20200101_vv 20200101_vh|20200113_vv 20200113_vh|20200125_vv",
                "Sigma0_IW1_VV Sigma0_IW1_VH|Sigma0_IW2_VV! Sigma0_IW2_VH!",
                "Sigma0_VV|Gamma0_VH|Sigma0_VH_db",
                "VV|VH!",
                "VV|HH|band_1|band_2",
                "VV|HV",
                "VV_slv1|VH_slv2"
            })
    void polarisationsOfOneImageArePairedInAnyOrder(String expected) {
        List<String> names = names(expected);
        Random random = new Random(1);
        for (int trial = 0; trial < 10; trial++) {
            assertThat(groups(Grouping.POLARISATIONS, names)).containsExactlyInAnyOrder(expected.split("\\|"));
            assertThat(groups(Grouping.SEPARATE, names)).isEqualTo(names);
            Collections.shuffle(names, random);
        }
    }
}
