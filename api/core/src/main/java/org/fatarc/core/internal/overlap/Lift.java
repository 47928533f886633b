package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Germ;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.ScalarNet;
import org.fatarc.core.internal.trim.Passages;

/** Follows the loops and borders of a sheet in space, by polynomials with proven bounds. */
public final class Lift {
    private static final int DEEPEST = 14;
    private static final double NARROWEST = 0x1p-50;

    /** A course is about straight: its speed strays from the middle one by this share at most. */
    private static final double MOST_BEND = 0.75;

    private final Sheet sheet;
    private final double target;

    /** w u, w v and w. */
    private final ScalarNet[] path;

    /** How far beyond the unit square a path still counts as on it. */
    private final double fringe;

    private final List<double[]> ranges = new ArrayList<>();
    private final List<Course> courses = new ArrayList<>();

    private Lift(Sheet sheet, ScalarNet[] path, double target) {
        this.sheet = sheet;
        this.path = path;
        double error = (Math.max(path[0].error(), path[1].error()) + path[2].error()) / path[2].lower();
        double extent = Math.max(path[0].magnitude(), path[1].magnitude()) / path[2].lower();
        fringe = Math.min(Sheet.FRINGE / 4, 16 * error + 0x1p-44 * (1 + extent));
        this.target = Math.max(target, 0x1p-42 + 8 * fringe * (sheet.pace(0) + sheet.pace(1)));
    }

    /** Curves that are within their errors of all that a face's loops have on a patch, and the other way round. */
    public static List<Net> loops(Patch patch, double target) {
        return loops(new Sheet(0, patch), target).stream()
                .map(course -> Net.ofCurve(
                        IntStream.range(2, 5)
                                .mapToObj(row -> course.spine().germ(row).toNet())
                                .toList(),
                        course.bound()))
                .toList();
    }

    static List<Course> loops(Sheet sheet, double target) {
        List<Course> courses = new ArrayList<>();
        for (ScalarNet[] path : Passages.through(sheet.placement())) {
            Lift lift = new Lift(sheet, path, target);
            lift.clip(path, 0, 1);
            lift.ranges.forEach(range -> lift.follow(range[0], range[1], 0));
            courses.addAll(lift.courses);
        }
        return courses;
    }

    /** Borders run anticlockwise. */
    static List<Course> border(Sheet sheet, int border, double target) {
        ScalarNet fixed = ScalarNet.of(1, 0, new double[] {border % 2, border % 2}, 0);
        ScalarNet running =
                ScalarNet.of(1, 0, border == 1 || border == 2 ? new double[] {0, 1} : new double[] {1, 0}, 0);
        ScalarNet[] path = {border < 2 ? fixed : running, border < 2 ? running : fixed, ScalarNet.constant(1)};
        Lift lift = new Lift(sheet, path, target);
        lift.follow(0, 1, 0);
        return lift.courses;
    }

    /** Keeps the ranges of the path that are not proven outside. The two tests overlap, so that a path along a border ends the halving. */
    private void clip(ScalarNet[] part, double from, double to) {
        boolean inside = true;
        for (int border = 0; border < 4; border++) {
            ScalarNet depth = border % 2 == 0 ? part[border / 2] : part[2].plus(-1, part[border / 2]);
            if (depth.plus(fringe / 4, part[2]).upper() < 0) {
                return;
            }
            inside &= depth.plus(fringe, part[2]).lower() >= 0;
        }
        if (!inside && to - from > NARROWEST && part[0].error() < fringe * part[2].upper()) {
            ScalarNet[][] halves = Arrays.stream(part).map(net -> net.halves(0)).toArray(ScalarNet[][]::new);
            double middle = 0.5 * (from + to);
            clip(new ScalarNet[] {halves[0][0], halves[1][0], halves[2][0]}, from, middle);
            clip(new ScalarNet[] {halves[0][1], halves[1][1], halves[2][1]}, middle, to);
        } else if (!ranges.isEmpty() && ranges.get(ranges.size() - 1)[1] == from) {
            ranges.get(ranges.size() - 1)[1] = to;
        } else {
            ranges.add(new double[] {from, to});
        }
    }

    private void follow(double from, double to, int depth) {
        Germ argument = Germ.linear(0.5 * (from + to), 0.5 * (to - from), 0).blurred(4 * Rounding.UNIT);
        Substitution along = new Substitution(argument, Germ.linear(0, 0, 0));
        Germ[] exact = Arrays.stream(path).map(along::into).toArray(Germ[]::new);
        double[][] samples = new double[Spine.ROW][];
        Arrays.setAll(samples, i -> sample(exact, Spine.NODES.node(i)));
        Spine spine = Spine.through(samples);
        double bound = bound(spine, exact);
        if (depth == DEEPEST || (bound <= target && (isStraight(spine) || spine.size() <= target))) {
            courses.add(new Course(sheet, spine, 0, bound));
        } else {
            follow(from, 0.5 * (from + to), depth + 1);
            follow(0.5 * (from + to), to, depth + 1);
        }
    }

    private static boolean isStraight(Spine spine) {
        double[] middle = spine.velocity(0);
        return Vectors.distance(spine.velocity(-1), middle) <= MOST_BEND * Vectors.length(middle)
                && Vectors.distance(spine.velocity(1), middle) <= MOST_BEND * Vectors.length(middle);
    }

    private double[] sample(Germ[] exact, double t) {
        double[] values = new double[3];
        for (int k = Germ.ORDER; k >= 0; k--) {
            for (int i = 0; i < 3; i++) {
                values[i] = values[i] * t + exact[i].coefficient(k, 0);
            }
        }
        double[] at = {values[0] / values[2], values[1] / values[2]};
        double[] sample = Arrays.copyOf(at, 5);
        System.arraycopy(sheet.pointAt(at), 0, sample, 2, 3);
        return sample;
    }

    /** The spine's distance from the sheet's point at the spine's parameters, and from there to the path's. */
    private double bound(Spine spine, Germ[] exact) {
        double sum = 0;
        for (int axis = 0; axis < 2; axis++) {
            double stray =
                    spine.germ(axis).times(exact[2]).plus(-1, exact[axis]).magnitude() / Math.max(0, exact[2].lower());
            sum += stray <= Sheet.FRINGE / 2 ? (stray + 2 * fringe) * sheet.pace(axis) : Double.POSITIVE_INFINITY;
        }
        Germ[] point = new Substitution(spine.germ(0), spine.germ(1)).into(sheet.net);
        double[] misfit = new double[3];
        Arrays.setAll(
                misfit,
                axis -> spine.germ(2 + axis)
                        .times(point[3])
                        .plus(-1, point[axis])
                        .magnitude());
        return (sum + Vectors.length(misfit) / Math.max(0, point[3].lower()) + 8 * Polynomials.ROUNDING) * Rounding.UP;
    }
}
