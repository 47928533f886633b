package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fatarc.core.Point;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.measure.Contours.Crossing;
import org.fatarc.core.internal.numeric.Vectors;

/** Triangles for an implicit surface: the chords on each cell's faces form loops, and each loop is filled. */
public final class ImplicitMesher {
    /** About so many triangles come of one cell. */
    private static final int TRIANGLES_A_CELL = 2;

    private final Field field;
    private final CellTree tree;
    private final Contours contours;
    private final List<double[]> places = new ArrayList<>();
    private final Map<Crossing, Integer> vertexOfCrossing = new HashMap<>();
    private final Map<Point, Integer> vertexOfPlace = new HashMap<>();
    private final IntStream.Builder corners = IntStream.builder();
    private final IntStream.Builder outline = IntStream.builder();

    private ImplicitMesher(Field field, CellTree tree) {
        this.field = field;
        this.tree = tree;
        contours = new Contours(field, tree);
    }

    /** The triangles, which may be none, of one equation in three variables. */
    public static Grid mesh(PolynomialSystem system, double deviation, int maxTriangles) {
        Field field = new Field(system);
        for (int cells = maxTriangles / TRIANGLES_A_CELL; ; cells /= 2) {
            Grid grid = new ImplicitMesher(field, CellTree.of(field, deviation, Math.max(1, cells))).grid();
            if (grid.corners.length / 3 <= maxTriangles || cells <= 1) {
                return grid;
            }
        }
    }

    private Grid grid() {
        tree.leaves.forEach(this::mesh);
        double[] xyz = places.stream()
                .map(field::inModel)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        int[] triangles = corners.build().toArray();
        return new Grid(
                xyz,
                triangles,
                normals(triangles),
                new double[0],
                outline.build().toArray(),
                tree.deviation);
    }

    private void mesh(CellTree.Leaf cell) {
        Map<Crossing, Crossing> chords = new LinkedHashMap<>();
        for (int face = 0; face < 6; face++) {
            int axis = face / 2;
            int upper = face % 2;
            long corner = cell.corner() + upper * Field.step(axis) * cell.side();
            boolean onBox = Field.coordinate(corner, axis) % Field.SIDE == 0;
            Map<Crossing, Crossing> found = onBox ? new LinkedHashMap<>() : chords;
            contours.addChords(
                    corner, Field.step((axis + 2 - upper) % 3), Field.step((axis + 1 + upper) % 3), cell.side(), found);
            if (onBox) {
                found.forEach(this::addBorder);
                chords.putAll(found);
            }
        }
        for (List<Crossing> loop : Contours.chains(chords)) {
            fill(loop.stream().mapToInt(this::vertex).distinct().toArray(), cell);
        }
    }

    private void addBorder(Crossing from, Crossing to) {
        if (vertex(from) != vertex(to)) {
            outline.add(vertex(from)).add(vertex(to));
        }
    }

    /** Crossings that meet in a lattice point on the surface share their vertex. */
    private int vertex(Crossing crossing) {
        return vertexOfCrossing.computeIfAbsent(crossing, key -> vertex(contours.place(crossing)));
    }

    private int vertex(double[] place) {
        return vertexOfPlace.computeIfAbsent(Point.of(place), key -> {
            places.add(place);
            return places.size() - 1;
        });
    }

    private void fill(int[] loop, CellTree.Leaf cell) {
        if (loop.length == 3) {
            triangle(loop[0], loop[1], loop[2]);
        } else if (loop.length == 4) {
            int first = distance(loop[0], loop[2]) <= distance(loop[1], loop[3]) ? 0 : 1;
            triangle(loop[first], loop[first + 1], loop[first + 2]);
            triangle(loop[first], loop[first + 2], loop[(first + 3) % 4]);
        } else if (loop.length > 4) {
            int hub = vertex(hub(loop, cell));
            for (int i = 0; i < loop.length; i++) {
                triangle(hub, loop[i], loop[(i + 1) % loop.length]);
            }
        }
    }

    private void triangle(int a, int b, int c) {
        if (a != b && a != c) {
            corners.add(a).add(b).add(c);
        }
    }

    private double distance(int a, int b) {
        return Vectors.length(Vectors.minus(places.get(a), places.get(b)));
    }

    /** The middle of a loop, moved along the gradient onto the surface; failing that, a vertex of the loop. */
    private double[] hub(int[] loop, CellTree.Leaf cell) {
        double[] middle = new double[3];
        Arrays.setAll(
                middle,
                axis -> Arrays.stream(loop)
                                .mapToDouble(vertex -> places.get(vertex)[axis])
                                .sum()
                        / loop.length);
        double value = field.value(middle);
        double[] slopes = field.slopes(middle);
        double reach = -Math.signum(value) * cell.side() / Field.SIDE / Vectors.length(slopes);
        double[] beyond = new double[3];
        Arrays.setAll(beyond, axis -> Math.max(-1, Math.min(1, middle[axis] + reach * slopes[axis])));
        return Math.signum(value) * field.value(beyond) <= 0 ? field.zeroBetween(middle, beyond) : places.get(loop[0]);
    }

    /** The gradients. Where one vanishes, at a singular point, a triangle lends its own normal. */
    private double[] normals(int[] triangles) {
        double[] normals = new double[3 * places.size()];
        boolean[] regular = new boolean[places.size()];
        for (int vertex = 0; vertex < places.size(); vertex++) {
            normals[3 * vertex + 2] = 1;
            regular[vertex] = setNormal(field.slopes(places.get(vertex)), normals, vertex);
        }
        for (int i = 0; i < triangles.length; i++) {
            if (!regular[triangles[i]]) {
                double[] sides = new double[9];
                for (int k = 0; k < 6; k++) {
                    int other = triangles[i - i % 3 + (i + 1 + k / 3) % 3];
                    sides[k] = places.get(other)[k % 3] - places.get(triangles[i])[k % 3];
                }
                Vectors.cross(sides, 0, 3, 1, sides, 6);
                regular[triangles[i]] = setNormal(Arrays.copyOfRange(sides, 6, 9), normals, triangles[i]);
            }
        }
        return normals;
    }

    /** Takes a normal from the cube to the box, and says whether it has a direction. */
    private boolean setNormal(double[] inCube, double[] normals, int vertex) {
        double[] normal = new double[3];
        Arrays.setAll(normal, axis -> inCube[axis] * (field.radius(Field.SIDE) / field.radius(Field.SIDE, axis)));
        double length = Vectors.length(normal);
        boolean directed = length > 0 && Double.isFinite(length);
        for (int axis = 0; directed && axis < 3; axis++) {
            normals[3 * vertex + axis] = normal[axis] / length;
        }
        return directed;
    }
}
