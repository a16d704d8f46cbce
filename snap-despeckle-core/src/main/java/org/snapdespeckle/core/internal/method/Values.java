package org.snapdespeckle.core.internal.method;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.BandAnalysis;
import org.snapdespeckle.core.internal.analysis.Corrections;

/** Typed access to parameter values that have been checked one by one. */
public record Values(Map<String, String> texts) {
    public String text(Parameter parameter) {
        return Objects.requireNonNull(texts.get(parameter.name()), parameter.name());
    }

    public int integer(Parameter parameter) {
        return Integer.parseInt(text(parameter));
    }

    public double number(Parameter parameter) {
        return Double.parseDouble(text(parameter));
    }

    /** The value of a parameter whose default follows from the scene; empty unless the user gave one. */
    public OptionalDouble given(Parameter parameter) {
        return text(parameter).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(parameter));
    }

    public boolean flag(Parameter parameter) {
        return Boolean.parseBoolean(text(parameter));
    }

    /** What a survey of a band is to do. A method without the corrections' parameters gets none of them. */
    public BandAnalysis.Brief brief(OptionalDouble nominalLooks) {
        Corrections corrections = texts.containsKey(Corrections.NOISE_FLOOR.name())
                ? new Corrections(
                        flag(Corrections.NOISE_FLOOR), flag(Corrections.LOCAL_LOOKS), flag(Corrections.COARSE_GRID))
                : Corrections.NONE;
        return new BandAnalysis.Brief(corrections, given(Parameter.LOOKS), nominalLooks);
    }

    public Optional<Region> region(Parameter parameter) {
        return text(parameter).isEmpty() ? Optional.empty() : Optional.of(Region.parse(text(parameter)));
    }
}
