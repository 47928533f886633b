package org.fatarc.api;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.pf4j.ExtensionPoint;

/**
 * Teaches the host a {@link Shape} class of your own. Your importers and operations may then make such shapes, and the
 * host names, places, draws, exports and saves them.
 *
 * <p>The host does not keep your object. When it first meets one, it takes the bytes of {@link #write} and the {@link
 * #parts}, so a document opens, shows the shape and saves it again even without your plugin. It calls {@link #read},
 * and then {@link #transformed} if the shape has been placed, for those who want the object back:
 *
 * <table>
 *   <caption>Who is given what</caption>
 *   <tr><td>An operation's {@code Selection<S>}</td><td>your object</td></tr>
 *   <tr><td>Any other selection of an operation</td><td>the parts, if they are {@linkplain #isExact exact}</td></tr>
 *   <tr><td>An exporter of your plugin</td><td>your object</td></tr>
 *   <tr><td>Any other exporter, and the view</td><td>the parts</td></tr>
 * </table>
 *
 * <p>Any thread may call a kind. What it throws is reported with your plugin's name, and fails only the import,
 * operation or export in hand.
 *
 * @param <S> your immutable class
 */
public interface ShapeKind<S extends Shape> extends ExtensionPoint {
    /**
     * What users see as the shape's type: lower-case words joined by hyphens, such as {@code spur-gear}. Documents
     * find the kind by it, so it must never change.
     */
    String name();

    /** Your class. Its subclasses are of this kind too. */
    Class<S> type();

    /**
     * The shape in the core's terms: one or more of {@link org.fatarc.core.NurbsSurface}, {@link
     * org.fatarc.core.Face}, {@link org.fatarc.core.NurbsCurve}, {@link org.fatarc.core.Mesh}, and {@link
     * org.fatarc.core.Equation} in x, y and z with a box.
     */
    List<? extends Shape> parts(S shape);

    /**
     * Whether the parts are the shape itself, and not only a likeness. Only then are they given to operations, whose
     * bounds are proven for the parts. By default they are a likeness.
     */
    default boolean isExact(S shape) {
        return false;
    }

    /** The shape in another place. The transform moves, turns and scales alike in all directions. */
    S transformed(S shape, Transform transform);

    /** Writes all that {@link #read} needs. If the layout may ever change, start with a version number. */
    void write(S shape, DataOutput out) throws IOException;

    /** Reads what {@link #write} wrote, in this or any earlier version of your plugin. The bytes may be from any file. */
    S read(DataInput in) throws IOException;
}
