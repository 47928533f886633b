package org.fatarc.formats.internal.step;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.fatarc.core.Transform;

/** A product, or a shape that is placed like one: geometry of its own, and other parts placed in it. */
final class Part {
    /** One placement of a part. The map waits for the model's unit, in millimetres. */
    record Use(Entity entity, Part part, DoubleFunction<Transform> placement) {}

    final Entity entity;
    final String name;
    final boolean isProduct;
    final Map<Long, Representation> shapes = new LinkedHashMap<>();
    final List<Use> uses = new ArrayList<>();
    final List<Body> bodies = new ArrayList<>();
    boolean isUsed;

    Part(Entity entity, String name, boolean isProduct) {
        this.entity = entity;
        this.name = name;
        this.isProduct = isProduct;
    }

    void use(Entity entity, Part part, DoubleFunction<Transform> placement) {
        uses.add(new Use(entity, part, placement));
        part.isUsed = true;
    }

    /** Its items, each with the first representation that holds it. */
    Map<Entity, Representation> items() {
        Map<Entity, Representation> items = new LinkedHashMap<>();
        Set<Long> seen = new HashSet<>();
        for (Representation shape : shapes.values()) {
            shape.items().stream().filter(item -> seen.add(item.id)).forEach(item -> items.put(item, shape));
        }
        return items;
    }
}
