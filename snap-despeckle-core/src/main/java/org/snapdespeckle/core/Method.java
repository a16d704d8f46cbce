package org.snapdespeckle.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapdespeckle.core.internal.group.interferogram.InterferogramDesign;
import org.snapdespeckle.core.internal.group.matrix.PolarimetricDesign;
import org.snapdespeckle.core.internal.group.series.SeriesDesign;
import org.snapdespeckle.core.internal.method.MethodDesign;
import org.snapdespeckle.core.internal.method.baseline.BaselineDesign;
import org.snapdespeckle.core.internal.method.convolution.NormalizedConvolutionDesign;
import org.snapdespeckle.core.internal.method.diffusion.DiffusionDesign;
import org.snapdespeckle.core.internal.method.l0.L0Design;
import org.snapdespeckle.core.internal.method.learned.LearnedDesign;
import org.snapdespeckle.core.internal.method.nonlocal.NonlocalDesign;
import org.snapdespeckle.core.internal.method.patchordering.PatchOrderingDesign;
import org.snapdespeckle.core.internal.method.variational.VariationalDesign;

/** The despeckling methods. */
public enum Method {
    NONLOCAL("nonlocal", "Despeckle", "Collaborative patch filter for correlated speckle"),
    PATCH_ORDERING(
            "patch-ordering",
            "Despeckle-Patch-Ordering",
            "Patch ordering, simultaneous sparse coding and wavelet refinement"),
    DIFFUSION("diffusion", "Despeckle-Diffusion", "Detail-preserving anisotropic diffusion"),
    VARIATIONAL("variational", "Despeckle-Variational", "G0 likelihood with total variation and curvature"),
    L0("l0", "Despeckle-L0", "L0 minimisation of differences of averages"),
    NORMALIZED_CONVOLUTION(
            "normalized-convolution",
            "Despeckle-Normalized-Convolution",
            "Fusion of the median, sharpened and original images"),
    /** Its bands are co-registered dates of one polarisation. */
    TIME_SERIES("time-series", "Despeckle-Time-Series", "Co-registered dates filtered together"),
    LEARNED("learned", "Despeckle-Learned", "A small neural network; the best on radar ground"),
    /** The filters that the papers compare themselves with. */
    BASELINE("baseline", "Despeckle-Baseline", "Published filters to compare with: Lee, PPB, SRAD and others"),
    /** Its bands are the elements of one matrix, as {@link Grouping#MATRIX} orders them. */
    POLARIMETRIC("polarimetric", "Despeckle-Polarimetric", "Covariance and coherency matrices: C2, C3, T3, C4 and T4"),
    /** Its bands are the parts of one interferogram, as {@link Grouping#INTERFEROGRAM} orders them. */
    INTERFEROMETRIC("interferometric", "Despeckle-Interferogram", "The phase and the coherence of an interferogram");

    private final String id;
    private final String operator;
    private final String summary;

    Method(String id, String operator, String summary) {
        this.id = id;
        this.operator = operator;
        this.summary = summary;
    }

    /** The name after {@code --method}. */
    public String id() {
        return id;
    }

    /** The name of the SNAP operator. */
    public String operator() {
        return operator;
    }

    /** What the method is, in one line. */
    public String summary() {
        return summary;
    }

    /** The method's controls, its own first; all methods also take {@link Parameter#LOOKS}. */
    public List<Parameter> parameters() {
        MethodDesign design = design();
        return Stream.concat(design.parameters().stream(), design.corrections().stream())
                .toList();
    }

    /** The method with this {@link #id()}, in any case. */
    public static Method of(String id) {
        for (Method method : values()) {
            if (method.id.equalsIgnoreCase(id.strip())) {
                return method;
            }
        }
        throw new DespeckleException("Unknown method '" + id + "'; use one of "
                + Arrays.stream(values()).map(Method::id).collect(Collectors.joining(", ")));
    }

    MethodDesign design() {
        return switch (this) {
            case NONLOCAL -> new NonlocalDesign();
            case TIME_SERIES -> new SeriesDesign();
            case PATCH_ORDERING -> new PatchOrderingDesign();
            case DIFFUSION -> new DiffusionDesign();
            case VARIATIONAL -> new VariationalDesign();
            case L0 -> new L0Design();
            case NORMALIZED_CONVOLUTION -> new NormalizedConvolutionDesign();
            case LEARNED -> new LearnedDesign();
            case BASELINE -> new BaselineDesign();
            case POLARIMETRIC -> new PolarimetricDesign();
            case INTERFEROMETRIC -> new InterferogramDesign();
        };
    }
}
