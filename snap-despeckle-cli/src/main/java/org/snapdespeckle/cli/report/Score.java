package org.snapdespeckle.cli.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.quality.Assessment;

/** A measure of a filter on the {@link SimulatedScene}, as the manual prints it. */
enum Score {
    PSNR("PSNR", "psnr", 2),
    SSIM("SSIM", "ssim", 3),
    BIAS("Bias (dB)", "meanBiasDb", 2),
    RATIO_ENL("Ratio ENL", "ratioEnl", 2),
    STRUCTURE("Leftover structure", "ratioStructure", 3),
    BLOCK_ENL("Block ENL", "blockEnlFiltered", 1),
    DEFLECTION("Deflection", "deflectionFiltered", 2),
    SEA_ENL("ENL at sea", "enlFiltered", 0),
    TOWN_EDGES("Edge preservation in town", "edgePreservation", 2);

    private static final List<Region> SEA_AND_TOWN =
            List.of(new Region(392, 432, 48, 48), new Region(290, 215, 80, 80));

    private final String label;
    private final String key;
    private final int decimals;

    Score(String label, String key, int decimals) {
        this.label = label;
        this.key = key;
        this.decimals = decimals;
    }

    /** All that the scores are read from. */
    static Assessment assess(IntensitySource noisy, IntensitySource filtered, IntensitySource truth) {
        Optional<Assessment.Truth> known = Optional.of(new Assessment.Truth(truth, OptionalDouble.of(1)));
        return Assessment.of(noisy, filtered, known, SEA_AND_TOWN, share -> {});
    }

    String label() {
        return label;
    }

    /** A dash where the measure has no finite value. */
    String text(Assessment assessment) {
        double value = switch (this) {
            case SEA_ENL -> assessment.regions().get(0).value(key);
            case TOWN_EDGES -> assessment.regions().get(1).value(key);
            default -> assessment.value(key);
        };
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "")
                : "-";
    }

    /** Judged as printed, so that the reader can check it. */
    boolean isHigher(Assessment one, Assessment other) {
        return Double.parseDouble(text(one)) > Double.parseDouble(text(other));
    }
}
