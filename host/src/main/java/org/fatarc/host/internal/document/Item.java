package org.fatarc.host.internal.document;

import java.util.Optional;

/**
 * One line of the model tree.
 *
 * @param placement counts for shapes and groups; a member's own comes first, then its group's
 */
public record Item(ItemId id, String name, Style style, Placement placement, Content content) {
    /** The group that this item is a member of. */
    public Optional<ItemId> group() {
        if (content instanceof Content.Unknown unknown) {
            return unknown.group();
        }
        if (content instanceof Content.Group group) {
            return group.parent();
        }
        return content instanceof Content.Imported imported ? Optional.of(imported.group()) : Optional.empty();
    }

    /** Whether it is a shape or a group of shapes: something to place, and to give to an operation. */
    public boolean isGeometry() {
        return content instanceof Content.Geometry || content instanceof Content.Group;
    }

    Item withName(String name) {
        return new Item(id, name, style, placement, content);
    }

    Item withStyle(Style style) {
        return new Item(id, name, style, placement, content);
    }

    Item withPlacement(Placement placement) {
        return new Item(id, name, style, placement, content);
    }

    Item withContent(Content content) {
        return new Item(id, name, style, placement, content);
    }
}
