package org.snapdespeckle.ops.overview;

import com.bc.ceres.core.ProgressMonitor;
import com.bc.ceres.multilevel.MultiLevelImage;
import java.awt.image.RenderedImage;
import java.util.Optional;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.Stx;
import org.esa.snap.core.datamodel.VirtualBand;
import org.jspecify.annotations.Nullable;

/**
 * Bands that send the {@link Viewer} to their twin in the {@link Overview}, for coarse levels, masks and the statistics
 * behind a colour scale. For all other callers they are SNAP's ordinary bands.
 */
final class OverviewBands {
    private OverviewBands() {}

    /** The band to read for a picture that is only shown. */
    static Band shown(Band band) {
        return band instanceof Viewed viewed ? viewed.view().standIn().orElse(band) : band;
    }

    private interface Viewed {
        View view();
    }

    /** A float32 band of filtered pixels. */
    public static final class Filtered extends Band implements Viewed {
        private final View view;

        Filtered(Overview overview, String name, int width, int height) {
            super(name, ProductData.TYPE_FLOAT32, width, height);
            view = new View(overview, this);
        }

        @Override
        public View view() {
            return view;
        }

        @Override
        public @Nullable MultiLevelImage getValidMaskImage() {
            return view.mask(super.getValidMaskImage());
        }

        @Override
        public Stx getStx(boolean accurate, ProgressMonitor pm) {
            return view.statistics(accurate).orElseGet(() -> super.getStx(accurate, pm));
        }

        @Override
        public Stx getStx() {
            return view.statistics(false).orElseGet(super::getStx);
        }
    }

    /** An expression over such bands. SNAP needs another superclass for it, so the overrides cannot be shared. */
    public static final class Derived extends VirtualBand implements Viewed {
        private final View view;

        Derived(Overview overview, String name, int type, int width, int height, String expression) {
            super(name, type, width, height, expression);
            view = new View(overview, this);
        }

        @Override
        public View view() {
            return view;
        }

        @Override
        protected RenderedImage createSourceImage() {
            return ViewedLevels.of(
                    (MultiLevelImage) super.createSourceImage(),
                    () -> view.standIn().map(Band::getSourceImage));
        }

        @Override
        public @Nullable MultiLevelImage getValidMaskImage() {
            return view.mask(super.getValidMaskImage());
        }

        @Override
        public Stx getStx(boolean accurate, ProgressMonitor pm) {
            return view.statistics(accurate).orElseGet(() -> super.getStx(accurate, pm));
        }

        @Override
        public Stx getStx() {
            return view.statistics(false).orElseGet(super::getStx);
        }
    }

    /** What the two kinds of band do alike. */
    static final class View {
        private final Overview overview;
        private final Band band;
        private volatile @Nullable Mask mask;

        private record Mask(MultiLevelImage exact, MultiLevelImage viewed) {}

        View(Overview overview, Band band) {
            this.overview = overview;
            this.band = band;
        }

        Optional<Band> standIn() {
            return overview.standIn(band);
        }

        /** SNAP asks for the mask once a pixel, so it is kept. */
        @Nullable
        MultiLevelImage mask(@Nullable MultiLevelImage exact) {
            if (exact == null) {
                return null;
            }
            Mask known = mask;
            if (known == null || !known.exact.equals(exact)) {
                known = new Mask(exact, ViewedLevels.of(exact, () -> standIn().map(Band::getValidMaskImage)));
                mask = known;
            }
            return known.viewed;
        }

        /** They take seconds, and SNAP answers Cancel during a first histogram with an exception box. */
        Optional<Stx> statistics(boolean accurate) {
            return !accurate && Viewer.isCalling() && !band.isStxSet()
                    ? standIn().map(twin -> twin.getStx(false, ProgressMonitor.NULL))
                    : Optional.empty();
        }
    }
}
