package org.snapdespeckle.ops.selection;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapdespeckle.core.internal.bands.BandFacts;
import org.snapdespeckle.core.internal.bands.BandRole;

/**
 * A band of a product. Text that it lacks is empty.
 *
 * @param name what SNAP calls it
 * @param expression what a virtual band is computed by
 * @param validExpression the valid-pixel expression
 * @param broken whether the expression refers to something that the product lacks
 */
public record BandInfo(String name, BandFacts facts, String expression, String validExpression, boolean broken) {

    private static final Pattern SYMBOL = Pattern.compile("'([^']*)'|([\\p{L}_][\\p{L}\\p{N}_]*)");

    boolean isVirtual() {
        return !expression.isEmpty();
    }

    /** Whether its file has a name for it that SNAP does not show. */
    boolean isNamedByFile() {
        return !name.equals(facts.name());
    }

    public BandRole role() {
        return BandRole.of(facts);
    }

    /** The names in a band maths expression, be they bands, functions or constants. */
    static Set<String> symbols(String expression) {
        Set<String> symbols = new LinkedHashSet<>();
        for (Matcher symbol = SYMBOL.matcher(expression); symbol.find(); ) {
            symbols.add(symbol.group(1) != null ? symbol.group(1) : symbol.group(2));
        }
        return symbols;
    }
}
