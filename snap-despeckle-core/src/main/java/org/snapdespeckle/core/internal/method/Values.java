package org.snapdespeckle.core.internal.method;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.internal.analysis.Brief;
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

    /** What the analysis of a band is told. A method without a correction's switch does not get that correction. */
    public Brief brief(OptionalDouble nominalLooks) {
        Corrections corrections = new Corrections(
                isOn(Corrections.NOISE_FLOOR), isOn(Corrections.LOCAL_LOOKS), isOn(Corrections.COARSE_GRID));
        return new Brief(corrections, given(Parameter.LOOKS), nominalLooks);
    }

    private boolean isOn(Parameter correction) {
        return texts.containsKey(correction.name()) && flag(correction);
    }

    public Optional<Region> region(Parameter parameter) {
        return text(parameter).isEmpty() ? Optional.empty() : Optional.of(Region.parse(text(parameter)));
    }
}
