package org.fatarc.api.panel;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;

/**
 * A line of the model tree. It answers for the document as it is now, and two are equal if they stand for the same
 * line. Once that is gone, it has its first name and nothing else. Fetch objects anew after a change, since the user may
 * have opened another document.
 *
 * <p>The host implements it, and later releases may add methods.
 */
public interface DocumentObject {
    /** Any text, which need not be unique. */
    String name();

    /**
     * Those of its shapes that are of a class, each in its place; for a result, of the shapes that it made. A shape of
     * a {@link org.fatarc.api.ShapeKind} is given to whoever asks for its class, and its exact parts to anyone else.
     */
    <S extends Shape> List<S> shapes(Class<S> type);

    /**
     * An operation's result. Empty while it is out of date, if it has failed, and for any other object. Get the shapes
     * that it made from {@link #shapes}.
     */
    Optional<Result> result();
}
