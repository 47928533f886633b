package org.fatarc.host.internal.document;

/** Names one item for as long as its document lives, through undo, saving and opening. */
public record ItemId(int value) {
    @Override
    public String toString() {
        return "item " + value;
    }
}
