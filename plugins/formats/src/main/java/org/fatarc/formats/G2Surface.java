package org.fatarc.formats;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Box;
import org.fatarc.core.NurbsSurface;
import org.fatarc.formats.internal.common.Chart;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;
import org.fatarc.formats.internal.common.Warp;

/**
 * A surface as G2 states it. It can be made over any ranges, since a trimmed one is often endless, or nearly so.
 *
 * @param piece the surface over ranges of its natural parameters
 * @param flag whether u and v are exchanged, and the ranges that replace the natural ones
 */
record G2Surface(BiFunction<Range, Range, NurbsSurface> piece, Parameter u, Parameter v, G2Fields.Flag flag) {
    /** How far a surface reaches beyond its loops, for their extent. */
    private static final double MARGIN = 0.01;

    sealed interface Parameter {
        Range range();
    }

    record Fixed(Range range) implements Parameter {}

    record Angle(Range range) implements Parameter {}

    /** Each unit moves a point by the step, from somewhere in a box. */
    record Length(Range range, Box start, Vector3D step) implements Parameter {
        Length(Range range, Vector3D start, Vector3D step) {
            this(range, new Box(G2Fields.point(start), G2Fields.point(start)), step);
        }

        /** The values at which the surface may meet a box. */
        Range reach(Box box) {
            Vector3D offset = middle(box).subtract(middle(start));
            double at = offset.dotProduct(step) / step.getNormSq();
            double spread = (box.diagonal() + start.diagonal()) / 2 / step.getNorm();
            return new Range(at - spread, at + spread);
        }

        private static Vector3D middle(Box box) {
            return new Vector3D(
                    0.5,
                    new Vector3D(box.min().toArray()),
                    0.5,
                    new Vector3D(box.max().toArray()));
        }
    }

    static G2Surface of(NurbsSurface spline) {
        return new G2Surface(
                (u, v) -> spline,
                new Fixed(Splines.domain(spline.knotsU())),
                new Fixed(Splines.domain(spline.knotsV())),
                new G2Fields.Flag(false, List.of()));
    }

    NurbsSurface whole() {
        return over(u.range(), v.range()).surface();
    }

    /** Enough of it for loops within a box of the parameters. */
    Chart forParameters(Box box) {
        int first = flag.set() ? 1 : 0;
        return over(needed(u, natural(u, 0, box, first)), needed(v, natural(v, 1, box, 1 - first)));
    }

    /** Enough of it for loops within a box of space. */
    NurbsSurface forSpace(Box box) {
        return over(
                        u instanceof Length length ? needed(u, length.reach(box)) : u.range(),
                        v instanceof Length length ? needed(v, length.reach(box)) : v.range())
                .surface();
    }

    private Range natural(Parameter parameter, int index, Box box, int axis) {
        Range stated = new Range(box.min().get(axis), box.max().get(axis));
        return flag.domain().isEmpty()
                ? stated
                : parameter.range().share(flag.domain().get(index), stated);
    }

    private static Range needed(Parameter parameter, Range used) {
        Range range = parameter.range();
        double width = used.to() - used.from();
        if (parameter instanceof Length) {
            Range cut = new Range(
                    Math.max(range.from(), used.from() - MARGIN * width),
                    Math.min(range.to(), used.to() + MARGIN * width));
            return cut.from() < cut.to() ? cut : range;
        }
        // Loops may cross the seam of a whole turn, which then moves out of their way.
        boolean crosses = parameter instanceof Angle
                && range.to() - range.from() >= 2 * Math.PI - 1e-9
                && Math.max(range.from() - used.from(), used.to() - range.to()) > MARGIN * width;
        double middle = (used.from() + used.to()) / 2;
        return crosses && width <= 2 * Math.PI + 1e-5 ? new Range(middle - Math.PI, middle + Math.PI) : range;
    }

    private Chart over(Range first, Range second) {
        NurbsSurface surface = piece.apply(first, second);
        if (!flag.domain().isEmpty()) {
            surface = Splines.onDomain(
                    surface,
                    flag.domain().get(0).share(u.range(), first),
                    flag.domain().get(1).share(v.range(), second));
        }
        Warp alongU = u instanceof Angle ? Warp.ofAngle(surface.knotsU(), first.to() - first.from()) : Warp.NONE;
        Warp alongV = v instanceof Angle ? Warp.ofAngle(surface.knotsV(), second.to() - second.from()) : Warp.NONE;
        return flag.set() ? new Chart(Splines.swap(surface), alongV, alongU) : new Chart(surface, alongU, alongV);
    }
}
