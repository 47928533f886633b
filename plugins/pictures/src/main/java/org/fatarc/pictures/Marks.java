package org.fatarc.pictures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Signs of a fixed size round things that are too small to see. */
final class Marks {
    private static final int RADIUS = 13;

    private Marks() {}

    static List<List<Vec>> dots(List<Vec> points) {
        return points.stream().map(List::of).toList();
    }

    /** A ring round each tiny curve. */
    static List<List<Vec>> rings(List<List<Vec>> curves) {
        return around(curves, 24);
    }

    /** A triangle round each place that a result marks. */
    static List<List<Vec>> places(List<Vec> places) {
        return around(dots(places), 3);
    }

    /** A ring round each point. */
    static List<List<Vec>> circled(List<Vec> points) {
        return rings(dots(points));
    }

    /** A diagonal cross on each point. */
    static List<List<Vec>> crossed(List<Vec> points) {
        return points.stream()
                .flatMap(at -> Stream.of(new Vec(1, 1, 0), new Vec(1, -1, 0))
                        .map(arm -> List.of(at.plus(-RADIUS, arm), at.plus(RADIUS, arm))))
                .toList();
    }

    /** The edges of boxes, given by their corners, and a diamond round each tiny one. */
    static List<List<Vec>> boxes(List<List<Vec>> boxes) {
        List<List<Vec>> lines = new ArrayList<>(around(boxes, 4));
        for (List<Vec> corners : boxes) {
            for (int corner = 0; corner < 8 && !isTiny(corners); corner++) {
                for (int axis = 1; axis < 8; axis *= 2) {
                    if ((corner & axis) == 0) {
                        lines.add(List.of(corners.get(corner), corners.get(corner | axis)));
                    }
                }
            }
        }
        return lines;
    }

    /** Things that crowd together share a sign. */
    private static List<List<Vec>> around(List<List<Vec>> things, int sides) {
        Map<List<Integer>, List<Vec>> signs = new LinkedHashMap<>();
        for (List<Vec> thing : things) {
            if (isTiny(thing)) {
                Vec at = thing.get(0);
                signs.computeIfAbsent(
                        List.of((int) (at.x() / RADIUS), (int) (at.y() / RADIUS)), cell -> polygon(at, sides));
            }
        }
        return List.copyOf(signs.values());
    }

    private static boolean isTiny(List<Vec> points) {
        return points.stream().allMatch(point -> point.flatDistance(points.get(0)) < RADIUS / 2.0);
    }

    private static List<Vec> polygon(Vec centre, int sides) {
        return IntStream.rangeClosed(0, sides)
                .mapToDouble(i -> 2 * Math.PI * i / sides)
                .mapToObj(angle -> centre.plus(RADIUS, new Vec(StrictMath.cos(angle), StrictMath.sin(angle), 0)))
                .toList();
    }
}
