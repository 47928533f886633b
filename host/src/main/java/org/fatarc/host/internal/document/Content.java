package org.fatarc.host.internal.document;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.fatarc.api.Unit;
import org.fatarc.core.Shape;

/** What an item is. */
public sealed interface Content permits Content.Group, Content.Geometry, Content.Unknown, Recipe {
    /**
     * The objects of one file, which can be taken as one input.
     *
     * @param source the file's name when it was read; it is never read again
     * @param unit the unit that the file stated; its shapes have been converted to the document's
     */
    record Group(String source, Optional<Unit> unit) implements Content {}

    /** One shape. */
    sealed interface Geometry extends Content permits Imported, Primitive, Formula {
        /** The shape before any placement. {@link DocumentState#placed} has it in its place. */
        Shape original();
    }

    /** An object of a file, with the number that it had there. */
    record Imported(ItemId group, int number, Shape original) implements Geometry {}

    /**
     * What a later release wrote and this one cannot read. It can be removed, and is otherwise saved as it came.
     *
     * @param needs its inputs; since it cannot be changed, it is removed with any of them
     * @param stored its record in the file
     */
    record Unknown(String kind, Optional<ItemId> group, List<ItemId> needs, ByteBuffer stored) implements Content {}
}
