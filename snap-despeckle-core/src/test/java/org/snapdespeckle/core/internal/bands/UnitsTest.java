package org.snapdespeckle.core.internal.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Unit;

class UnitsTest {

    private static final DoubleUnaryOperator POWER = power -> power;
    private static final DoubleUnaryOperator DB = power -> 10 * Math.log10(power);

    /** Four looks around -13 dB. */
    private static IntensitySource values(DoubleUnaryOperator ofPower) {
        Random random = new Random(1);
        float[] values = new float[64 * 48];
        for (int k = 0; k < values.length; k++) {
            values[k] = (float) ofPower.applyAsDouble(
                    0.05 * random.doubles(4).map(u -> -Math.log(1 - u) / 4).sum());
        }
        return IntensitySource.of(64, 48, values);
    }

    private static BandRole role(BandFacts band, Unit given, DoubleUnaryOperator ofPower) {
        return new Units(Optional.ofNullable(given), Optional.empty(), "--unit ")
                .decide(band, values(ofPower), Double.NaN, "the band")
                .role();
    }

    private static BandFacts unnamed(String fileName) {
        return Facts.inFile("", "", fileName, BandFacts.Samples.NUMBERS);
    }

    @ParameterizedTest
    @CsvSource({
        "OPERA_L2_RTC-S1_T069-147170-IW3_20210205T163901Z_20230101T140222Z_S1B_30_v1.0_VV.tif, INTENSITY",
        "OPERA_L2_RTC-S1_T069-147170-IW3_20210205T163901Z_20230101T140222Z_S1B_30_v1.0_HV_clip.tif, INTENSITY",
        "S1A_IW_20180128T161201_DVP_RTC30_G_gpuned_FD6A_VV.tif, INTENSITY",
        "S1B_IW_20180128T161201_DVR_RTC10_G_sawnem_FD6A_VH.tif, AMPLITUDE",
        "S1C_IW_20250128T161201_DHP_RTC20_G_gduncd_FD6A_HH.tif, DB",
        "S1A_IW_20180128T161201_DVP_RTC30_G_gpuned_FD6A_VV_amp.tif, AMPLITUDE",
        "S1A__IW___A_20210914T191350_VV_gamma0-rtc.tif, INTENSITY",
        "S1A__IW___A_20210914T191350_VH_sigma0-elp_db.tif, DB",
        "s1a-iw-nrb-20200103t170705-030639-0382d5-32tps-vh-g-lin.tif, INTENSITY",
        "S1A__IW___A_20210101T170705_VV_NR_Orb_Cal_ML_TF_TC.tif, INTENSITY",
        "s1a-iw-nrb-20200103t170705-030639-0382d5-32tps-vv-s-log.tif, DB",
        "AP_12976_FBD_F0690_RT1_HH.tif, INTENSITY",
        "Sigma0.tif, INTENSITY",
        "sigma0_amplitude.tif, AMPLITUDE"
    })
    void anArchivesFileNameGivesTheUnit(String file, BandRole expected) {
        assertThat(role(unnamed(file), null, expected == BandRole.DB ? power -> DB.applyAsDouble(power) + 13 : POWER))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OPERA_L2_RTC-S1-STATIC_T069-147170-IW3_20140403_S1A_30_v1.0_incidence_angle.tif",
                "S1A_IW_20180128T161201_DVP_RTC30_G_gpuned_FD6A_inc_map.tif",
                "sigma.tif"
            })
    void otherFileNamesDoNot(String file) {
        assertThatThrownBy(() -> role(unnamed(file), null, POWER)).hasMessageContaining("--unit amplitude");
    }

    @Test
    void aFileNamedAfterSigma0MayHoldDecibelsOrCounts() {
        assertThat(role(unnamed("sigma0.tif"), null, DB)).isEqualTo(BandRole.DB);
        assertThat(role(Facts.inFile("", "", "hh_gamma0.tif", BandFacts.Samples.COUNTS), null, POWER))
                .isEqualTo(BandRole.AMPLITUDE);
    }

    @Test
    void valuesCorrectAMisleadingLabel() {
        assertThat(role(Facts.inSnap("Sigma0_VV_dB", "intensity", "another"), null, POWER))
                .isEqualTo(BandRole.INTENSITY);
        assertThat(role(Facts.inSnap("Sigma0_VV_dB", "intensity", "NISAR"), null, DB))
                .isEqualTo(BandRole.DB);
        assertThat(role(Facts.inSnap("band_1", "amplitude", ""), null, DB)).isEqualTo(BandRole.DB);
    }

    @Test
    void onlySnapsLabelAmplitudeIsDoubted() {
        assertThat(role(Facts.inFile("Sigma0", "amplitude"), null, POWER)).isEqualTo(BandRole.AMPLITUDE);
        assertThatThrownBy(() -> role(Facts.inSnap("Sigma0", "amplitude", ""), null, POWER))
                .hasMessageContainingAll("Sigma0", "'amplitude'");
        assertThatThrownBy(() -> role(Facts.inSnap("band_1_db", "amplitude_db", ""), null, DB))
                .hasMessageContaining("10 log10 of amplitude");
    }

    @Test
    void linearValuesAreNotFilteredAsDecibels() {
        assertThatThrownBy(() -> role(unnamed("a.tif"), Unit.DB, POWER)).hasMessageContaining("look linear");
        assertThatThrownBy(() -> role(Facts.inSnap("Sigma0_db", "intensity_db", ""), null, power -> power - 0.03))
                .hasMessageContaining("look linear");
    }

    @ParameterizedTest
    @CsvSource({"10,0,true", "10,0,false", "100,0,true", "10,130,true", "100,5000,false"})
    void fractionsOfADecibelNeedTheirScale(double factor, double offset, boolean rounded) {
        DoubleUnaryOperator scaled = DB.andThen(db -> factor * db + offset).andThen(v -> rounded ? Math.rint(v) : v);

        assertThatThrownBy(() -> role(unnamed("a.tif"), Unit.DB, scaled)).hasMessageContaining("scale");
    }

    @Test
    void trueDecibelsMayBeRoundedOrVeryLowOrRough() {
        for (DoubleUnaryOperator values : List.of(
                DB.andThen(Math::rint),
                DB.andThen(db -> db - 80),
                DB.andThen(db -> db < -13.5 ? -50 + db / 100 : db))) {
            assertThat(role(unnamed("a.tif"), null, values)).isEqualTo(BandRole.DB);
        }
    }

    @Test
    void aGivenLinearUnitReadsNoValues() {
        IntensitySource unreadable = values(POWER).withPixels(region -> {
            throw new AssertionError("read");
        });

        assertThat(new Units(Optional.of(Unit.AMPLITUDE), Optional.empty(), "")
                        .decide(unnamed("a.tif"), unreadable, 0, "")
                        .role())
                .isEqualTo(BandRole.AMPLITUDE);
    }
}
