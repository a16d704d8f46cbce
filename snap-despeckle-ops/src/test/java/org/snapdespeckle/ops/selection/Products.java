package org.snapdespeckle.ops.selection;

import java.util.List;
import java.util.Optional;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.Units;

/** Descriptions of products, as SNAP's readers and operators give them. */
public final class Products {
    private Products() {}

    public static BandInfo band(String name, String label) {
        return virtual(name, label, "");
    }

    public static BandInfo virtual(String name, String label, String expression) {
        return new BandInfo(name, facts(name, label, 100), expression, "", false);
    }

    public static BandInfo validWhere(BandInfo band, String expression) {
        return new BandInfo(band.name(), band.facts(), band.expression(), expression, false);
    }

    public static BandInfo narrow(String name, String label) {
        return new BandInfo(name, facts(name, label, 60), "", "", false);
    }

    public static BandInfo broken(BandInfo band) {
        return new BandInfo(band.name(), band.facts(), band.expression(), "", true);
    }

    private static BandFacts facts(String name, String label, int width) {
        return new BandFacts(
                name, label, BandFacts.Samples.NUMBERS, width, 80, new BandFacts.Origin("", "SENTINEL-1A", true));
    }

    public static ProductInfo product(BandInfo... bands) {
        return new ProductInfo(List.of(bands), 5, 1, false, false, false);
    }

    /** The target's bands for the named source bands, in a unit or in {@code auto}. */
    public static List<OutputBand> select(ProductInfo product, String unit, String... names) {
        return BandSelection.of(
                product,
                List.of(names),
                new Units(
                        Optional.of(unit).filter(given -> !given.equals("auto")).map(Unit::of),
                        Optional.empty(),
                        "-Punit="));
    }
}
