package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.core.Shape;

/** The changes that only scripts make. */
public final class ScriptEdits {
    private ScriptEdits() {}

    /** Gives a new item its name, and the script name that follows from it. */
    public static Edit christen(ItemId id, String name) {
        return Edit.rename(id, name).then(state -> state.withNewScriptName(id));
    }

    /** Adds a group with no members yet, which turns about the origin. */
    public static Edit addFeature(String name) {
        return state -> {
            List<Item> items = new ArrayList<>(state.items());
            Style style = Style.ofShape(
                    (int) state.roots().stream().filter(Item::isGeometry).count());
            items.add(new Item(state.nextId(), name, style, Placement.NONE, new Content.Group(name, Optional.empty())));
            return state.withItems(items);
        };
    }

    /** Makes the shapes a group's members. These keep their ids as far as they go, so results on them stay live. */
    public static Edit fill(ItemId group, Selection<Shape> shapes) {
        return state -> {
            List<Item> old = state.shapesOf(List.of(group));
            Item owner = state.item(group);
            List<Item> items = new ArrayList<>(state.items());
            if (owner.content() instanceof Content.Group was) {
                items.set(
                        items.indexOf(owner),
                        owner.withContent(new Content.Group(was.source(), was.unit(), was.parent(), shapes.skipped())));
            }
            int count = shapes.objects().size();
            for (int i = 0; i < count; i++) {
                ModelObject<Shape> object = shapes.objects().get(i);
                Content content = new Content.Imported(group, i + 1, object.shape());
                if (i < old.size()) {
                    items.set(
                            items.indexOf(old.get(i)),
                            old.get(i).withContent(content).withPlacement(Placement.NONE));
                } else {
                    ItemId id = new ItemId(state.nextId().value() + i - old.size());
                    items.add(new Item(id, owner.name() + "." + (i + 1), owner.style(), Placement.NONE, content));
                }
            }
            // Any parts within the group go too, since the new shapes are its own members.
            Stream<Item> parts = state.members(group).stream().filter(item -> item.content() instanceof Content.Group);
            return Edit.remove(Stream.concat(old.stream().skip(count), parts)
                            .map(Item::id)
                            .toList())
                    .applyTo(state.withItems(items));
        };
    }
}
