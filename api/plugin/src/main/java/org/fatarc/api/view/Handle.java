package org.fatarc.api.view;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.fatarc.core.Point;

/**
 * Something that the user drags to change an operation's options. While it is dragged, the layer draws again and the
 * result is computed again, each as fast as it can be. A whole drag is one step to undo, and Escape abandons it.
 *
 * <p>A handle's function takes the value dragged to, with three coordinates. It gives the options to change, by their
 * names without the leading dashes, with values as the user would type them; a blank one restores the default. It runs
 * at every move of the pointer, so it must be quick.
 */
public final class Handle {
    private final String label;
    private final boolean direction;
    private final Point value;
    private final Function<Point, Map<String, String>> options;

    private Handle(String label, boolean direction, Point value, Function<Point, Map<String, String>> options) {
        double[] xyz = Arrays.copyOf(value.toArray(), 3);
        if (!Arrays.stream(xyz).allMatch(Double::isFinite)
                || (direction && Arrays.stream(xyz).allMatch(x -> x == 0))) {
            throw new IllegalArgumentException("the handle " + label + " cannot be at " + value);
        }
        this.label = label;
        this.direction = direction;
        this.value = Point.of(xyz);
        this.options = options;
    }

    /** A dot in the model, which moves parallel to the screen. The label names it there, and in the undo step. */
    public static Handle point(String label, Point at, Function<Point, Map<String, String>> options) {
        return new Handle(label, false, at, options);
    }

    /** A direction of any length but zero, on a dial in a corner of the view. The function is given unit vectors. */
    public static Handle direction(String label, Point towards, Function<Point, Map<String, String>> options) {
        return new Handle(label, true, towards, options);
    }

    public String label() {
        return label;
    }

    public boolean isDirection() {
        return direction;
    }

    /** The point or the direction, with three coordinates. */
    public Point value() {
        return value;
    }

    /** The options that change when the handle is dragged to a value. */
    public Map<String, String> optionsAt(Point dragged) {
        return Map.copyOf(options.apply(dragged));
    }
}
