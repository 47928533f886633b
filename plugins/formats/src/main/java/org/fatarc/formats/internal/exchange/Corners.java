package org.fatarc.formats.internal.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The vertices of a body. Points within reach of a vertex are that vertex. */
final class Corners {
    private record Cell(long x, long y, long z) {}

    private final double reach;
    private final List<Vector3D> points = new ArrayList<>();
    private final Map<Cell, List<Integer>> cells = new HashMap<>();
    private final TreeMap<Double, List<Integer>> byX = new TreeMap<>();

    Corners(double reach) {
        this.reach = reach;
    }

    Vector3D get(int vertex) {
        return points.get(vertex);
    }

    /** The number of the vertex at a point, which is made if there is none. */
    int at(Vector3D point) {
        for (int bits = 0; bits < 8; bits++) {
            Vector3D probe = point.add(reach, new Vector3D((bits & 1) * 2 - 1, (bits & 2) - 1, (bits >> 2) * 2 - 1));
            for (int vertex : cells.getOrDefault(cell(probe), List.of())) {
                if (points.get(vertex).distance(point) <= reach) {
                    return vertex;
                }
            }
        }
        cells.computeIfAbsent(cell(point), key -> new ArrayList<>()).add(points.size());
        byX.computeIfAbsent(point.getX(), key -> new ArrayList<>()).add(points.size());
        points.add(point);
        return points.size() - 1;
    }

    /** The vertices that may lie on the curve through some samples. */
    List<Integer> near(List<Vector3D> samples) {
        double step = IntStream.range(1, samples.size())
                .mapToDouble(i -> samples.get(i).distance(samples.get(i - 1)))
                .max()
                .orElse(0);
        double margin = step + reach;
        double from = samples.stream().mapToDouble(Vector3D::getX).min().orElseThrow() - margin;
        double to = samples.stream().mapToDouble(Vector3D::getX).max().orElseThrow() + margin;
        return byX.subMap(from, true, to, true).values().stream()
                .flatMap(List::stream)
                .filter(vertex ->
                        samples.stream().anyMatch(sample -> sample.distanceSq(get(vertex)) <= margin * margin))
                .toList();
    }

    /** Cells are wider than the ball of reach, so the corners of its cube find every cell that it meets. */
    private Cell cell(Vector3D point) {
        double width = 4 * reach;
        return new Cell((long) Math.floor(point.getX() / width), (long) Math.floor(point.getY() / width), (long)
                Math.floor(point.getZ() / width));
    }
}
