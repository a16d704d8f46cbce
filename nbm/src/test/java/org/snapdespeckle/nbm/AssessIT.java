package org.snapdespeckle.nbm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Speckle-Assess on a GRD's bands, of which only one has been filtered. */
@EnabledIf(value = Snap.PRESENT, disabledReason = Snap.ABSENT)
class AssessIT {
    @Test
    void theOneFilteredBandIsFoundAmongTheNoisyOnesEvenIfItIsVirtualThere() throws IOException, InterruptedException {
        Snap snap = new Snap("assess");
        Random random = new Random(1);
        Fixture grd = new Fixture(snap.file("grd.dim"), 96, 96);
        for (String polarisation : List.of("VH", "VV")) {
            float[] amplitude = new float[96 * 96];
            for (int k = 0; k < amplitude.length; k++) {
                amplitude[k] = 1 + (int) (100 * Math.sqrt(random.nextExponential()));
            }
            String name = "Amplitude_" + polarisation;
            grd.band(name, "uint16", "amplitude", amplitude, Fixture.ZERO_IS_MISSING)
                    .virtual("Intensity_" + polarisation, "intensity", name + " * " + name);
        }
        Path noisy = grd.write();
        Script script = new Script(snap);
        List<String> bands = List.of("Intensity_VV", "Amplitude_VH");
        for (String band : bands) {
            script.add(band, noisy, "Despeckle-Baseline sourceBands=" + band);
            script.add(
                    "assessed" + band,
                    Map.of("sourceProduct", noisy, "filtered", snap.file(band + ".dim")),
                    "Speckle-Assess");
        }
        script.run();
        for (String band : bands) {
            Dimap out = script.output("assessed" + band);
            assertThat(out.bands()).containsExactly(band, "Ratio_" + band);
            assertThat(Double.parseDouble(out.metadata("Speckle_Assessment/" + band + "/ratioMean")))
                    .isCloseTo(1, within(0.1));
        }
    }

    @Test
    void theUnitThatTheFilterWasToldIsNotAskedForAgain() throws IOException, InterruptedException {
        Snap snap = new Snap("assess-unit");
        Map<String, Path> sources = Map.of(
                "amplitude", plain(snap, "amplitude", "float32", Scenes.map(Scenes.speckled(1), Math::sqrt)),
                "intensity",
                        plain(snap, "intensity", "uint16", Scenes.map(Scenes.speckled(1), power -> 1 + 9000 * power)),
                "complex", plain(snap, "complex", "int16", Scenes.complexPart(1), Scenes.complexPart(2)));
        Script script = new Script(snap);
        sources.forEach((unit, noisy) -> {
            script.add(unit, noisy, "Despeckle-Baseline unit=" + unit);
            script.add(
                    "assessed" + unit,
                    Map.of("sourceProduct", noisy, "filtered", snap.file(unit + ".dim")),
                    "Speckle-Assess");
        });
        script.run();
        for (String unit : sources.keySet()) {
            Dimap out = script.output("assessed" + unit);
            assertThat(Double.parseDouble(
                            out.metadata("Speckle_Assessment/" + out.bands().get(0) + "/meanBiasDb")))
                    .as(unit)
                    .isCloseTo(0, within(0.3));
        }
    }

    private static Path plain(Snap snap, String name, String type, float[]... bands) throws IOException {
        Fixture fixture = new Fixture(snap.file("in/" + name + ".dim"), Scenes.WIDTH, Scenes.HEIGHT);
        for (int k = 0; k < bands.length; k++) {
            fixture.band("band_" + (k + 1), type, "", bands[k], "");
        }
        return fixture.write();
    }
}
