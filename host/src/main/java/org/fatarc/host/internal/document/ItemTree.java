package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;

/** Items that are known to refer to each other properly, indexed by id and by group, with their shapes placed. */
final class ItemTree {
    static final ItemTree EMPTY = new ItemTree();

    /** How deep groups may nest within a file's. */
    static final int MAX_DEPTH = 64;

    private final List<Item> items;
    private final Map<ItemId, Item> byId = new HashMap<>();
    private final Map<ItemId, List<Item>> members = new HashMap<>();
    private final Map<ItemId, PlacedShape> placed = new HashMap<>();

    private ItemTree() {
        items = List.of();
    }

    /** Shapes that stand as they did before are taken over, so that nobody has to draw or map them again. */
    ItemTree(List<Item> items, ItemTree before) {
        this.items = List.copyOf(items);
        for (Item item : items) {
            if (byId.put(item.id(), item) != null) {
                throw new InvalidInputException(item.id() + " occurs twice");
            }
            item.group().ifPresent(group -> join(item, group));
            // For all that is known, an unknown item is a group.
            if (item.content() instanceof Content.Group || item.content() instanceof Content.Unknown) {
                members.put(item.id(), new ArrayList<>());
            }
            if (item.content() instanceof Content.Geometry geometry) {
                placed.put(item.id(), place(item, geometry.original(), before));
            }
        }
        for (Item item : items) {
            if (item.content() instanceof Recipe recipe) {
                recipe.inputs().forEach(input -> checkInput(item, input));
            }
        }
    }

    private void join(Item member, ItemId group) {
        List<Item> siblings = members.get(group);
        if (siblings == null) {
            throw new InvalidInputException(member.name() + " belongs to " + group + ", which is no group before it");
        }
        siblings.add(member);
        if (groupsAround(member).size() > MAX_DEPTH + 1) {
            throw new InvalidInputException(member.name() + " lies in groups nested more than " + MAX_DEPTH + " deep");
        }
    }

    /** Its group, that one's group, and so on outwards. */
    List<Item> groupsAround(Item item) {
        List<Item> groups = new ArrayList<>();
        Optional<ItemId> next = item.group();
        while (next.isPresent()) {
            Item group = item(next.get());
            groups.add(group);
            next = group.group();
        }
        return groups;
    }

    private PlacedShape place(Item item, Shape original, ItemTree before) {
        List<Item> groups = groupsAround(item);
        PlacedShape old = before.placed.get(item.id());
        if (old != null && before.item(item.id()).equals(item) && groups.equals(before.groupsAround(item))) {
            return old;
        }
        Transform transform = item.placement().transform();
        for (Item group : groups) {
            transform = transform.then(group.placement().transform());
        }
        PlacedShape shape = new PlacedShape(original, transform);
        shape.check(item.name());
        return old != null && old.equals(shape) ? old : shape;
    }

    /** Only an older result may be an input, so results can form no cycle. */
    private void checkInput(Item result, List<ItemId> input) {
        if (input.isEmpty()) {
            throw new InvalidInputException(result.name() + " has an input with nothing in it");
        }
        for (ItemId id : input) {
            Item item = byId.get(id);
            if (item == null
                    || (item.content() instanceof Recipe
                            && id.value() >= result.id().value())) {
                throw new InvalidInputException(result.name() + " has " + id + " as an input, which "
                        + (item == null ? "does not exist" : "is a result that does not come before it"));
            }
        }
    }

    List<Item> items() {
        return items;
    }

    Optional<Item> find(ItemId id) {
        return Optional.ofNullable(byId.get(id));
    }

    Item item(ItemId id) {
        return find(id).orElseThrow(() -> new InvalidInputException("there is no " + id));
    }

    List<Item> members(ItemId group) {
        return Collections.unmodifiableList(members.getOrDefault(group, List.of()));
    }

    Optional<PlacedShape> placed(ItemId id) {
        return Optional.ofNullable(placed.get(id));
    }

    Set<ItemId> removedWith(Collection<ItemId> ids) {
        Set<ItemId> gone = new LinkedHashSet<>(ids);
        int known;
        do {
            known = gone.size();
            items().stream()
                    .filter(item -> cannotStay(item, gone))
                    .map(Item::id)
                    .forEachOrdered(gone::add);
        } while (gone.size() > known);
        return gone;
    }

    private boolean cannotStay(Item item, Set<ItemId> gone) {
        List<Item> members = members(item.id());
        return item.group().filter(gone::contains).isPresent()
                || (!members.isEmpty() && members.stream().map(Item::id).allMatch(gone::contains))
                || (item.content() instanceof Recipe recipe
                        && recipe.inputs().stream().anyMatch(gone::containsAll))
                || (item.content() instanceof Content.Unknown unknown
                        && unknown.needs().stream().anyMatch(gone::contains));
    }
}
