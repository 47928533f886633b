package org.fatarc.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An immutable tree of the kinds that JSON has, for what an operation finds besides geometry. */
public sealed interface Value {
    /** A number, or {@link #none()} if it is not finite. */
    static Value of(double number) {
        return Double.isFinite(number) ? new Real(number) : none();
    }

    static Value of(long number) {
        return new Whole(number);
    }

    static Value of(boolean truth) {
        return new Flag(truth);
    }

    static Value of(String text) {
        return new Text(text);
    }

    /** The list of a point's coordinates. */
    static Value of(Point point) {
        return list(Arrays.stream(point.toArray()).mapToObj(Value::of).toList());
    }

    /** JSON's null. */
    static Value none() {
        return new None();
    }

    static Value list(List<? extends Value> items) {
        return new Items(List.copyOf(items));
    }

    /** Named values, in the map's order. */
    static Value object(Map<String, ? extends Value> members) {
        return new Members(new LinkedHashMap<>(members));
    }

    record Real(double number) implements Value {
        public Real {
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException("a value must be finite, not " + number);
            }
        }
    }

    record Whole(long number) implements Value {}

    record Flag(boolean truth) implements Value {}

    record Text(String text) implements Value {
        public Text {
            Objects.requireNonNull(text, "text");
        }
    }

    record None() implements Value {}

    record Items(List<Value> items) implements Value {
        public Items {
            items = List.copyOf(items);
        }
    }

    record Members(Map<String, Value> members) implements Value {
        public Members {
            members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
            members.forEach((name, value) -> Objects.requireNonNull(value, Objects.requireNonNull(name, "name")));
        }
    }
}
