package org.snapdespeckle.nbm;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.VirtualBand;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.esa.snap.core.image.ColoredBandImageMultiLevelSource;

/**
 * Runs inside the real gpt. It filters large.dim as a dialog does, looks at the result as an image view does, and
 * writes what it saw, and then what SNAP computes and saves after such a look.
 */
@OperatorMetadata(alias = "Test-Levels", autoWriteDisabled = true)
public final class LevelsOperator extends Operator {
    static final String FILTER = "Despeckle-Baseline";
    static final int LEVEL = 3;
    static final String VIEWED = "The view is drawn";
    static final String RESAMPLE = "Resample targetWidth=576 targetHeight=1900";

    @Parameter(description = "Another filter, of whose result only the overview is written.")
    private String filter;

    @Override
    public void initialize() {
        setTargetProduct(new Product("none", "none", 1, 1));
        try {
            Product result = GPF.createProduct(
                    filter == null ? FILTER : filter, new HashMap<>(), ProductIO.readProduct("large.dim"));
            for (Band band : result.getBands()) {
                ColoredBandImageMultiLevelSource.create(band, ProgressMonitor.NULL)
                        .getImage(LEVEL)
                        .getData();
            }
            getLogger().info(VIEWED);
            for (Band band : result.getBands()) {
                for (int level : filter == null ? new int[] {1, LEVEL} : new int[] {LEVEL}) {
                    write(
                            band.getName() + level,
                            shown(band).getSourceImage().getImage(level).getData());
                }
            }
            if (filter != null) {
                return;
            }
            save("viewed", result);
            Band own = new VirtualBand(
                    "Own",
                    ProductData.TYPE_FLOAT32,
                    result.getSceneRasterWidth(),
                    result.getSceneRasterHeight(),
                    "Amplitude_VV * Amplitude_VV");
            result.addBand(own);
            own.setNoDataValueUsed(true);
            for (String band : List.of("Amplitude_VV", "Intensity_VV", "Own")) {
                save(band, convert(band, result));
            }
            save("passed", convert("Amplitude_VV", apply("BandSelect sourceBands=Amplitude_VV", result)));
            save("resampled", apply(RESAMPLE, result));
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** SNAP's view turns the values into colours at once, so they are taken from where it gets them. */
    private static Band shown(Band band) throws ReflectiveOperationException {
        java.lang.reflect.Method shown =
                Class.forName("org.snapdespeckle.ops.overview.OverviewBands").getDeclaredMethod("shown", Band.class);
        shown.setAccessible(true);
        return (Band) shown.invoke(null, band);
    }

    private static Product convert(String band, Product source) {
        return apply("Convert-Datatype targetDataType=int16 sourceBands=" + band, source);
    }

    private static Product apply(String step, Product source) {
        String[] words = step.split(" ");
        return GPF.createProduct(words[0], ScriptOperator.parameters(words), source);
    }

    private static void save(String name, Product product) throws IOException {
        ProductIO.writeProduct(product, Path.of(name + ".dim").toAbsolutePath().toString(), "BEAM-DIMAP");
    }

    private static void write(String name, Raster raster) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * raster.getWidth() * raster.getHeight());
        bytes.asFloatBuffer().put(raster.getSamples(0, 0, raster.getWidth(), raster.getHeight(), 0, (float[]) null));
        Files.write(Path.of(name), bytes.array());
    }

    public static final class Spi extends OperatorSpi {
        public Spi() {
            super(LevelsOperator.class);
        }
    }
}
