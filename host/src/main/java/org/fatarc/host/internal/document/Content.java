package org.fatarc.host.internal.document;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.fatarc.api.Unit;
import org.fatarc.core.Shape;

/** What an item is. */
public sealed interface Content permits Content.Group, Content.Geometry, Content.Unknown, Recipe {
    /**
     * The objects of one file, or of one of its parts or assemblies, which can be taken as one input.
     *
     * @param source the file's name when it was read; it is never read again
     * @param unit the unit that the file stated; its shapes have been converted to the document's
     * @param parent the group that holds a part or an assembly
     * @param skipped the file's geometry that could not be read
     */
    record Group(String source, Optional<Unit> unit, Optional<ItemId> parent, List<String> skipped) implements Content {
        public Group(String source, Optional<Unit> unit) {
            this(source, unit, Optional.empty(), List.of());
        }
    }

    /** One shape. */
    sealed interface Geometry extends Content permits Imported, Primitive, TypedFormula {
        /** The shape before any placement. {@link DocumentState#placed} has it in its place. */
        Shape original();
    }

    /** An object of a file, with the number that it had there. If it came with a colour, it is exported with one. */
    record Imported(ItemId group, int number, Shape original, boolean coloured) implements Geometry {
        public Imported(ItemId group, int number, Shape original) {
            this(group, number, original, false);
        }
    }

    /**
     * What a later release wrote and this one cannot read. It can be removed, and is otherwise saved as it came.
     *
     * @param needs its inputs; since it cannot be changed, it is removed with any of them
     * @param stored its record in the file
     */
    record Unknown(String kind, Optional<ItemId> group, List<ItemId> needs, ByteBuffer stored) implements Content {}
}
