package org.snapdespeckle.batch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
    private static final String HYP3 = "S1A_IW_20180128T161201_DVP_RTC30_G_gpuned_FD6A";
    private static final String OPERA = "OPERA_L2_RTC-S1_T069-147170-IW3_20210205T163901Z_20230101T140222Z_S1B_30_v1.0";
    private static final String STATIC = "OPERA_L2_RTC-S1-STATIC_T069-147170-IW3_20140403_S1A_30_v1.0";
    private static final String PYROSAR = "S1A__IW___A_20200103T170700";
    private static final String ARD = "s1a-iw-nrb-20200103t170705-030639-0382d5-32tps";

    /** A product, the endings of its backscatter, and those of its other layers. */
    @ParameterizedTest
    @CsvSource({
        HYP3 + ", _VV _VH_clip _VV_study_area _study_area _VV_dem_matched, _ls_map _inc_map _dem _area _rgb _dem_clip",
        "S1AA_20161223T070700_20170116T070658_VVP024_INT80_G_ueF_74C2, _amp, _corr _unw_phase _lv_theta _water_mask",
        OPERA + ", _VV _HV, _mask",
        STATIC + ", _VV, _mask _local_incidence_angle _number_of_looks _rtc_anf_gamma0_to_beta0",
        PYROSAR + ", _VV_gamma0-rtc _VH_sigma0-elp_db _HH_grd_mli_gamma0-rtc_geo, _layoverShadowMask _datamask _DEM"
                + " _localIncidenceAngle _incidenceAngleFromEllipsoid _scatteringArea _gammaSigmaRatio _VV_NESZ"
                + " _inc_geo _ls_map_geo _dem_seg_geo _pix_area_gamma0_geo _pix_ratio_geo",
        ARD + ", -vv-g-lin -vh-s-log, -dm -ei -em -gs -id -lc -ld -li -np-vv -cc-g-lin",
        "s1_rtc_0101B0_N13E025_2018_01_04, _VV _VH, _ANGLE _AREA _MASK",
        "N00E100_20, _sl_HH_F02DAR _sl_HV, _date_F02DAR _linci_F02DAR _mask_F02DAR",
        "ALOS2337193650-200820_WBDR2.2GUD, _HH_SLP _HV_SLP, _LIN _MSK",
        "AP_12976_FBD_F0690_RT1, _HH _HV, .dem .inc_map .ls_map",
        "scene, _masked _mask _dem _noise _study_area _triangle _VV_angle, _incidence_angle _elevation _ls_map"
    })
    void theNameTellsTheLayer(String product, String backscatter, String others) {
        assertThat(backscatter.split(" ", -1))
                .allSatisfy(ending -> assertThat(Layers.of(FileName.of("dem/" + product + ending + ".tif")))
                        .isEmpty());
        assertThat(others.split(" ", -1))
                .allSatisfy(ending -> assertThat(Layers.of(FileName.of("VV/" + product + ending + ".tif")))
                        .isPresent());
    }
}
