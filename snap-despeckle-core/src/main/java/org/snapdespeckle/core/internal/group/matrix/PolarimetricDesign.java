package org.snapdespeckle.core.internal.group.matrix;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.analysis.Corrections;
import org.snapdespeckle.core.internal.bands.Matrices;
import org.snapdespeckle.core.internal.group.Plan;
import org.snapdespeckle.core.internal.method.InnerFilter;
import org.snapdespeckle.core.internal.method.MethodDesign;
import org.snapdespeckle.core.internal.method.Values;
import org.snapdespeckle.core.internal.pipeline.Channel;

/** Learns a field of matrices: the basis in which it is white, and the speckle that all its projections share. */
public final class PolarimetricDesign implements MethodDesign {

    @Override
    public List<Parameter> parameters() {
        return Stream.concat(InnerFilter.parameters(InnerFilter.LEARNED).stream(), Stream.of(Matrices.WANTED))
                .toList();
    }

    @Override
    public Grouping grouping(Values values) {
        return Grouping.MATRIX;
    }

    /** No noise is subtracted from complex images, and a projection would not show it as a band does. */
    @Override
    public List<Parameter> corrections() {
        return List.of(Corrections.LOCAL_LOOKS, Corrections.COARSE_GRID);
    }

    @Override
    public Plan plan(Values values, List<? extends IntensitySource> bands, OptionalDouble nominalLooks) {
        check(bands, values.text(Matrices.WANTED));
        int size = ComplexMatrix.sizeFor(bands.size());
        Whitening whitening = Whitening.of(MatrixSample.of(bands), size);
        LinearMap whiten = whitening.forward().congruence();
        Directions directions = Directions.of(size);
        LinearMap project = directions.project().after(whiten);
        IntensitySource projection = bands.get(0).withPixels(region -> firstProjection(project, bands, region));
        BandAnalysis analysis = BandAnalysis.of(projection, values.brief(nominalLooks));
        return new MatrixPlan(
                new Channel(analysis, InnerFilter.of(values, analysis.speckle())),
                whiten,
                project,
                directions.combine(),
                whitening.inverse().congruence());
    }

    private static void check(List<? extends IntensitySource> bands, String wanted) {
        if (!List.of(4, 9, 16).contains(bands.size())) {
            throw new DespeckleException("A polarimetric matrix has 4, 9 or 16 bands, not " + bands.size() + ".");
        }
        if (!wanted.equals(Matrices.WANTED.defaultValue()) && wanted.equals("C2") != (bands.size() == 4)) {
            throw new DespeckleException(
                    "A matrix of " + bands.size() + " bands cannot be " + wanted + ". Set matrix to auto.");
        }
        if (bands.stream().map(IntensitySource::bounds).distinct().count() > 1) {
            throw new DespeckleException("The elements of a polarimetric matrix must have one size.");
        }
    }

    private static float[] firstProjection(LinearMap project, List<? extends IntensitySource> bands, Region region) {
        float[] projection = new float[region.area()];
        project.apply(0, bands.stream().map(band -> band.read(region)).toArray(float[][]::new), projection);
        for (int k = 0; k < projection.length; k++) {
            projection[k] = Float.isFinite(projection[k]) ? Math.max(projection[k], 0) : Float.NaN;
        }
        return projection;
    }
}
