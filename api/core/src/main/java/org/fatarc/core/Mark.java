package org.fatarc.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place worth a look. It is no part of the true set, and has no bound. */
public final class Mark {
    private final Point at;
    private final String kind;
    private final String text;

    private Mark(Point at, String kind, String text) {
        this.at = Objects.requireNonNull(at, "at");
        this.kind = Objects.requireNonNull(kind, "kind");
        this.text = Objects.requireNonNull(text, "text");
    }

    /**
     * A mark.
     *
     * @param kind one lower-case word for programs to tell marks apart by, such as {@code jump}
     * @param text what there is to see, in one sentence
     */
    public static Mark of(Point at, String kind, String text) {
        return new Mark(at, kind, text);
    }

    public Point at() {
        return at;
    }

    public String kind() {
        return kind;
    }

    public String text() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mark mark && at.equals(mark.at) && kind.equals(mark.kind) && text.equals(mark.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(at, kind, text);
    }

    @Override
    public String toString() {
        return kind + " at " + at + ": " + text;
    }
}
