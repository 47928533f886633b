package org.fatarc.formats.internal.step;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A set of items in one system of coordinates and units. */
record Representation(Entity entity, Context context, List<Entity> items, Set<Long> ids) {
    Representation(Entity entity, Context context, List<Entity> items) {
        this(entity, context, items, items.stream().map(item -> item.id).collect(Collectors.toSet()));
    }

    boolean holds(Entity item) {
        return ids.contains(item.id);
    }

    /** The factor from its lengths to a model's. Without a unit of its own, it has the model's. */
    double scaleTo(double millimetres) {
        return context.millimetres() == 0 ? 1 : context.millimetres() / millimetres;
    }
}
