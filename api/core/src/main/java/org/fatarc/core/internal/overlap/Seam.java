package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.function.Function;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;
import org.jspecify.annotations.Nullable;

/** Where the outlines of two faces of one body run together, and how closely. For one thread. */
final class Seam {
    /** Outlines that are further apart than this share of the frame have no edge in common. */
    static final double WIDEST = 0x1p-12;

    /** How many gaps from the outlines a common point may be, since faces may meet at a sharp angle. */
    private static final double REACH = 8;

    /** The cosine between normals above which faces join smoothly. */
    private static final double SMOOTH = 0.99;

    private static final double[] SAMPLES = {-1, -0.75, -0.45, -0.15, 0.15, 0.45, 0.75, 1};

    /** What is this near to both outlines runs along the seam. */
    final double gap;

    /** The same without what a file only states, which may be far more than its faces need. */
    private final double real;

    private final Patchwork first;
    private final Patchwork second;
    private final Function<Sheet, Fence> fences;
    private final IdentityHashMap<Sheet, Flap> flaps = new IdentityHashMap<>();
    private final Map<Integer, Stretch> edges = new HashMap<>();
    private boolean smooth;

    /** A node in the lazily built tree of a course's halves. */
    static final class Stretch {
        final Spine spine;

        /** The number of the part of the first outline that it runs along, if it runs along both; otherwise -1. */
        final int beside;

        /** A bound on the distance of its true points from that part's spine. */
        final double gap;

        private Stretch @Nullable [] halves;

        Stretch(Spine spine, int beside, double gap) {
            this.spine = spine;
            this.beside = beside;
            this.gap = gap;
        }

        Stretch[] halves() {
            if (halves == null) {
                double grown = gap + 8 * Polynomials.ROUNDING;
                halves = new Stretch[] {
                    new Stretch(spine.part(-1, 0), beside, grown), new Stretch(spine.part(0, 1), beside, grown)
                };
            }
            return halves;
        }

        /** Adds parts that hold all that it has in a box. */
        void gather(double[] box, List<Spine> found) {
            if (!Boxes.meet(spine.box, box, 64 * Polynomials.ROUNDING)) {
                return;
            }
            if (spine.size() <= Boxes.diagonal(box) / 2) {
                found.add(spine);
            } else {
                halves()[0].gather(box, found);
                halves()[1].gather(box, found);
            }
        }
    }

    /** The gap is twice the widest that is sampled along a common edge, and no less than a given one. */
    Seam(Patchwork first, Patchwork second, double leastGap, Precision precision, Function<Sheet, Fence> fences) {
        this.first = first;
        this.second = second;
        this.fences = fences;
        double widest = 0;
        for (int number = 0; number < first.parts.courses.size(); number++) {
            Course course = first.parts.courses.get(number);
            if (first.isOuter(number)
                    && !second.parts.near(course.spine().box, WIDEST).isEmpty()) {
                for (Course part : course.parts(second.parts.ends(course.spine(), WIDEST))) {
                    widest = Math.max(widest, sampledGap(part));
                }
            }
        }
        gap = Math.max(leastGap, 2 * widest);
        real = Math.min(gap, 2 * Math.max(widest, precision.tolerance));
    }

    /** Zero for a course that leaves the other outline, or is too short to tell. */
    private double sampledGap(Course course) {
        double widest = 0;
        for (double t : SAMPLES) {
            double[] point = course.spine().point(t);
            double least = Double.POSITIVE_INFINITY;
            for (int number : second.parts.near(Boxes.around(point, 0), WIDEST)) {
                Course other = second.parts.courses.get(number);
                double foot = other.spine().foot(point);
                double distance = Vectors.distance(other.spine().point(foot), point);
                if (second.isOuter(number) && distance <= WIDEST) {
                    least = Math.min(least, distance);
                    smooth |= !(Math.abs(Vectors.dot(Vectors.unit(course.normal(t)), Vectors.unit(other.normal(foot))))
                            < SMOOTH);
                }
            }
            widest = Math.max(widest, least);
        }
        return course.spine().size() > 16 * WIDEST && widest <= WIDEST ? widest : 0;
    }

    /** Whether the faces seem to be tangent somewhere on it. */
    boolean isSmooth() {
        return smooth;
    }

    double reach() {
        return Math.max(gap, REACH * real);
    }

    /** Whether all of a box is within reach of both outlines. */
    boolean holds(double[] box) {
        double room = reach() - Boxes.diagonal(box) / 2;
        double[] centre = Boxes.centre(box);
        return first.reaches(centre, room, false) && second.reaches(centre, room, false);
    }

    Stretch edge(int number) {
        return edges.computeIfAbsent(
                number, key -> new Stretch(first.parts.courses.get(key).spine(), key, 0));
    }

    Flap flap(Sheet sheet) {
        return flaps.computeIfAbsent(sheet, key -> new Flap(fences.apply(key), this));
    }

    /** The courses, cut where either outline has a corner. */
    List<Stretch> stretches(List<Course> courses) {
        List<Stretch> stretches = new ArrayList<>();
        for (Course course : courses) {
            if (first.parts.near(course.spine().box, real).isEmpty()
                    || second.parts.near(course.spine().box, real).isEmpty()) {
                stretches.add(new Stretch(course.spine(), -1, course.bound()));
                continue;
            }
            NavigableSet<Double> stations = first.parts.ends(course.spine(), real);
            stations.addAll(second.parts.ends(course.spine(), real));
            for (Course part : course.parts(stations)) {
                stretches.add(second.match(part.spine(), real, false)
                        .flatMap(any -> first.match(part.spine(), real, false))
                        .map(match -> new Stretch(part.spine(), match.number(), match.gap() + part.bound()))
                        .orElseGet(() -> new Stretch(part.spine(), -1, part.bound())));
            }
        }
        return stretches;
    }
}
