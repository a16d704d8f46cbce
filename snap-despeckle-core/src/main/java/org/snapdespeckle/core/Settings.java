package org.snapdespeckle.core;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.snapdespeckle.core.internal.method.Values;

/**
 * A method with a checked value for each of its parameters and for {@link Parameter#LOOKS}.
 *
 * @param values by parameter name, as users write them. The record completes them with defaults and holds them in
 *     canonical spelling and declaration order, so equal settings are equal records.
 */
public record Settings(Method method, Map<String, String> values) implements Serializable {
    /** Throws {@link DespeckleException} for an unknown name or a value that is not allowed. */
    public Settings {
        Map<String, String> checked = new LinkedHashMap<>();
        checked.put(Parameter.LOOKS.name(), Parameter.LOOKS.check(values.getOrDefault(Parameter.LOOKS.name(), "")));
        for (Parameter parameter : method.parameters()) {
            checked.put(parameter.name(), parameter.check(values.getOrDefault(parameter.name(), "")));
        }
        for (String name : values.keySet()) {
            if (!checked.containsKey(name)) {
                throw new DespeckleException("Method " + method.id() + " has no parameter '" + name + "'; it has "
                        + String.join(", ", checked.keySet()));
            }
        }
        values = Collections.unmodifiableMap(checked);
        method.design().check(new Values(values));
    }

    /** The method with its defaults. */
    public static Settings of(Method method) {
        return new Settings(method, Map.of());
    }

    /** Which bands are filtered together. */
    public Grouping grouping() {
        return method.design().grouping(new Values(values));
    }

    /** These settings with one value replaced. */
    public Settings with(String name, Object value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(name, value.toString());
        return new Settings(method, changed);
    }
}
