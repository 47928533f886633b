package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.fatarc.core.internal.mesh.BoxTree;
import org.fatarc.core.internal.numeric.Bisection;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;

/** Proposes where on a spine the courses of a list end, cross it or touch it. */
final class Stations {
    private static final int SAMPLES = 8;
    private static final double GOLDEN = 0.381966;
    private static final double NARROWEST = 0x1p-44;

    final List<Course> courses;
    private final BoxTree tree;

    Stations(List<Course> courses) {
        this.courses = courses;
        tree = new BoxTree(courses.stream()
                .flatMapToDouble(course -> Arrays.stream(course.spine().box))
                .toArray());
    }

    /** The numbers of the courses whose boxes come within a distance. */
    List<Integer> near(double[] box, double distance) {
        List<Integer> found = new ArrayList<>();
        tree.search(Sheet.widened(box, distance), found::add);
        return found;
    }

    /** The numbers of the courses that seem to pass within a distance of a point. */
    List<Integer> at(double[] point, double distance) {
        return near(Boxes.around(point, 0), distance).stream()
                .filter(number -> courses.get(number).spine().reaches(point, distance))
                .toList();
    }

    /** Where courses end within a distance of a spine. */
    NavigableSet<Double> ends(Spine spine, double distance) {
        NavigableSet<Double> found = new TreeSet<>();
        for (int number : near(spine.box, distance)) {
            for (int end = -1; end <= 1; end += 2) {
                double[] point = courses.get(number).spine().point(end);
                if (Vectors.distance(point, spine.point(-1)) > distance / 64
                        && Vectors.distance(point, spine.point(1)) > distance / 64
                        && spine.reaches(point, distance)) {
                    found.add(spine.foot(point));
                }
            }
        }
        return found;
    }

    /** The same, and where they cross or touch it. All must lie on one surface. */
    NavigableSet<Double> meetings(Spine spine, double distance) {
        NavigableSet<Double> found = ends(spine, distance);
        for (int number : near(spine.box, distance)) {
            Course other = courses.get(number);

            List<Double> proposed = new ArrayList<>();
            DoubleUnaryOperator offset = t -> offset(spine.point(t), other);
            scan(offset, -1, 1, distance, proposed);
            // Which of two close courses is a side changes where a probe no longer spans them.
            if (driftsBeside(offset, distance)) {
                scan(t -> offset.applyAsDouble(t) - distance / 2, -1, 1, distance / 16, proposed);
                scan(t -> offset.applyAsDouble(t) + distance / 2, -1, 1, distance / 16, proposed);
            }
            // A short course needs closer samples.
            double room = other.spine().size() / spine.size();
            if (room < 0.25) {
                double from = spine.foot(other.spine().point(-1));
                double to = spine.foot(other.spine().point(1));
                scan(
                        offset,
                        Math.max(-1, Math.min(from, to) - 2 * room),
                        Math.min(1, Math.max(from, to) + 2 * room),
                        distance,
                        proposed);
            }
            proposed.stream()
                    .filter(t -> other.spine().reaches(spine.point(t), distance))
                    .forEach(found::add);
        }
        return found;
    }

    private static boolean driftsBeside(DoubleUnaryOperator offset, double distance) {
        return DoubleStream.of(-1, -0.5, 0, 0.5, 1)
                .map(t -> Math.abs(offset.applyAsDouble(t)))
                .anyMatch(apart -> apart > distance / 16 && apart < 256 * distance);
    }

    /** How far a point is to the left of a course, or of its tangent beyond an end. */
    private static double offset(double[] point, Course course) {
        double foot = course.spine().foot(point);
        return Vectors.dot(Vectors.minus(point, course.spine().point(foot)), course.inward(foot));
    }

    /** Changes of sign, and dips towards zero. Where the offset stays within the noise the two run together. */
    private static void scan(DoubleUnaryOperator offset, double from, double to, double noise, List<Double> found) {
        double[] t = new double[SAMPLES + 1];
        Arrays.setAll(t, i -> from + (to - from) * i / SAMPLES);
        double[] values = Arrays.stream(t).map(offset).toArray();
        for (int i = 0; i <= SAMPLES; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(SAMPLES, i + 1);
            double sign = values[i] > 0 ? 1 : -1;
            double rise = Math.max(Math.abs(values[before]), Math.abs(values[after])) - Math.abs(values[i]);
            if ((values[i] > 0) != (values[after] > 0) && Math.abs(values[i] - values[after]) > noise / 4) {
                found.add(root(offset, t[i], t[after]));
            } else if (rise > Math.max(noise / 4, Math.abs(values[i]) / 2)
                    && sign * values[before] >= sign * values[i]
                    && sign * values[after] >= sign * values[i]) {
                double lowest = lowest(at -> sign * offset.applyAsDouble(at), t[before], t[after]);
                found.addAll(
                        sign * offset.applyAsDouble(lowest) < -noise / 4
                                ? List.of(root(offset, t[before], lowest), root(offset, lowest, t[after]))
                                : List.of(lowest));
            }
        }
    }

    private static double root(DoubleUnaryOperator function, double from, double to) {
        boolean positive = function.applyAsDouble(from) > 0;
        return Bisection.firstPassing(at -> (function.applyAsDouble(at) > 0) != positive, from, to, NARROWEST);
    }

    private static double lowest(DoubleUnaryOperator function, double from, double to) {
        double inner = from + GOLDEN * (to - from);
        double least = function.applyAsDouble(inner);
        while (Math.abs(to - from) > 0x1p-26) {
            double next = inner + GOLDEN * (to - inner);
            double value = function.applyAsDouble(next);
            if (value < least) {
                from = inner;
                inner = next;
                least = value;
            } else {
                to = from;
                from = next;
            }
        }
        return inner;
    }
}
