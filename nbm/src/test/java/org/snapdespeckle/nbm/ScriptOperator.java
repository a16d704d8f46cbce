package org.snapdespeckle.nbm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.GPF;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.util.ProductUtils;

/**
 * Runs inside the real gpt, and there does what a Python script does for each line that {@link Script} has written:
 * ProductIO.readProduct, GPF.createProduct, ProductIO.writeProduct. So many cases share one JVM, and each may fail.
 */
@OperatorMetadata(alias = "Test-Script", autoWriteDisabled = true)
public final class ScriptOperator extends Operator {
    /** A case whose name begins so only lists its bands. SNAP 12's writer waits for ever once its tiles have failed. */
    static final String UNREAD = "unread-";

    @Override
    public void initialize() {
        try {
            for (String line : Files.readAllLines(Path.of("script.txt"))) {
                run(line.split("\t"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        setTargetProduct(new Product("none", "none", 1, 1));
    }

    private static void run(String[] fields) throws IOException {
        String stage = "initialize";
        try {
            Map<String, Product> sources = new HashMap<>();
            for (String source : fields[1].split("\\|")) {
                String[] pair = source.split("=", 2);
                sources.put(pair[0], ProductIO.readProduct(pair[1]));
            }
            for (int k = 2; k < fields.length; k++) {
                String[] words = fields[k].split(" ");
                sources.put("sourceProduct", apply(words[0], parameters(words), sources));
            }
            if (fields[fields.length - 1].equals("Test-Borrow")) {
                System.gc();
                System.runFinalization();
            }
            if (fields[0].startsWith(UNREAD)) {
                Files.writeString(
                        Path.of(fields[0] + ".bands"),
                        String.join(",", sources.get("sourceProduct").getBandNames()));
                return;
            }
            stage = "write";
            Path output = Path.of(fields[0] + ".dim").toAbsolutePath();
            ProductIO.writeProduct(sources.get("sourceProduct"), output.toString(), "BEAM-DIMAP");
        } catch (IOException | RuntimeException e) {
            e.printStackTrace();
            Files.writeString(Path.of(fields[0] + ".error"), stage + ": " + e.getMessage());
        }
    }

    /** GPF.createProduct calls doExecute at once. A name after a tilde is only initialised, as in Graph Builder. */
    private static Product apply(String name, Map<String, Object> parameters, Map<String, Product> sources) {
        if (name.equals("Test-Borrow")) {
            return borrow(sources.get("sourceProduct"));
        }
        return name.startsWith("~")
                ? GPF.getDefaultInstance()
                        .createOperator(name.substring(1), parameters, sources, null)
                        .getTargetProduct()
                : GPF.createProduct(name, parameters, sources);
    }

    /** A product that shares the source's images, and holds nothing else of it. */
    private static Product borrow(Product source) {
        Product copy = new Product("copy", "test", source.getSceneRasterWidth(), source.getSceneRasterHeight());
        for (String band : source.getBandNames()) {
            ProductUtils.copyBand(band, source, copy, true);
        }
        return copy;
    }

    /** Values are text, except that {@code name=#3} is a Long. */
    static Map<String, Object> parameters(String[] words) {
        Map<String, Object> parameters = new HashMap<>();
        for (int k = 1; k < words.length; k++) {
            String[] pair = words[k].split("=", 2);
            parameters.put(pair[0], pair[1].startsWith("#") ? Long.valueOf(pair[1].substring(1)) : pair[1]);
        }
        return parameters;
    }

    public static final class Spi extends OperatorSpi {
        public Spi() {
            super(ScriptOperator.class);
        }
    }
}
