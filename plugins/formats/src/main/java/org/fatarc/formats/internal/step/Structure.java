package org.fatarc.formats.internal.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.fatarc.core.Transform;

/** Finds a file's parts, the representations that give their shapes, and how they are placed in each other. */
final class Structure {
    private static final String WITH_MAP = "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION";
    private static final String[] USAGES = {"NEXT_ASSEMBLY_USAGE_OCCURRENCE", "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE"};

    /** What a part's reference to an item that is already read costs, in characters. */
    private static final int WORK_PER_ITEM = 10;

    private final Exchange file;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Long, Part> products = new HashMap<>();
    private final Map<Long, Part> owners = new HashMap<>();
    private final Map<Long, Context> contexts = new HashMap<>();
    private final Map<Long, Representation> representations = new HashMap<>();

    /** For each representation, those that share its coordinates. */
    private final Map<Long, List<Entity>> companions = new HashMap<>();

    /** How many parts have had their mapped items read. */
    private int mapped;

    Structure(Exchange file) {
        this.file = file;
        readProducts();
        Map<Long, List<Entity>> usagesByRelation = usagesByRelation();
        List<Entity> placing = new ArrayList<>();
        for (Entity relation : file.all("SHAPE_REPRESENTATION_RELATIONSHIP", WITH_MAP)) {
            if (relation.is(WITH_MAP) || usagesByRelation.containsKey(relation.id)) {
                placing.add(relation);
            } else {
                accompany(relation.get(2), relation.get(3));
                accompany(relation.get(3), relation.get(2));
            }
        }
        parts.forEach(this::addCompanions);
        for (Entity relation : placing) {
            List<Entity> usages = usagesByRelation.get(relation.id);
            if (usages == null) {
                placeShape(relation);
            } else {
                usages.forEach(usage -> placeProduct(usage, relation));
            }
        }
        readMappedItems();
        placeTheRest();
    }

    /** Every part, in the order of the file. */
    List<Part> parts() {
        return parts;
    }

    /** Makes parts of the shape representations that no product has, for a file whose products show nothing. */
    void adoptStrays() {
        String[] types = file.types().stream()
                .filter(type -> type.endsWith("SHAPE_REPRESENTATION") && !type.startsWith("CONTEXT_DEPENDENT"))
                .toArray(String[]::new);
        file.all(types).forEach(this::owner);
        readMappedItems();
    }

    private void readProducts() {
        for (Entity link : file.all("SHAPE_DEFINITION_REPRESENTATION")) {
            Entity property = link.get(0);
            if (property.is("PRODUCT_DEFINITION_SHAPE") && isProduct(property.get(2)) && link.hasReference(1)) {
                own(product(property.get(2)), link.get(1));
            }
        }
    }

    private static boolean isProduct(Entity definition) {
        return definition.is("PRODUCT_DEFINITION") || definition.is("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS");
    }

    private Part product(Entity definition) {
        return products.computeIfAbsent(definition.id, id -> {
            Entity product = definition
                    .as("PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")
                    .get(2)
                    .get(2);
            Part part = new Part(definition, product.name(product.name(1).isEmpty() ? 0 : 1), true);
            parts.add(part);
            return part;
        });
    }

    private void own(Part part, Entity shape) {
        Representation representation = representation(shape);
        file.spend((long) WORK_PER_ITEM * (1 + representation.items().size()), shape);
        part.shapes.put(shape.id, representation);
        owners.putIfAbsent(shape.id, part);
    }

    private Representation representation(Entity shape) {
        return representations.computeIfAbsent(shape.id, id -> {
            Context context = shape.hasReference(2)
                    ? contexts.computeIfAbsent(shape.idIn(shape.value(2)), key -> Context.of(file, shape.get(2)))
                    : new Context(0, 1, 0);
            return new Representation(shape, context, shape.all(1));
        });
    }

    private void accompany(Entity shape, Entity companion) {
        companions.computeIfAbsent(shape.id, id -> new ArrayList<>()).add(companion);
    }

    /** A product's own shape usually holds only axes, and its solids come in representations related to that. */
    private void addCompanions(Part part) {
        Deque<Long> waiting = new ArrayDeque<>(part.shapes.keySet());
        while (!waiting.isEmpty()) {
            for (Entity shape : companions.getOrDefault(waiting.remove(), List.of())) {
                file.spend(1, shape);
                if (!part.shapes.containsKey(shape.id) && !isAnothersOwn(shape) && !isConstruction(shape)) {
                    own(part, shape);
                    waiting.add(shape.id);
                }
            }
        }
    }

    private boolean isAnothersOwn(Entity shape) {
        Part owner = owners.get(shape.id);
        return owner != null && owner.shapes.keySet().iterator().next() == shape.id;
    }

    private static boolean isConstruction(Entity shape) {
        return shape.is("CONSTRUCTIVE_GEOMETRY_REPRESENTATION") || shape.is("DRAUGHTING_MODEL");
    }

    private Part owner(Entity shape) {
        Part part = owners.get(shape.id);
        if (part == null) {
            part = new Part(shape, shape.name(0), false);
            parts.add(part);
            own(part, shape);
            addCompanions(part);
        }
        return part;
    }

    private Map<Long, List<Entity>> usagesByRelation() {
        Map<Long, List<Entity>> usages = new HashMap<>();
        for (Entity link : file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
            Entity usage = link.get(1).get(2);
            if (Arrays.stream(USAGES).anyMatch(usage::is)) {
                usages.computeIfAbsent(link.get(0).id, id -> new ArrayList<>()).add(usage);
            }
        }
        return usages;
    }

    /** The child's representation should come first. Where it does not, the usage tells which is which. */
    private void placeProduct(Entity usage, Entity relation) {
        Part parent = product(usage.get(3));
        Part child = product(usage.get(4));
        Entity first = relation.get(2);
        Entity second = relation.get(3);
        boolean swapped = (parent.shapes.containsKey(first.id) || child.shapes.containsKey(second.id))
                && !parent.shapes.containsKey(second.id)
                && !child.shapes.containsKey(first.id);
        if (child.shapes.isEmpty()) {
            own(child, swapped ? second : first);
            addCompanions(child);
        }
        parent.use(usage, child, map(relation, swapped));
    }

    /** A relation with a map but no usage places one shape in another, unless it belongs to a drawing. */
    private void placeShape(Entity relation) {
        Entity first = relation.get(2);
        Entity second = relation.get(3);
        if (!isConstruction(first) && !isConstruction(second)) {
            boolean swapped = hasProduct(first) && !hasProduct(second);
            owner(swapped ? first : second).use(relation, owner(swapped ? second : first), map(relation, swapped));
        }
    }

    private boolean hasProduct(Entity shape) {
        Part owner = owners.get(shape.id);
        return owner != null && owner.isProduct;
    }

    private DoubleFunction<Transform> map(Entity relation, boolean swapped) {
        if (!relation.is(WITH_MAP)) {
            return unit -> Transform.identity();
        }
        Representation first = representation(relation.get(2));
        Representation second = representation(relation.get(3));
        Entity map = relation.get(4);
        DoubleFunction<Transform> forward;
        if (map.is("ITEM_DEFINED_TRANSFORMATION")) {
            Entity a = map.get(2);
            Entity b = map.get(3);
            boolean crossed = !(first.holds(a) && second.holds(b)) && first.holds(b) && second.holds(a);
            forward = crossed ? between(b, first, a, second) : between(a, first, b, second);
        } else {
            forward = unit -> Placements.frame(map, second.scaleTo(unit));
        }
        return swapped ? unit -> Placements.inverse(forward.apply(unit)) : forward;
    }

    private static DoubleFunction<Transform> between(
            Entity from, Representation child, Entity to, Representation parent) {
        return unit -> Placements.inverse(Placements.frame(from, child.scaleTo(unit)))
                .then(Placements.frame(to, parent.scaleTo(unit)));
    }

    /** Mapped shapes become parts too, so the list grows while it is read. */
    private void readMappedItems() {
        while (mapped < parts.size()) {
            Part part = parts.get(mapped++);
            Set<Part> placedAsProducts = new HashSet<>();
            part.uses.forEach(use -> placedAsProducts.add(use.part()));
            part.items().forEach((item, holder) -> {
                if (item.type.equals("MAPPED_ITEM")) {
                    Entity map = item.get(1).as("REPRESENTATION_MAP");
                    Entity shape = map.get(1);
                    if (!isConstruction(shape) && !placedAsProducts.contains(owner(shape))) {
                        part.use(item, owner(shape), between(map.get(0), representation(shape), item.get(2), holder));
                    }
                }
            });
        }
    }

    /** A component that nothing places lies where it was modelled. */
    private void placeTheRest() {
        Set<List<Part>> placed = new HashSet<>();
        parts.forEach(parent -> parent.uses.forEach(use -> placed.add(List.of(parent, use.part()))));
        for (Entity usage : file.all(USAGES)) {
            Part parent = product(usage.get(3));
            Part child = product(usage.get(4));
            if (placed.add(List.of(parent, child))) {
                parent.use(usage, child, unit -> Transform.identity());
            }
        }
    }
}
