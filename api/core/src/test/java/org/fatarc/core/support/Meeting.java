package org.fatarc.core.support;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.fatarc.core.Knots;
import org.fatarc.core.Plane;
import org.fatarc.core.support.Evaluator.Jet;

/**
 * Newton's method, kept inside the domains, for a common point of two surfaces or of a surface and a plane. With one
 * surface and no plane it finds the foot of a point.
 */
record Meeting(List<Evaluator> surfaces, Plane plane) {
    /** The weight of staying near the anchor against that of closing the gap: it only picks the point on the curve. */
    private static final double PULL = 1e-6;

    /** A point of the first surface, and how far the other input is from it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    record Found(Place place, double gap, double[] parameters) {}

    /** Walks from the parameters to the point nearest the anchor or, if that is null, to any point close by. */
    Found solve(double[] guess, Place anchor, double size, Predicate<Found> goodEnough) {
        DoubleDouble[] at = new DoubleDouble[guess.length];
        Arrays.setAll(at, i -> clamp(i, DoubleDouble.of(guess[i])));
        double moved = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            Jet a = surfaces.get(0).jet(at[0], at[1]);
            Jet b = surfaces.size() > 1 ? surfaces.get(1).jet(at[2], at[3]) : null;
            Vec gap = b != null ? a.place().minus(b.place()) : heightOf(a.place());
            Found found = new Found(
                    a.place(),
                    gap.length(),
                    Arrays.stream(at).mapToDouble(DoubleDouble::high).toArray());
            if (goodEnough.test(found)
                    || moved < (anchor == null ? 1e-28 : 1e-15) * size
                    || round == (anchor == null ? 16 : 40)) {
                return found;
            }
            double[][] columns = new double[at.length][];
            Vec[] slopes = b == null
                    ? new Vec[] {a.alongU(), a.alongV()}
                    : new Vec[] {a.alongU(), a.alongV(), b.alongU(), b.alongV()};
            for (int i = 0; i < at.length; i++) {
                columns[i] = i >= 2
                        ? rows(slopes[i].times(-1), Vec.ZERO)
                        : rows(b != null ? slopes[i] : normalPart(slopes[i]), slopes[i]);
            }
            double[] step = step(columns, rows(gap.times(-1), anchor == null ? Vec.ZERO : anchor.minus(a.place())), at);
            moved = 0;
            for (int i = 0; i < at.length; i++) {
                double longest = (knots(i).end() - knots(i).start()) / (8 + round);
                at[i] = clamp(i, at[i].plus(Math.max(-longest, Math.min(longest, step[i]))));
                moved += Math.abs(step[i]) * slopes[i].length();
            }
        }
    }

    /** Holds on its border each parameter that would leave the domain. */
    private double[] step(double[][] columns, double[] target, DoubleDouble[] at) {
        boolean[] frozen = new boolean[at.length];
        while (true) {
            double[] step = LeastSquares.solve(columns, target, frozen);
            int leaving = 0;
            while (leaving < at.length && !leaves(leaving, at[leaving], step[leaving])) {
                leaving++;
            }
            if (leaving == at.length) {
                return step;
            }
            frozen[leaving] = true;
        }
    }

    private boolean leaves(int index, DoubleDouble value, double step) {
        return step != 0
                && value.plus(step < 0 ? -knots(index).start() : -knots(index).end())
                                .high()
                        == 0;
    }

    private DoubleDouble clamp(int index, DoubleDouble value) {
        Knots knots = knots(index);
        if (value.plus(-knots.start()).high() < 0) {
            return DoubleDouble.of(knots.start());
        }
        return value.plus(-knots.end()).high() > 0 ? DoubleDouble.of(knots.end()) : value;
    }

    private Knots knots(int index) {
        return surfaces.get(index / 2).knots(index % 2);
    }

    private static double[] rows(Vec gap, Vec offset) {
        return new double[] {gap.x(), gap.y(), gap.z(), PULL * offset.x(), PULL * offset.y(), PULL * offset.z()};
    }

    /** The vector from the plane to a point. */
    Vec heightOf(Place place) {
        if (plane == null) {
            return Vec.ZERO;
        }
        DoubleDouble value = place.x()
                .times(plane.a())
                .plus(place.y().times(plane.b()))
                .plus(place.z().times(plane.c()));
        return alongNormal(value.plus(-plane.d()).high());
    }

    private Vec normalPart(Vec vector) {
        return plane == null ? Vec.ZERO : alongNormal(vector.dot(new Vec(plane.a(), plane.b(), plane.c())));
    }

    private Vec alongNormal(double value) {
        Vec normal = new Vec(plane.a(), plane.b(), plane.c());
        return normal.times(value / normal.dot(normal));
    }
}
