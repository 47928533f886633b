package org.fatarc.formats.internal.iges;

import static org.fatarc.formats.internal.iges.Types.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Face;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Limits;

/** Walks from the entities that belong to no other down to the faces, and places each. */
public final class IgesReader {
    /** What an entity inherits from those that hold it. */
    private record Place(Transform transform, List<String> path, OptionalInt colour, int body, boolean reversed) {
        Place in(Entity holder, String name) {
            return new Place(
                    holder.transform().then(transform),
                    name.isEmpty()
                            ? path
                            : Stream.concat(path.stream(), Stream.of(name)).toList(),
                    colourOf(holder),
                    body,
                    reversed);
        }

        Place after(Transform first) {
            return new Place(first.then(transform), path, colour, body, reversed);
        }

        Place inBody(int number) {
            return new Place(transform, path, colour, number, reversed);
        }

        Place agreeing(boolean agrees) {
            return new Place(transform, path, colour, body, reversed == agrees);
        }

        OptionalInt colourOf(Entity entity) {
            return entity.colour().isPresent() ? entity.colour() : colour;
        }
    }

    private record Placed(Entity entity, Place place) {}

    private final Directory directory;
    private final References references;
    private final FaceReader faceReader;
    private final Omissions omissions = new Omissions();
    private final Model.Builder model = Model.builder();
    private final List<Placed> faces = new ArrayList<>();
    private final List<Placed> curves = new ArrayList<>();
    private final Map<List<String>, Integer> uses = new HashMap<>();
    private final Set<Entity> placedSubfigures = new HashSet<>();
    private int bodies;
    private int endlessPlanes;
    private long controlPoints;

    private IgesReader(InputFile file) {
        directory = new Directory(file);
        references = new References(directory.entities);
        faceReader = new FaceReader(directory.globals.resolution());
    }

    public static Model read(InputFile file) {
        return new IgesReader(file).model();
    }

    private Model model() {
        Place top = new Place(directory.globals.scale(), List.of(), OptionalInt.empty(), 0, false);
        members(
                directory.entities.stream()
                        .filter(entity -> !references.isGrouped(entity))
                        .toList(),
                top,
                new HashSet<>(),
                true);
        if (faces.isEmpty()) {
            add(curves, IgesReader::curve);
        } else {
            add(faces, faceReader::read);
            note(curves.size(), "loose curves and points among the faces were left out");
        }
        note(endlessPlanes, "planes without a border were left out");
        note(faceReader.fitted(), "offset surfaces were fitted to the file's resolution");
        note(
                directory.entities.stream()
                        .filter(entity -> isAnnotation(entity.type))
                        .count(),
                "annotations were left out");
        note(
                directory.entities.stream()
                        .filter(entity -> entity.type == SUBFIGURE && !placedSubfigures.contains(entity))
                        .count(),
                "subfigures that are never placed were left out");
        directory.globals.unit().ifPresent(model::unit);
        omissions.sentences().forEach(model::skip);
        Model built = model.build();
        if (built.objects().isEmpty()) {
            throw omissions.refusal().orElseGet(() -> directory.file.error("the file holds no faces and no curves"));
        }
        return built;
    }

    private void note(long count, String what) {
        if (count > 0) {
            model.note(what + ": " + count);
        }
    }

    /** An entity appears once in the file or in an instance, though several groups may list it. */
    private void members(List<Entity> members, Place place, Set<Entity> seen, boolean top) {
        for (Entity member : members) {
            if (references.isPart(member) || (top && references.isInSubfigure(member)) || !seen.add(member)) {
                continue;
            }
            if (isGroup(member)) {
                omissions.attempt(
                        member,
                        () -> members(
                                References.children(member),
                                place.in(member, title(member, place, "group")),
                                seen,
                                top));
            } else {
                visit(member, place);
            }
        }
    }

    private void visit(Entity entity, Place place) {
        omissions.attempt(entity, () -> {
            switch (entity.type) {
                case INSTANCE -> instance(entity, place);
                case SOLID_INSTANCE -> visit(entity.at(1), place.in(entity, title(entity, place, "instance")));
                case ASSEMBLY -> assembly(entity, place.in(entity, title(entity, place, "assembly")));
                case SOLID ->
                    solid(
                            entity,
                            place.in(entity, title(entity, place, "solid")).inBody(++bodies));
                case SHELL ->
                    shell(
                            entity,
                            place.in(entity, title(entity, place, "shell")).inBody(++bodies));
                default -> leaf(entity, place);
            }
        });
    }

    private void leaf(Entity entity, Place place) {
        if (FaceReader.isFace(entity)) {
            // An endless plane is a construction aid, or clips a view.
            if (entity.type == PLANE && !entity.has(5)) {
                endlessPlanes++;
            } else {
                faces.add(new Placed(entity, place));
            }
        } else if ((isCurve(entity) || isPoints(entity)) && !entity.isAuxiliary()) {
            curves.add(new Placed(entity, place));
        } else if (isOtherGeometry(entity.type)) {
            throw entity.unsupported();
        }
    }

    /** Objects with equal paths are one group, so a name that comes again gets a number. */
    private String title(Entity entity, Place place, String otherwise) {
        String name = entity.name().isEmpty() ? otherwise : entity.name();
        int use = uses.merge(Stream.concat(place.path.stream(), Stream.of(name)).toList(), 1, Integer::sum);
        return use == 1 ? name : name + " (" + use + ")";
    }

    private void instance(Entity entity, Place outer) {
        Entity definition = entity.at(1, SUBFIGURE);
        placedSubfigures.add(definition);
        Fields values = entity.values();
        String name = definition.text(definition.values().string(2));
        Transform shift =
                Transform.translation(Point.of(values.number(2, 0), values.number(3, 0), values.number(4, 0)));
        Place place = outer.in(entity, title(entity, outer, name.isEmpty() ? "subfigure" : name))
                .after(Transform.scaling(entity.has(5) ? values.number(5) : 1).then(shift))
                .in(definition, "");
        members(References.children(definition), place, new HashSet<>(), false);
    }

    private void assembly(Entity entity, Place place) {
        List<Entity> items = entity.list(1, 1);
        for (int i = 0; i < items.size(); i++) {
            int matrix = 2 + items.size() + i;
            visit(
                    items.get(i),
                    entity.has(matrix) ? place.after(entity.at(matrix, MATRIX).asTransform()) : place);
        }
    }

    private void solid(Entity entity, Place place) {
        for (int i = 0; i <= entity.values().count(3, 2); i++) {
            int at = i == 0 ? 1 : 2 + 2 * i;
            Entity shell = entity.at(at, SHELL);
            shell(shell, place.in(shell, "").agreeing(entity.has(at + 1)));
        }
    }

    private void shell(Entity entity, Place place) {
        List<Entity> members = entity.list(1, 2, FACE);
        for (int i = 0; i < members.size(); i++) {
            visit(members.get(i), place.agreeing(entity.has(3 + 2 * i)));
        }
    }

    private static Shape curve(Entity entity) {
        if (isPoints(entity)) {
            return Mesh.of(Curves.points(entity), new int[0]).transformed(entity.transform());
        }
        return Curves.whole(entity).spline();
    }

    /** Each entity is read once, however often it is placed. */
    private void add(List<Placed> all, Function<Entity, Shape> reader) {
        Map<Entity, Shape> read = new HashMap<>();
        for (Placed placed : all) {
            Entity entity = placed.entity;
            Place place = placed.place;
            omissions.attempt(entity, () -> {
                Shape shape = placed(entity, read.computeIfAbsent(entity, reader), place);
                boolean face = shape instanceof Face;
                OptionalInt colour = entity.colour().isEmpty() && face
                        ? place.colourOf(FaceReader.surfaceOf(entity))
                        : place.colourOf(entity);
                String name = entity.name();
                String kind = face ? "face D" : shape instanceof Mesh ? "points D" : "curve D";
                model.add(name.isEmpty() ? kind + entity.number : name, shape, place.path, colour);
            });
        }
    }

    private Shape placed(Entity entity, Shape shape, Place place) {
        if (shape instanceof Face face) {
            NurbsSurface surface = face.surface();
            // Each copy of a face has its own loops too.
            long loops = face.loops().stream()
                    .flatMap(List::stream)
                    .mapToLong(curve -> curve.knots().count())
                    .sum();
            spend(entity, (long) surface.knotsU().count() * surface.knotsV().count() + loops);
            return (place.reversed ? face.reversed() : face)
                    .transformed(place.transform)
                    .withBody(place.body);
        }
        if (shape instanceof NurbsCurve curve) {
            spend(entity, curve.knots().count());
            return curve.transformed(place.transform);
        }
        Mesh points = (Mesh) shape;
        spend(entity, points.vertexCount());
        return points.transformed(place.transform);
    }

    private void spend(Entity entity, long points) {
        controlPoints += points;
        if (controlPoints > Limits.MAX_POINTS) {
            throw entity.error("the placed objects have more than " + Limits.MAX_POINTS + " control points");
        }
    }
}
