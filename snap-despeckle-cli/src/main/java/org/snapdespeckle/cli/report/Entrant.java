package org.snapdespeckle.cli.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.internal.method.baseline.Baseline;
import org.snapdespeckle.core.internal.method.baseline.BaselineDesign;

/** A filter under the name that a comparison gives it: a baseline goes by its own. */
public record Entrant(String name, String summary, Settings settings) {
    public static Entrant of(Settings settings) {
        if (settings.method() != Method.BASELINE) {
            return new Entrant(settings.method().id(), settings.method().summary(), settings);
        }
        Baseline baseline = Baseline.of(settings.values().getOrDefault(BaselineDesign.FILTER.name(), ""))
                .orElseThrow();
        return new Entrant(baseline.id(), baseline.summary(), settings);
    }

    public static Entrant of(Method method) {
        return of(Settings.of(method));
    }

    public static Entrant of(Baseline baseline) {
        return of(Settings.of(Method.BASELINE).with(BaselineDesign.FILTER.name(), baseline.id()));
    }

    /** The methods that can be tried on one band or its dates, in the order in which to show them. */
    public static List<Method> methods() {
        Set<Grouping> suitable = EnumSet.of(Grouping.SEPARATE, Grouping.POLARISATIONS, Grouping.DATES);
        return Arrays.stream(Method.values())
                .filter(method -> suitable.contains(Settings.of(method).grouping()))
                .sorted(Comparator.comparing(method -> method != Method.LEARNED))
                .toList();
    }

    /** The method or baseline of this name, with its defaults. */
    public static Entrant named(String name) {
        try {
            return Baseline.of(name).map(Entrant::of).orElseGet(() -> of(Method.of(name)));
        } catch (DespeckleException e) {
            String baselines =
                    Arrays.stream(Baseline.values()).map(Baseline::id).collect(Collectors.joining(", "));
            throw new DespeckleException(e.getMessage() + ", or a baseline: " + baselines, e);
        }
    }
}
