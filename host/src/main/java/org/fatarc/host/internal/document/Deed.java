package org.fatarc.host.internal.document;

import java.nio.file.Path;

/** Something that has been done to a document. A result that arrives is none, nor is a drag until it is committed. */
public sealed interface Deed {
    /** One step of undo. */
    record Edited(String stepName, DocumentState before, DocumentState after) implements Deed {}

    record Recomputed(ItemId result) implements Deed {}

    record Opened(Path file) implements Deed {}

    record Saved(Path file) implements Deed {}

    /** The deeds that need no more said. */
    enum Plain implements Deed {
        UNDONE,
        REDONE,
        CLEARED
    }
}
