package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.snapdespeckle.nbm.Fixture.ZERO_IS_MISSING;
import static org.snapdespeckle.nbm.Scenes.HEIGHT;
import static org.snapdespeckle.nbm.Scenes.WIDTH;
import static org.snapdespeckle.nbm.Scenes.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.snapdespeckle.core.Encoding;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.Unit;

/** Every kind of product that SNAP's readers and operators give, through one filter in the real SNAP. */
@EnabledIf(value = Snap.PRESENT, disabledReason = Snap.ABSENT)
class InputsIT {
    private static final String FILTER = Method.DIFFUSION.operator();
    private static final Settings SETTINGS = Settings.of(Method.DIFFUSION);
    private static final float[] POWER = Scenes.speckled(1);
    /** Beyond 32767, with a border of zeros. */
    private static final float[] COUNTS = map(POWER, value -> Math.min(65535, Math.round(6e4 * Math.sqrt(value))));

    private static final float[] ELEVATION = map(Scenes.clean(), value -> value < 0.1 ? -5 : 300);
    private static final float[] DB = map(POWER, value -> 10 * Math.log10(value));
    private static final float[] I = Scenes.complexPart(2);
    private static final float[] Q = Scenes.complexPart(3);
    private static final float[] SHORTER = Arrays.copyOf(Scenes.speckled(4), WIDTH * 50);
    private static Snap snap;
    private static Script script;

    @BeforeAll
    static void runAll() throws IOException, InterruptedException {
        Arrays.fill(COUNTS, 0, 3 * WIDTH, 0);
        snap = new Snap("inputs");
        script = new Script(snap);
        Path grd = grd();
        script.add("grd", grd, FILTER);
        script.add("virtual", grd, FILTER + " sourceBands=Intensity_VV");
        script.add("misspelt", grd, FILTER + " sourceBands=Amplitude_HH");
        Path slc = slc();
        script.add("slc", slc, FILTER);
        script.add("slcVirtual", slc, FILTER + " sourceBands=Intensity_VV_mst_01Jan2020");
        Path calibrated = calibrated();
        script.add("calibrated", calibrated, FILTER);
        script.add("subsetOfBands", calibrated, FILTER + " sourceBands=Gamma0_VH,coh_VV");
        script.add("wrongUnit", calibrated, FILTER + " sourceBands=Beta0_VH,Sigma0_VV_db unit=intensity");
        script.add("amplitudeDb", grd, "LinearToFromdB sourceBands=Amplitude_VV", FILTER);
        Path plain = fixture("plain").band("band_1", "float32", "", POWER, "").write();
        script.add("undecidable", plain, FILTER);
        script.add("plain", plain, FILTER + " unit=intensity");
        script.add("borrowed", plain, FILTER + " unit=intensity", "Test-Borrow");
        script.add("cosmo", cosmo(), FILTER);
        script.add("iceye", iceye(), FILTER);
        Path bytes = fixture("bytes")
                .band("stretched", "uint16", "", map(DB, value -> Math.round((value + 35) / 0.157)), ZERO_IS_MISSING)
                .band("linear", "uint16", "", map(POWER, value -> Math.round(200 * Math.sqrt(value))), "")
                .write();
        script.add("bytes", bytes, FILTER + " unit=amplitude");
        script.run();
        Path sizes = fixture("sizes")
                .band("Sigma0_IW1_VV", "float32", "intensity", POWER, "")
                .band("Sigma0_IW2_VV", "float32", "intensity", SHORTER, "")
                .write();
        snap.gpt(new Graph(snap)
                .add("sizes", sizes, FILTER)
                .add("downstream", grd, FILTER, "LinearToFromdB")
                .write("graph.xml"));
    }

    private static Fixture fixture(String name) {
        return new Fixture(snap.file("in/" + name + ".dim"), WIDTH, HEIGHT);
    }

    private static Path grd() throws IOException {
        return fixture("grd")
                .band("Amplitude_VV", "uint16", "amplitude", COUNTS, ZERO_IS_MISSING)
                .virtual("Intensity_VV", "intensity", "Amplitude_VV * Amplitude_VV")
                .band("elevation", "int16", "meters", ELEVATION, "")
                .tiePoints(50, 49.9f, 8, 8.5f)
                .mask("dark", "Amplitude_VV < 9000")
                .metadata("Abstracted_Metadata", "MISSION=SENTINEL-1A", "range_looks=5", "azimuth_looks=1")
                .write();
    }

    private static Path slc() throws IOException {
        String i = "i_VV_mst_01Jan2020";
        String q = "q_VV_mst_01Jan2020";
        return fixture("slc")
                .band(i, "int16", "real", I, ZERO_IS_MISSING)
                .band(q, "int16", "imaginary", Q, ZERO_IS_MISSING)
                .virtual(
                        "Intensity_VV_mst_01Jan2020",
                        "intensity",
                        "%1$s == 0 ? 0 : %1$s * %1$s + %2$s *" + " %2$s".formatted(i, q))
                .virtual("Phase_VV", "phase", "atan2(%s, %s)".formatted(q, i))
                .metadata("Abstracted_Metadata", "MISSION=TSX", "range_looks=unknown", "SAMPLE_TYPE=COMPLEX")
                .metadata("Slave_Metadata", "Master_bands=" + i + " " + q)
                .write();
    }

    private static Path calibrated() throws IOException {
        String scaled = "<SCALING_FACTOR>0.001</SCALING_FACTOR><SCALING_OFFSET>-2.0</SCALING_OFFSET>"
                + "<NO_DATA_VALUE_USED>true</NO_DATA_VALUE_USED><NO_DATA_VALUE>-32768</NO_DATA_VALUE>";
        String onLand = "<VALID_MASK_TERM>elevation &gt; 0</VALID_MASK_TERM>";
        return fixture("calibrated")
                .band("Sigma0_VV_db", "float32", "intensity_db", DB, "")
                .band("Sigma0_VH_dB", "float32", "intensity", POWER, "")
                .band("Sigma0_HH_db", "int16", "dB", scaledDb(), scaled)
                .band("Gamma0_VH", "float32", "intensity", POWER, onLand)
                .band("Beta0_VH", "float32", "intensity", POWER, "")
                .band("coh_VV", "float32", "coherence", POWER, onLand)
                .band("elevation", "int16", "meters", ELEVATION, "")
                .metadata("Abstracted_Metadata", "MISSION=SENTINEL-1A")
                .write();
    }

    /** As SNAP's reader of COSMO-SkyMed's GeoTIFFs leaves it. */
    private static Path cosmo() throws IOException {
        return fixture("cosmo")
                .band("Amplitude_HH", "uint16", "amplitude", COUNTS, ZERO_IS_MISSING)
                .virtual("Intensity_HH", "intensity", "band_1 * band_1")
                .write();
    }

    private static Path iceye() throws IOException {
        return fixture("iceye")
                .band("Amplitude_VV", "uint16", "amplitude", COUNTS, ZERO_IS_MISSING)
                .band("Phase_VV", "float32", "phase", POWER, "")
                .band("NEP_VV", "float32", "intensity", POWER, "")
                .virtual("i_VV", "real", "Amplitude_VV * cos(Phase_VV)")
                .virtual("q_VV", "imaginary", "Amplitude_VV * sin(Phase_VV)")
                .write();
    }

    @Test
    void aBrokenVirtualBandIsLeftOut() throws IOException {
        assertThat(script.output("cosmo").bands()).containsExactly("Amplitude_HH");
    }

    @Test
    void amplitudeWithPhaseIsFilteredOnceAndNoiseNotAtAll() throws IOException {
        Dimap out = script.output("iceye");
        assertThat(out.bands()).containsExactly("Amplitude_VV", "Phase_VV", "NEP_VV", "i_VV", "q_VV");
        assertThat(out.pixels("Amplitude_VV")).isEqualTo(Scenes.filtered(SETTINGS, Unit.AMPLITUDE, 0, COUNTS));
        assertThat(out.pixels("NEP_VV")).isEqualTo(POWER);
    }

    private static float[] scaledDb() {
        float[] stored = map(DB, value -> Math.round((value + 2) * 1000));
        stored[1234] = -32768;
        return stored;
    }

    @Test
    void unsignedAmplitudeGetsTheCoresPixelsAndKeepsItsBorder() throws IOException {
        Dimap out = script.output("grd");
        assertThat(out.pixels("Amplitude_VV"))
                .isEqualTo(Scenes.filtered(SETTINGS, Unit.AMPLITUDE, 0, COUNTS))
                .startsWith(new float[3 * WIDTH]);
        assertThat(out.field("Amplitude_VV", "PHYSICAL_UNIT")).isEqualTo("amplitude");
        assertThat(out.field("Amplitude_VV", "NO_DATA_VALUE_USED")).isEqualTo("true");
        assertThat(out.field("Amplitude_VV", "NO_DATA_VALUE")).isEqualTo("0.0");
    }

    @Test
    void allButTheSpeckleSurvives() throws IOException {
        Dimap out = script.output("grd");
        assertThat(out.bands()).containsExactly("Amplitude_VV", "Intensity_VV", "elevation");
        assertThat(out.field("Intensity_VV", "EXPRESSION")).isEqualTo("Amplitude_VV * Amplitude_VV");
        assertThat(out.field("elevation", "DATA_TYPE")).isEqualTo("int16");
        assertThat(out.pixels("elevation")).isEqualTo(ELEVATION);
        assertThat(out.header().texts("//TIE_POINT_GRID_NAME")).containsExactly("latitude", "longitude");
        assertThat(out.header().text("//Geoposition//TIE_POINT_GRID_NAME_LAT")).isEqualTo("latitude");
        assertThat(out.header().text("//Mask[NAME/@value='dark']/EXPRESSION/@value"))
                .isEqualTo("Amplitude_VV < 9000");
        assertThat(out.metadata("Abstracted_Metadata/range_looks")).isEqualTo("5");
        assertThat(out.metadata("Processing_Graph/node.0/operator")).isEqualTo(FILTER);
    }

    @Test
    void measuredLooksReachTheHeaderEvenPastOtherOperators() throws IOException {
        for (Dimap out : new Dimap[] {script.output("grd"), new Dimap(snap.file("downstream.dim"))}) {
            assertThat(Double.parseDouble(out.metadata("Despeckle/Amplitude_VV/looks")))
                    .isCloseTo(Scenes.LOOKS, within(0.4));
            assertThat(out.metadata("Despeckle/Amplitude_VV/looks_origin")).isEqualTo("estimated");
        }
    }

    @Test
    void decibelsStretchedToBytesGetAWarning() throws IOException {
        Dimap out = script.output("bytes");
        assertThat(out.metadata("Despeckle/stretched/warning"))
                .contains("decibels stretched for display, but are read as amplitude", "Band Maths");
        assertThat(out.metadata("Despeckle/linear/looks_origin")).isEqualTo("estimated");
        assertThat(out.metadata("Despeckle/linear/warning")).doesNotContain("stretched");
    }

    @Test
    void aVirtualBandAloneIsFilteredAndStored() throws IOException {
        Dimap out = script.output("virtual");
        assertThat(out.bands()).containsExactly("Intensity_VV");
        assertThat(out.pixels("Intensity_VV"))
                .isEqualTo(Scenes.filtered(SETTINGS, Unit.INTENSITY, 0, map(COUNTS, count -> count * count)));
    }

    @Test
    void complexInputBecomesLabelledDetectedIntensity() throws IOException {
        Dimap out = script.output("slc");
        assertThat(out.bands()).containsExactly("Intensity_VV_mst_01Jan2020");
        assertThat(out.field(out.bands().get(0), "PHYSICAL_UNIT")).isEqualTo("intensity");
        assertThat(out.metadata("Abstracted_Metadata/SAMPLE_TYPE")).isEqualTo("DETECTED");
        assertThat(out.metadata("Slave_Metadata/Master_bands")).isEqualTo("Intensity_VV_mst_01Jan2020");
        assertThat(out.metadata("Despeckle/notice")).contains("phase is lost");
    }

    @Test
    void aPixelWithOnlyOneZeroPartStaysValid() throws IOException {
        assertThat(IntStream.range(0, I.length).filter(k -> I[k] == 0 && Q[k] != 0))
                .hasSizeGreaterThan(1000);
        for (String name : new String[] {"slc", "slcVirtual"}) {
            float[] out = script.output(name).pixels("Intensity_VV_mst_01Jan2020");
            assertThat(IntStream.range(0, I.length).filter(k -> (out[k] == 0) != (I[k] == 0 && Q[k] == 0)))
                    .isEmpty();
        }
    }

    @Test
    void decibelsAreFilteredAsDecibelsUnlessOnlyTheNameSaysSo() throws IOException {
        Dimap out = script.output("calibrated");
        assertThat(out.pixels("Sigma0_VV_db")).isEqualTo(Scenes.filtered(SETTINGS, Unit.DB, Double.NaN, DB));
        assertThat(out.pixels("Sigma0_VH_dB")).isEqualTo(Scenes.filtered(SETTINGS, Unit.INTENSITY, Double.NaN, POWER));
    }

    @Test
    void theDecibelsOfAmplitudeAreHalfThoseOfIntensity() throws IOException {
        Dimap out = script.output("amplitudeDb");
        float[] linear = Scenes.filtered(SETTINGS, Unit.AMPLITUDE, 0, COUNTS);
        assertThat(out.field("Amplitude_VV_db", "PHYSICAL_UNIT")).isEqualTo("amplitude_db");
        assertThat(out.pixels("Amplitude_VV_db"))
                .containsExactly(map(linear, value -> value == 0 ? 0 : 10 * Math.log10(value)), within(0.05f));
    }

    @Test
    void aScaledBandComesOutInItsGeophysicalValues() throws IOException {
        Dimap out = script.output("calibrated");
        float[] values = map(scaledDb(), stored -> stored * 0.001 - 2);
        assertThat(out.pixels("Sigma0_HH_db")).isEqualTo(Scenes.filtered(SETTINGS, Unit.DB, values[1234], values));
        assertThat(out.pixels("Sigma0_HH_db")[1234])
                .isEqualTo(Float.parseFloat(out.field("Sigma0_HH_db", "NO_DATA_VALUE")));
        assertThat(out.field("Sigma0_HH_db", "SCALING_FACTOR")).isEqualTo("1.0");
    }

    @Test
    void aValidPixelExpressionHoldsEvenWithoutTheBandThatItNames() throws IOException {
        float[] onLand = POWER.clone();
        IntStream.range(0, onLand.length).filter(k -> ELEVATION[k] <= 0).forEach(k -> onLand[k] = Float.NaN);
        float[] filtered = Scenes.filtered(SETTINGS, onLand).get(0);
        new Encoding(Unit.INTENSITY, Double.NaN).encode(filtered);
        Dimap some = script.output("subsetOfBands");
        assertThat(some.bands()).containsExactly("Gamma0_VH", "coh_VV");
        assertThat(some.pixels("Gamma0_VH")).isEqualTo(filtered);
        assertThat(some.pixels("coh_VV")).isEqualTo(onLand);
        Dimap all = script.output("calibrated");
        assertThat(all.pixels("coh_VV")).isEqualTo(POWER);
        assertThat(all.field("coh_VV", "VALID_MASK_TERM")).isEqualTo("elevation > 0");
    }

    @Test
    void bandsOfDifferentSizesKeepTheirSizes() throws IOException {
        Dimap out = new Dimap(snap.file("sizes.dim"));
        assertThat(out.pixels("Sigma0_IW1_VV"))
                .isEqualTo(Scenes.filtered(SETTINGS, POWER).get(0));
        assertThat(out.pixels("Sigma0_IW2_VV"))
                .isEqualTo(Scenes.filtered(SETTINGS, SHORTER).get(0));
    }

    @Test
    void aProductWithoutSarMetadataNeedsOnlyItsUnit() throws IOException {
        assertThat(script.error("undecidable")).startsWith("initialize:").contains("band_1", "-Punit=");
        Dimap out = script.output("plain");
        assertThat(out.pixels("band_1"))
                .isEqualTo(Scenes.filtered(SETTINGS, POWER).get(0));
        assertThat(out.field("band_1", "PHYSICAL_UNIT")).isEqualTo("intensity");
    }

    @Test
    void aBandCopiedByAScriptOutlivesItsOperator() throws IOException {
        assertThat(script.output("borrowed").pixels("band_1"))
                .isEqualTo(script.output("plain").pixels("band_1"));
    }

    @Test
    void complaintsNameTheBand() throws IOException {
        assertThat(script.error("misspelt")).startsWith("initialize:").contains("Amplitude_HH", "Amplitude_VV");
        assertThat(script.error("wrongUnit"))
                .contains("Sigma0_VV_db: ", "negative")
                .doesNotContain("Beta0_VH");
    }
}
