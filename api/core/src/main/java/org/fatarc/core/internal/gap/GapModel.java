package org.fatarc.core.internal.gap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.internal.curve.Feet;
import org.fatarc.core.internal.gap.Partners.Contraction;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Expansion;
import org.fatarc.core.internal.patch.Germ;
import org.fatarc.core.internal.patch.Net;
import org.jspecify.annotations.Nullable;

/**
 * Over a rectangle of one patch and a rim around it: each point's partner on another patch, and the gap between them, as
 * power series with proven remainders. See "Close sheets" in docs/guarantee.md.
 */
final class GapModel {
    /** The series' square, as a multiple of the rectangle. */
    private static final double WIDENING = 1.25;

    /** The map is refined until its corrections are this share of the least gap, or rounding. */
    private static final double ENOUGH = 0x1p-6;

    private static final int MOST_PARTS = 16;

    /** The rectangle, which is dyadic. */
    final double[] domain;

    /** The point of the second patch's domain from which partners are measured. */
    final double[] anchor;

    private final Partners partners;
    private final double[] start;
    private final double[] lengths = new double[3];
    private final double[] reach = new double[2];
    private final double floor;

    /** The parts last asked for, as each is paired with several pieces of the second patch. */
    private final Map<List<Double>, Excerpt[]> parts = new HashMap<>();

    private Excerpt[] series = {};

    private GapModel(double[] domain, double[] anchor, double[] start, PowerPatch[] patches, double[][] forms) {
        this.domain = domain;
        this.anchor = anchor;
        this.start = start;
        partners = new Partners(patches[0], radius(0), radius(1), patches[1]);
        floor = patches[0].noise(2) + patches[1].noise(2);
        for (int k = 0; k < 3; k++) {
            lengths[k] = Vectors.length(forms[k]) * UP;
        }
    }

    /** Chooses the axes from the foot of the rectangle's centre, which is sought from a guess. Nothing is proven yet. */
    static GapModel propose(Net first, double[] domain, Net second, double[] guess) {
        Expansion a = new Expansion();
        a.load(first);
        a.expandAt(Boxes.middle(domain, 0), Boxes.middle(domain, 1));
        double[] origin = new double[3];
        a.centre(origin);
        a.measureFrom(origin);
        Feet feet = new Feet(second);
        double[] foot = feet.continued(origin, guess);
        double[] anchor = {Math.max(0, Math.min(1, foot[0])), Math.max(0, Math.min(1, foot[1]))};
        double[] start = {foot[0] - anchor[0], foot[1] - anchor[1]};
        Expansion b = new Expansion();
        b.load(second);
        b.expandAt(anchor[0], anchor[1]);
        b.measureFrom(origin);
        b.evaluate(start[0], start[1]);

        double[] jet = feet.jet(foot[0], foot[1]);
        double[] alongS = Vectors.at(jet, 3);
        double[] alongT = Vectors.at(jet, 6);
        double[] normal = Vectors.cross(alongS, alongT);
        double area = Vectors.length(normal);
        double scale = 1 / (area * a.coefficient(0, 0, 3) * b.jet[3]);
        double[][] forms = {
            Vectors.times(scale / area, Vectors.cross(alongT, normal)),
            Vectors.times(scale / area, Vectors.cross(normal, alongS)),
            Vectors.times(scale, normal)
        };
        PowerPatch[] patches = {new PowerPatch(first, a, forms), new PowerPatch(second, b, forms)};
        return new GapModel(domain, anchor, start, patches, forms);
    }

    /** Each round of the chord method gains one order of the map; a contraction then proves the remainders. */
    boolean prove() {
        Germ[] map = {Germ.linear(start[0], 0, 0), Germ.linear(start[1], 0, 0)};
        int order = 0;
        double least = 0;
        for (int calm = 0; order < Germ.ORDER && calm < 2; ) {
            order++;
            Germ[] misfit = partners.misfit(map, order);
            for (int axis = 0; axis < 2; axis++) {
                map[axis] = map[axis].plus(-1, misfit[axis]).truncated(order);
            }
            Contraction rough = partners.within(map[0].magnitude(), map[1].magnitude());
            if (rough == null) {
                return false;
            }
            double left = rough.shifts(misfit[0].normUpTo(order), misfit[1].normUpTo(order))[2];
            least = 2 * Math.abs(misfit[2].centre()) - misfit[2].normUpTo(order);
            calm = left <= Math.max(floor, ENOUGH * least) ? calm + 1 : 0;
        }
        // A gap that is well clear of zero needs few terms.
        boolean brief = least > 0 && order + 2 < Germ.ORDER && enclose(map, order + 2);
        return (brief && series[2].error() <= least / 4) || enclose(map, Germ.ORDER);
    }

    private boolean enclose(Germ[] map, int order) {
        Germ[] misfit = partners.misfit(map, order);
        for (int axis = 0; axis < 2; axis++) {
            reach[axis] = map[axis].magnitude() * (1 + 1.0 / 32);
        }
        Contraction contraction = partners.within(reach[0], reach[1]);
        if (contraction == null) {
            return false;
        }
        double[] shifts = contraction.shifts(misfit[0].magnitude(), misfit[1].magnitude());
        for (int axis = 0; axis < 2; axis++) {
            if (!((map[axis].magnitude() + shifts[axis]) * UP <= reach[axis])) {
                return false;
            }
        }
        series = new Excerpt[] {
            Excerpt.of(map[0].blurred(shifts[0]), 1 / WIDENING),
            Excerpt.of(map[1].blurred(shifts[1]), 1 / WIDENING),
            Excerpt.of(misfit[2].blurred(shifts[2]), 1 / WIDENING)
        };
        return true;
    }

    /** The partner's two offsets from the anchor, and the gap, on a dyadic part of the rectangle. */
    Excerpt[] on(double[] part) {
        List<Double> key = List.of(part[0], part[1], part[2], part[3]);
        if (parts.size() == MOST_PARTS) {
            parts.clear();
        }
        return parts.computeIfAbsent(key, unused -> cutTo(part));
    }

    private Excerpt[] cutTo(double[] part) {
        Excerpt[] cut = series.clone();
        for (int axis = 0; axis < 2; axis++) {
            double low = domain[2 * axis];
            for (double half = Boxes.width(domain, axis) / 2; half >= Boxes.width(part, axis); half /= 2) {
                int which = part[2 * axis] >= low + half ? 1 : 0;
                low += which * half;
                for (int k = 0; k < 3; k++) {
                    cut[k] = cut[k].half(axis, which);
                }
            }
        }
        return cut;
    }

    /**
     * Where points of the patches are a distance apart, the multiples of it by which the second is from the first's
     * partner, and the gap from zero. Null unless proven for all of a rectangle of the second patch.
     */
    double @Nullable [] leeway(double[] rectangle) {
        double[] sizes = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            double furthest = Math.max(anchor[axis] - rectangle[2 * axis], rectangle[2 * axis + 1] - anchor[axis]);
            sizes[axis] = Math.max(reach[axis], furthest * UP + 4 * UNIT);
        }
        Contraction contraction = partners.within(sizes[0], sizes[1]);
        if (contraction == null) {
            return null;
        }
        // No weight exceeds 1.
        double[] leeway = contraction.shifts(lengths[0], lengths[1]);
        leeway[2] = (leeway[2] + lengths[2]) * UP;
        return leeway;
    }

    /** Half the width of the series' square. */
    double radius(int axis) {
        return 0.5 * WIDENING * Boxes.width(domain, axis);
    }

    /** Whether the gap's remainder is mostly rounding, so that a model on a smaller rectangle would be no better. */
    boolean isSharp() {
        return series[2].error() <= 4 * floor;
    }
}
