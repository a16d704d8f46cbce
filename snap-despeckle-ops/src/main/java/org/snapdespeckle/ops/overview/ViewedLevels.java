package org.snapdespeckle.ops.overview;

import com.bc.ceres.multilevel.MultiLevelImage;
import com.bc.ceres.multilevel.MultiLevelModel;
import com.bc.ceres.multilevel.MultiLevelSource;
import com.bc.ceres.multilevel.support.DefaultMultiLevelImage;
import java.awt.Shape;
import java.awt.image.RenderedImage;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** SNAP's own pyramid, except that the {@link Viewer} gets its coarse levels from a stand-in, while there is one. */
final class ViewedLevels implements MultiLevelSource {
    private final MultiLevelImage exact;
    private final Supplier<Optional<MultiLevelImage>> standIn;

    private ViewedLevels(MultiLevelImage exact, Supplier<Optional<MultiLevelImage>> standIn) {
        this.exact = exact;
        this.standIn = standIn;
    }

    static MultiLevelImage of(MultiLevelImage exact, Supplier<Optional<MultiLevelImage>> standIn) {
        return new DefaultMultiLevelImage(new ViewedLevels(exact, standIn));
    }

    @Override
    public RenderedImage getImage(int level) {
        return (level > 0 && Viewer.isCalling() ? standIn.get().orElse(exact) : exact).getImage(level);
    }

    @Override
    public MultiLevelModel getModel() {
        return exact.getModel();
    }

    @Override
    public @Nullable Shape getImageShape(int level) {
        return exact.getImageShape(level);
    }

    @Override
    public void reset() {
        exact.reset();
    }
}
