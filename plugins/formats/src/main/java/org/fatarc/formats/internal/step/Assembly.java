package org.fatarc.formats.internal.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.fatarc.api.Model;
import org.fatarc.core.Face;
import org.fatarc.core.Mesh;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Limits;

/** Places parts in each other, after making sure that this ends. */
final class Assembly {
    private static final long MAX_OBJECTS = 1_000_000;

    /** What placing a part would make, with all that it holds. */
    private record Size(long objects, long placements, long points, int depth) {}

    private record Child(String label, Part part, Transform placement, OptionalInt colour) {}

    private final Exchange file;
    private final Colours colours;
    private final Omissions omissions;
    private final Model.Builder model;
    private final double millimetres;
    private final Map<Part, Size> sizes = new HashMap<>();
    private final Map<Part, List<Child>> children = new HashMap<>();
    private int bodies;

    Assembly(Exchange file, Colours colours, Omissions omissions, Model.Builder model, double millimetres) {
        this.file = file;
        this.colours = colours;
        this.omissions = omissions;
        this.model = model;
        this.millimetres = millimetres;
    }

    /** Adds the objects of all parts that no other holds. */
    void place(List<Part> parts) {
        parts.forEach(this::size);
        List<Part> roots = parts.stream()
                .filter(part -> !part.isUsed && size(part).objects() > 0)
                .toList();
        Size total = new Size(0, 0, 0, 0);
        for (Part root : roots) {
            total = sum(total, size(root), root.entity);
        }
        Labels labels = new Labels();
        for (Part root : roots) {
            place(root, Transform.identity(), List.of(labels.next(root.name, "part")), OptionalInt.empty());
        }
    }

    private Size size(Part part) {
        Size size = sizes.get(part);
        if (size == null) {
            size = file.within(part.entity, () -> measure(part));
            sizes.put(part, size);
        }
        return size;
    }

    private Size measure(Part part) {
        Size size = new Size(0, 0, 0, 0);
        for (Body body : part.bodies) {
            long points =
                    body.pieces().stream().mapToLong(Body.Piece::controlPoints).sum();
            size = sum(size, new Size(body.pieces().size(), 0, points, 0), part.entity);
        }
        for (Part.Use use : part.uses) {
            Size child = size(use.part());
            if (child.objects() > 0) {
                Size placed = new Size(child.objects(), child.placements() + 1, child.points(), child.depth() + 1);
                size = sum(size, placed, use.entity());
            }
        }
        return size;
    }

    private static Size sum(Size a, Size b, Entity culprit) {
        Size sum = new Size(
                a.objects() + b.objects(),
                a.placements() + b.placements(),
                a.points() + b.points(),
                Math.max(a.depth(), b.depth()));
        if (sum.objects() > MAX_OBJECTS || sum.placements() > MAX_OBJECTS || sum.points() > Limits.MAX_POINTS) {
            throw culprit.error("makes the assembly multiply beyond the limit of " + MAX_OBJECTS
                    + " placed faces or parts, or " + Limits.MAX_POINTS + " control points");
        }
        if (sum.depth() > Exchange.MAX_DEPTH) {
            throw culprit.error("is nested more than " + Exchange.MAX_DEPTH + " deep");
        }
        return sum;
    }

    private void place(Part part, Transform placement, List<String> path, OptionalInt colour) {
        Labels labels = new Labels();
        for (Body body : part.bodies) {
            List<String> own = part.bodies.size() == 1
                    ? path
                    : below(path, labels.next(body.entity().name(0), "body"));
            omissions.attempt(body.entity(), () -> place(body, placement, own, colour));
        }
        for (Child child : children.computeIfAbsent(part, this::childrenOf)) {
            omissions.attempt(
                    child.part().entity,
                    () -> place(
                            child.part(),
                            child.placement().then(placement),
                            below(path, labels.next(child.label(), "part")),
                            child.colour().isPresent() ? child.colour() : colour));
        }
    }

    private List<Child> childrenOf(Part part) {
        List<Child> found = new ArrayList<>();
        for (Part.Use use : part.uses) {
            if (size(use.part()).objects() > 0) {
                String label = use.part().name.isEmpty() ? use.entity().name(0) : use.part().name;
                OptionalInt colour = colours.of(use.entity(), OptionalInt.empty());
                omissions.attempt(
                        use.entity(),
                        () -> found.add(
                                new Child(label, use.part(), use.placement().apply(millimetres), colour)));
            }
        }
        return found;
    }

    private void place(Body body, Transform placement, List<String> path, OptionalInt colour) {
        boolean sameUnit = body.millimetres() == 0 || body.millimetres() == millimetres;
        Transform transform = sameUnit
                ? placement
                : Transform.scaling(body.millimetres(), millimetres).then(placement);
        bodies++;
        int number = 0;
        for (Body.Piece piece : body.pieces()) {
            number++;
            String kind = piece.shape() instanceof Face ? "face " : piece.shape() instanceof Mesh ? "mesh " : "curve ";
            model.add(
                    piece.name().isEmpty() ? kind + number : piece.name(),
                    piece.placed(transform, bodies),
                    path,
                    piece.colour().isPresent() ? piece.colour() : colour);
        }
    }

    private static List<String> below(List<String> path, String label) {
        List<String> longer = new ArrayList<>(path);
        longer.add(label);
        return List.copyOf(longer);
    }

    /** Tells siblings of one name apart: "bolt", "bolt (2)" and so on. */
    private static final class Labels {
        private final Map<String, Integer> counts = new HashMap<>();

        String next(String name, String otherwise) {
            String wanted = name.isEmpty() ? otherwise : name;
            String label = wanted;
            while (counts.putIfAbsent(label, 1) != null) {
                label = wanted + " (" + counts.merge(wanted, 1, Integer::sum) + ")";
            }
            return label;
        }
    }
}
