package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.api.ModelObject;
import org.fatarc.core.Box;
import org.fatarc.core.Formula;
import org.fatarc.core.Shape;

/** Makes items of a file's objects: a group for the file, and within it one for each step of their paths. */
final class Assembly {
    private record Child(ItemId parent, String name) {}

    private final ItemId root;
    private final Style style;
    private final List<Item> items = new ArrayList<>();
    private final Map<Child, ItemId> groups = new HashMap<>();
    private final Map<ItemId, Box> hulls = new HashMap<>();

    Assembly(ItemId root, String name, Style style, Content.Group file) {
        this.root = root;
        this.style = style;
        items.add(new Item(root, name, style, Placement.NONE, file));
    }

    private ItemId nextId() {
        return new ItemId(root.value() + items.size());
    }

    void add(ModelObject<Shape> object) {
        Shape shape = object.shape();
        // An equation turns about the origin of its own coordinates.
        Box box = shape instanceof Formula ? new Box(Placement.NONE.pivot(), Placement.NONE.pivot()) : shape.hull();
        Style own = style.withColour(object.colour().orElse(style.colour()));
        ItemId group = root;
        hulls.merge(group, box, Box::union);
        for (String name : withinDepth(object.path())) {
            group = groups.computeIfAbsent(new Child(group, name), child -> addGroup(child, own));
            hulls.merge(group, box, Box::union);
        }
        Content content = new Content.Imported(
                group, object.number(), shape, object.colour().isPresent());
        items.add(new Item(nextId(), object.name(), own, Placement.about(box), content));
    }

    /** The steps beyond the deepest level make one name. */
    private static List<String> withinDepth(List<String> path) {
        if (path.size() <= ItemTree.MAX_DEPTH) {
            return path;
        }
        List<String> kept = new ArrayList<>(path.subList(0, ItemTree.MAX_DEPTH - 1));
        kept.add(String.join("/", path.subList(kept.size(), path.size())));
        return kept;
    }

    private ItemId addGroup(Child child, Style look) {
        ItemId id = nextId();
        Content content = new Content.Group(child.name, Optional.empty(), Optional.of(child.parent), List.of());
        items.add(new Item(id, child.name, look, Placement.NONE, content));
        return id;
    }

    /** Each group turns about the middle of its members. */
    List<Item> items() {
        return items.stream()
                .map(item -> Optional.ofNullable(hulls.get(item.id()))
                        .map(hull -> item.withPlacement(Placement.about(hull)))
                        .orElse(item))
                .toList();
    }
}
