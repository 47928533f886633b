package org.fatarc.host.internal.document;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a result is made. {@link DocumentState#outcome} has what came of it.
 *
 * @param inputs for each of the operation's inputs, in their order, the shapes, groups and results with shapes that are taken together
 * @param options as the user typed them, by name without dashes: the operation's own, and {@link #TOLERANCE}, {@link
 *     #CONTACT} and {@link #TIMEOUT}. A flag is "true" or "false". One that is absent has its default
 * @param recordCells whether to keep the subdivision cells; neither they nor this wish are saved
 */
public record Recipe(String operation, List<List<ItemId>> inputs, Map<String, String> options, boolean recordCells)
        implements Content {
    public static final String TOLERANCE = "tol";
    public static final String CONTACT = "contact";
    public static final String TIMEOUT = "timeout";

    public Recipe {
        inputs = inputs.stream().map(List::copyOf).toList();
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    public Recipe(String operation, List<List<ItemId>> inputs, Map<String, String> options) {
        this(operation, inputs, options, false);
    }

    public Recipe withInputs(List<List<ItemId>> inputs) {
        return new Recipe(operation, inputs, options, recordCells);
    }

    /** Blank text gives the option its default again. */
    public Recipe withOption(String name, String text) {
        Map<String, String> changed = new HashMap<>(options);
        changed.compute(name, (key, old) -> text.isBlank() ? null : text);
        return new Recipe(operation, inputs, changed, recordCells);
    }

    public Recipe withRecordCells(boolean recordCells) {
        return new Recipe(operation, inputs, options, recordCells);
    }
}
