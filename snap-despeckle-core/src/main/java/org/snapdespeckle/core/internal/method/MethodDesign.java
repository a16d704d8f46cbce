package org.snapdespeckle.core.internal.method;

import java.util.List;
import java.util.OptionalDouble;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.analysis.Corrections;
import org.snapdespeckle.core.internal.group.Plan;

/** A method before it has seen a scene. */
public interface MethodDesign {
    List<Parameter> parameters();

    /** Throws a {@code DespeckleException} when values that are each allowed contradict each other. */
    default void check(Values values) {}

    default Grouping grouping(Values values) {
        return Grouping.SEPARATE;
    }

    /** The switches of the corrections that the engine makes around this method. */
    default List<Parameter> corrections() {
        return Corrections.PARAMETERS;
    }

    /** Prepares the method for one group of bands. The result must depend on nothing but the arguments. */
    Plan plan(Values values, List<? extends IntensitySource> bands, OptionalDouble nominalLooks);
}
