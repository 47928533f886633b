package org.fatarc.formats.internal.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;

/** Gathers AP242's triangulated faces into one mesh, with one vertex for each place. */
final class Triangles {
    private final Map<Long, Point[]> coordinateLists = new HashMap<>();
    private final Map<Point, Integer> numbers = new LinkedHashMap<>();
    private IntStream.Builder corners = IntStream.builder();

    static boolean reads(Entity item) {
        return switch (item.type) {
            case "TRIANGULATED_FACE",
                    "TRIANGULATED_SURFACE_SET",
                    "COMPLEX_TRIANGULATED_FACE",
                    "COMPLEX_TRIANGULATED_SURFACE_SET" -> true;
            default -> false;
        };
    }

    void add(Entity face) {
        int at = face.type.endsWith("FACE") ? 5 : 4;
        Point[] points = points(face, at);
        // A lone triangle is a strip of three.
        for (Object strip : face.list(at + 1)) {
            Point[] run = pick(face, face.listIn(strip), points);
            for (int i = 2; i < run.length; i++) {
                triangle(run[i - 2 + i % 2], run[i - 1 - i % 2], run[i]);
            }
        }
        if (face.type.startsWith("COMPLEX")) {
            for (Object fan : face.list(at + 2)) {
                Point[] run = pick(face, face.listIn(fan), points);
                for (int i = 2; i < run.length; i++) {
                    triangle(run[0], run[i - 1], run[i]);
                }
            }
        }
    }

    /** Ends the mesh in hand, which is empty without triangles. Coordinate lists stay known. */
    Optional<Mesh> mesh() {
        double[] xyz = numbers.keySet().stream()
                .flatMapToDouble(point -> Arrays.stream(point.toArray()))
                .toArray();
        int[] triangles = corners.build().toArray();
        numbers.clear();
        corners = IntStream.builder();
        return triangles.length == 0 ? Optional.empty() : Optional.of(Mesh.of(xyz, triangles));
    }

    private Point[] points(Entity face, int indexAt) {
        Point[] all = coordinateLists.computeIfAbsent(face.idIn(face.value(1)), id -> {
            Entity list = face.get(1).as("COORDINATES_LIST");
            return list.list(2).stream()
                    .map(xyz -> Placements.coordinates(list, xyz))
                    .toArray(Point[]::new);
        });
        return face.list(indexAt).isEmpty() ? all : pick(face, face.list(indexAt), all);
    }

    private static Point[] pick(Entity face, List<?> indices, Point[] points) {
        Point[] picked = new Point[indices.size()];
        Arrays.setAll(picked, i -> points[face.countIn(indices.get(i), "a point number", points.length) - 1]);
        return picked;
    }

    private void triangle(Point a, Point b, Point c) {
        // Strips repeat a point to turn a corner.
        if (!a.equals(b) && !b.equals(c) && !c.equals(a)) {
            corners.add(number(a)).add(number(b)).accept(number(c));
        }
    }

    private int number(Point point) {
        return numbers.computeIfAbsent(point, unknown -> numbers.size());
    }
}
