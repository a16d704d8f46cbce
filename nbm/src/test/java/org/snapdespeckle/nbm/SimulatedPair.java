package org.snapdespeckle.nbm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * Two co-registered single-look images with a known phase, and with the metadata that SNAP's
 * interferometric operators need. The satellite crosses the equator northwards at longitude 0, and looks east.
 */
final class SimulatedPair {
    /** What follows i_ifg in the names of its interferogram. */
    static final String TAG = "_VV_01Apr2021_13Apr2021";

    /** The longitude of the first column, in degrees. */
    static final double WEST = 4;

    private static final double EARTH = 6_378_137;
    private static final double ORBIT = 7_071_000;
    private static final double RADIANS_A_SECOND = 0.00106;
    private static final double AZIMUTH_SPACING = 10;
    private static final double RANGE_SPACING = 6;
    private static final double LINE_SECONDS = AZIMUTH_SPACING / EARTH / RADIANS_A_SECOND;
    private static final double NEAR_RANGE =
            Math.sqrt(ORBIT * ORBIT + EARTH * EARTH - 2 * ORBIT * EARTH * Math.cos(Math.toRadians(WEST)));

    /** The side of a field of one coherence. */
    private static final int FIELD = 48;

    private final int width;
    private final int height;
    private final float[] phase;

    /** The i and q of the reference, and then of the secondary image. */
    private final float[][] images;

    /** Fields with a coherence from 0.2 to 0.6, under hills and a bowl whose fringes are down to six pixels apart. */
    SimulatedPair(int width, int height, long seed) {
        this.width = width;
        this.height = height;
        Random random = new Random(seed);
        double[] fields = random.doubles(997, 0.2, 0.6).toArray();
        double[] shifts = random.doubles(3, 0, 2 * Math.PI).toArray();
        phase = new float[width * height];

        images = new float[4][phase.length];
        for (int k = 0; k < phase.length; k++) {
            int x = k % width;
            int y = k / width;
            double bowl = 50 * Math.exp(-(Math.pow(x - width / 2.0, 2) + Math.pow(y - height / 2.0, 2)) / 4000);
            phase[k] = (float) (bowl
                    + 6 * Math.sin(x / 23.0 + shifts[0]) * Math.sin(y / 19.0 + shifts[1])
                    + 2 * Math.sin((x + y) / 13.0 + shifts[2]));
            double coherence = fields[(x / FIELD + 37 * (y / FIELD)) % fields.length];
            double changed = Math.sqrt(1 - coherence * coherence);
            images[0][k] = (float) (100 * random.nextGaussian());
            images[1][k] = (float) (100 * random.nextGaussian());
            double i = coherence * images[0][k] + changed * 100 * random.nextGaussian();
            double q = coherence * images[1][k] + changed * 100 * random.nextGaussian();
            images[2][k] = (float) (i * Math.cos(phase[k]) + q * Math.sin(phase[k]));
            images[3][k] = (float) (q * Math.cos(phase[k]) - i * Math.sin(phase[k]));
        }
    }

    /** Unwrapped. */
    float phase(int pixel) {
        return phase[pixel];
    }

    /** The i, for part 0, or the q of the reference times the conjugate of the secondary image. */
    float[] interferogram(int part) {
        float[] product = new float[phase.length];
        for (int k = 0; k < product.length; k++) {
            product[k] = part == 0
                    ? images[0][k] * images[2][k] + images[1][k] * images[3][k]
                    : images[1][k] * images[2][k] - images[0][k] * images[3][k];
        }
        return product;
    }

    /** The two images, as co-registration leaves them. */
    Path writeStack(Path header) throws IOException {
        List<String> names =
                List.of("i_VV_mst_01Apr2021", "q_VV_mst_01Apr2021", "i_VV_slv1_13Apr2021", "q_VV_slv1_13Apr2021");
        Fixture stack = described(header, String.join(" ", names.subList(2, 4)));
        for (int k = 0; k < names.size(); k++) {
            stack.band(names.get(k), "float32", k % 2 == 0 ? "real" : "imaginary", images[k], Fixture.ZERO_IS_MISSING);
        }
        return stack.write();
    }

    /** A product with the pair's geometry and no bands yet, in which these are listed as the secondary date's. */
    Fixture described(Path header, String secondaryBands) throws IOException {
        Fixture fixture = new Fixture(header, width, height)
                .metadata("Abstracted_Metadata", acquisition("01", 0))
                .metadata(
                        "Slave_Metadata",
                        "Master_bands=i_VV_mst_01Apr2021 q_VV_mst_01Apr2021",
                        element("later_13Apr2021", acquisition("13", 50) + text("Slave_bands", secondaryBands)));
        double far = NEAR_RANGE + width * RANGE_SPACING;
        double east = Math.toDegrees(Math.acos((ORBIT * ORBIT + EARTH * EARTH - far * far) / (2 * ORBIT * EARTH)));
        // The ellipsoid's meridian is curved by 0.7% more than the equator.
        double north = Math.toDegrees(height * AZIMUTH_SPACING / EARTH) * Math.cos(Math.toRadians(WEST)) / 0.9933;
        fixture.grid("incident_angle", 36, 36.3f, 36, 36.3f);
        return fixture.tiePoints(0, (float) north, (float) WEST, (float) east);
    }

    /** The metadata of a day of April 2021, on an orbit that lies so many metres to the east. */
    private String acquisition(String day, double baseline) {
        StringBuilder items = new StringBuilder();
        for (String item : List.of(
                "PRODUCT=day" + day,
                "PRODUCT_TYPE=SLC",
                "MISSION=RS2",
                "ACQUISITION_MODE=Fine",
                "SAMPLE_TYPE=COMPLEX",
                "PASS=ASCENDING",
                "antenna_pointing=right",
                "mds1_tx_rx_polar=VV")) {
            items.append(text(item.replaceFirst("=.*", ""), item.replaceFirst(".*=", "")));
        }
        Map.of(
                        "coregistered_stack",
                        1,
                        "ABS_ORBIT",
                        Integer.parseInt(day),
                        "REL_ORBIT",
                        1,
                        "num_samples_per_line",
                        width,
                        "num_output_lines",
                        height,
                        "subset_offset_x",
                        0,
                        "subset_offset_y",
                        0,
                        "srgr_flag",
                        0,
                        "multilook_flag",
                        0,
                        "polsar_data",
                        0)
                .forEach((name, value) -> items.append(attribute(name, "int32", value)));
        Map.of(
                        "radar_frequency",
                        5405.0,
                        "pulse_repetition_frequency",
                        1 / LINE_SECONDS,
                        "line_time_interval",
                        LINE_SECONDS,
                        "range_bandwidth",
                        24.0,
                        "azimuth_bandwidth",
                        600.0,
                        "range_sampling_rate",
                        299.792458 / 2 / RANGE_SPACING,
                        "slant_range_to_first_pixel",
                        NEAR_RANGE,
                        "range_spacing",
                        RANGE_SPACING,
                        "azimuth_spacing",
                        AZIMUTH_SPACING)
                .forEach((name, value) -> items.append(number(name, value)));
        items.append(number("range_looks", 1) + number("azimuth_looks", 1) + number("avg_scene_height", 0))
                .append(time("first_line_time", day, 0) + time("last_line_time", day, (height - 1) * LINE_SECONDS))
                .append(time("STATE_VECTOR_TIME", day, 0));
        StringBuilder vectors = new StringBuilder();
        for (int k = 1; k <= 11; k++) {
            double seconds = 4.0 * (k - 6);
            double x = ORBIT * Math.cos(RADIANS_A_SECOND * seconds);
            double z = ORBIT * Math.sin(RADIANS_A_SECOND * seconds);
            vectors.append(element(
                    "orbit_vector" + k,
                    time("time", day, seconds)
                            + number("x_pos", x)
                            + number("y_pos", baseline)
                            + number("z_pos", z)
                            + number("x_vel", -RADIANS_A_SECOND * z)
                            + number("y_vel", 0)
                            + number("z_vel", RADIANS_A_SECOND * x)));
        }
        String doppler = time("zero_doppler_time", day, 0) + element("coefficient.1", number("dop_coef", 0));
        return items
                + element("Orbit_State_Vectors", vectors.toString())
                + element("Doppler_Centroid_Coefficients", element("dop_coef_list.1", doppler));
    }

    private static String time(String name, String day, double seconds) {
        return attribute(name, "utc", String.format(Locale.ROOT, "%s-APR-2021 10:00:%09.6f", day, 30 + seconds));
    }

    private static String text(String name, String value) {
        return attribute(name, "ascii", value);
    }

    private static String number(String name, double value) {
        return attribute(name, "float64", value);
    }

    private static String attribute(String name, String type, Object value) {
        return "<MDATTR name='" + name + "' type='" + type + "' mode='rw'>" + value + "</MDATTR>";
    }

    private static String element(String name, String content) {
        return "<MDElem name='" + name + "'>" + content + "</MDElem>";
    }
}
