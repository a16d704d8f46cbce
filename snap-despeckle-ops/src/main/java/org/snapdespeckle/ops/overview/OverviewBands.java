package org.snapdespeckle.ops.overview;

import com.bc.ceres.core.ProgressMonitor;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.Stx;
import org.esa.snap.core.datamodel.VirtualBand;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.util.ProductUtils;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.ops.tiles.OperatorErrors;
import org.snapdespeckle.ops.tiles.TileOperator;

/**
 * Bands whose coarse levels come from a {@link Pyramid}. SNAP takes a band's first statistics from its coarsest level.
 * Those suit a colour scale, but Convert-Datatype, GLCM and the classifiers compute with them too, and writers store
 * them. So they count as not set, and operators and scripts get the statistics that SNAP's own pyramid would give.
 */
public final class OverviewBands {
    /** The overview takes seconds, and SNAP answers Cancel during a first histogram with an exception box. */
    private static final ProgressMonitor UNCANCELLED = ProgressMonitor.NULL;

    private OverviewBands() {}

    /** A float32 band of filtered pixels. */
    public static final class Filtered extends Band {
        private @Nullable Stx overview;

        public Filtered(String name, int width, int height) {
            super(name, ProductData.TYPE_FLOAT32, width, height);
        }

        @Override
        protected synchronized Stx computeStxImpl(int level, ProgressMonitor pm) {
            if (level == 0) {
                return super.computeStxImpl(level, pm);
            }
            overview = super.computeStxImpl(level, UNCANCELLED);
            return overview;
        }

        @Override
        public synchronized boolean isStxSet() {
            return super.isStxSet() && !super.getStx().equals(overview);
        }

        @Override
        public synchronized Stx getStx() {
            if (!isStxSet() && isForComputing()) {
                setStx(ofFilteredPixels(this));
            }
            return super.getStx();
        }
    }

    /** An expression over such bands. SNAP needs another superclass for it, so the overrides cannot be shared. */
    public static final class Derived extends VirtualBand {
        private @Nullable Stx overview;

        public Derived(String name, int width, int height, int type, String expression) {
            super(name, type, width, height, expression);
        }

        @Override
        protected synchronized Stx computeStxImpl(int level, ProgressMonitor pm) {
            if (level == 0) {
                return super.computeStxImpl(level, pm);
            }
            overview = super.computeStxImpl(level, UNCANCELLED);
            return overview;
        }

        @Override
        public synchronized boolean isStxSet() {
            return super.isStxSet() && !super.getStx().equals(overview);
        }

        @Override
        public synchronized Stx getStx() {
            if (!isStxSet() && isForComputing()) {
                setStx(ofFilteredPixels(this));
            }
            return super.getStx();
        }
    }

    /** SNAP has one method for both purposes, so in the Desktop only the caller tells. */
    private static boolean isForComputing() {
        return !OperatorErrors.inDesktop()
                || StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                        .walk(frames ->
                                frames.anyMatch(frame -> Operator.class.isAssignableFrom(frame.getDeclaringClass())));
    }

    /** Asks a twin of the product that has the same full-resolution images, under SNAP's own pyramids. */
    private static Stx ofFilteredPixels(Band wanted) {
        Product product = wanted.getProduct();
        Product twin = TileOperator.tiledProduct(product.getName(), product);
        for (Band band : product.getBands()) {
            int width = band.getRasterWidth();
            int height = band.getRasterHeight();
            Band copy = band instanceof VirtualBand virtual
                    ? new VirtualBand(band.getName(), band.getDataType(), width, height, virtual.getExpression())
                    : new Band(band.getName(), band.getDataType(), width, height);
            twin.addBand(copy);
            if (!(band instanceof VirtualBand)) {
                copy.setSourceImage(band.getSourceImage().getImage(0));
            }
            // Copying all properties would wait for the other bands' locks, which their own statistics may hold.
            copy.setScalingFactor(band.getScalingFactor());
            copy.setScalingOffset(band.getScalingOffset());
            copy.setLog10Scaled(band.isLog10Scaled());
            copy.setNoDataValue(band.getNoDataValue());
            copy.setNoDataValueUsed(band.isNoDataValueUsed());
            copy.setValidPixelExpression(band.getValidPixelExpression());
        }
        ProductUtils.copyProductNodes(product, twin);
        return twin.getBand(wanted.getName()).getStx();
    }
}
