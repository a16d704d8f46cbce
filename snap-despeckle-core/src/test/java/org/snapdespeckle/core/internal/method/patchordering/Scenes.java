package org.snapdespeckle.core.internal.method.patchordering;

import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.internal.raster.Plane;
import org.snapdespeckle.core.quality.SpeckleSimulator;

/** Seeded inputs for the tests. */
final class Scenes {
    private Scenes() {}

    /** Slanted fields of three levels, 6 dB apart. */
    static Plane fields(int width, int height) {
        Plane fields = new Plane(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                fields.row(y)[x] = 1 << (2 * (((3 * x + y) / 70 + (2 * y + width - x) / 45) % 3));
            }
        }
        return fields;
    }

    static Plane speckled(Plane clean, double looks, double correlation, int seed) {
        IntensitySource band = new SpeckleSimulator(looks, correlation, seed).apply(band(clean), 0);
        return Plane.of(clean.width(), clean.height(), band.read(band.bounds()));
    }

    static IntensitySource band(Plane image) {
        return IntensitySource.of(image.width(), image.height(), image.toArray());
    }
}
