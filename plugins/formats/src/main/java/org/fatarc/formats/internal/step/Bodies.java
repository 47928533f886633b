package org.fatarc.formats.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fatarc.core.Face;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.jspecify.annotations.Nullable;

/** Builds the geometry of representations' items, each item once. */
final class Bodies {
    private record Key(long item, Items kind) {}

    private final Exchange file;
    private final Colours colours;
    private final Omissions omissions;
    private final Triangles triangles = new Triangles();
    private final Map<Key, List<Body>> built = new HashMap<>();
    private final BitSet facesSeen = new BitSet();
    private final Map<Context, Topology> topologies = new HashMap<>();

    Bodies(Exchange file, Colours colours, Omissions omissions) {
        this.file = file;
        this.colours = colours;
        this.omissions = omissions;
    }

    /** The bodies of one kind in an item. */
    List<Body> of(Entity item, Items kind, Representation owner) {
        Items own = Items.kindOf(item);
        if (own != kind && own != Items.SET) {
            return List.of();
        }
        return built.computeIfAbsent(new Key(item.id, kind), key -> {
            List<Body> bodies = new ArrayList<>();
            OptionalInt colour = colours.of(item, colours.of(owner.entity(), OptionalInt.empty()));
            boolean ofShells = item.is("SHELL_BASED_SURFACE_MODEL") || item.is("FACE_BASED_SURFACE_MODEL");
            for (Entity part : ofShells ? item.all(1) : List.of(item)) {
                List<Body.Piece> pieces = new Builder(owner.context(), kind).build(part, colour);
                if (!pieces.isEmpty()) {
                    bodies.add(new Body(item, owner.context().millimetres(), pieces));
                }
            }
            return bodies;
        });
    }

    int fitted() {
        return topologies.values().stream().mapToInt(Topology::fitted).sum();
    }

    /** How many of the file's faces no item led to. */
    long facesNotSeen() {
        return file.places("ADVANCED_FACE", "FACE_SURFACE")
                .filter(place -> !facesSeen.get(place))
                .count();
    }

    private final class Builder {
        private final Topology topology;
        private final Items kind;
        private final List<Body.Piece> pieces = new ArrayList<>();
        private final Set<Long> seen = new HashSet<>();
        private final DoubleStream.Builder points = DoubleStream.builder();

        Builder(Context context, Items kind) {
            topology = topologies.computeIfAbsent(context, units -> new Topology(file, units));
            this.kind = kind;
        }

        List<Body.Piece> build(Entity item, OptionalInt colour) {
            add(item, true, colour);
            triangles.mesh().ifPresent(mesh -> pieces.add(new Body.Piece(item.name(0), mesh, colour)));
            double[] xyz = points.build().toArray();
            if (xyz.length > 0) {
                pieces.add(new Body.Piece(item.name(0), Mesh.of(xyz, new int[0]), colour));
            }
            topology.forgetEdges();
            return pieces;
        }

        private void add(Entity item, boolean outwards, OptionalInt inherited) {
            OptionalInt colour = colours.of(item, inherited);
            List<Entity> members = members(item);
            if (members != null) {
                boolean same = item.is("SURFACE_PATCH")
                        ? item.flag(3) == item.flag(4)
                        : !item.type.startsWith("ORIENTED_") || item.flag(3);
                file.within(item, () -> {
                    members.forEach(member -> add(member, outwards == same, colour));
                    return item;
                });
            } else if (seen.add(item.id)) {
                omissions.attempt(item, () -> addLeaf(item, outwards, colour));
            }
        }

        /** What an item holds, or null if it is geometry itself. */
        private @Nullable List<Entity> members(Entity item) {
            if (item.is("BREP_WITH_VOIDS")) {
                return Stream.concat(Stream.of(item.get(1)), item.all(2).stream())
                        .toList();
            }
            return switch (item.type) {
                case "MANIFOLD_SOLID_BREP", "FACETED_BREP" -> List.of(item.get(1));
                case "ORIENTED_CLOSED_SHELL", "ORIENTED_OPEN_SHELL", "ORIENTED_FACE" -> List.of(item.get(2));
                case "CLOSED_SHELL",
                        "OPEN_SHELL",
                        "CONNECTED_FACE_SET",
                        "CONNECTED_FACE_SUB_SET",
                        "EDGE_BASED_WIREFRAME_MODEL",
                        "SHELL_BASED_WIREFRAME_MODEL",
                        "CONNECTED_EDGE_SET",
                        "WIRE_SHELL",
                        "PATH" -> item.all(1);
                case "RECTANGULAR_COMPOSITE_SURFACE" ->
                    item.list(1).stream()
                            .flatMap(row -> item.listIn(row).stream().map(item::entity))
                            .toList();
                case "SURFACE_PATCH" -> List.of(item.get(0));
                case "EDGE_LOOP" -> kind == Items.WIRE ? item.all(1) : null;
                case "GEOMETRIC_SET", "GEOMETRIC_CURVE_SET", "TESSELLATED_SOLID", "TESSELLATED_SHELL" ->
                    item.all(1).stream()
                            .filter(member -> Items.kindOf(member) == kind)
                            .toList();
                default -> null;
            };
        }

        private void addLeaf(Entity item, boolean outwards, OptionalInt colour) {
            if (kind == Items.WIRE) {
                addWire(item, colour);
            } else if (Triangles.reads(item)) {
                triangles.add(item);
            } else {
                facesSeen.set(item.place);
                Face face = switch (item.type) {
                    case "ADVANCED_FACE", "FACE_SURFACE", "FACE" -> topology.face(item);
                    default -> topology.sheet(item);
                };
                pieces.add(new Body.Piece(item.name(0), outwards ? face : face.reversed(), colour));
            }
        }

        private void addWire(Entity item, OptionalInt colour) {
            if (item.is("CARTESIAN_POINT") || item.is("VERTEX_POINT")) {
                Arrays.stream(Placements.point(item.is("VERTEX_POINT") ? item.get(1) : item)
                                .toArray())
                        .forEach(points);
            } else if (item.is("EDGE_CURVE") || item.is("ORIENTED_EDGE")) {
                pieces.add(new Body.Piece(item.name(0), topology.edge(item), colour));
            } else {
                for (NurbsCurve curve : topology.curves.runs(item)) {
                    pieces.add(new Body.Piece(item.name(0), curve, colour));
                }
            }
        }
    }
}
