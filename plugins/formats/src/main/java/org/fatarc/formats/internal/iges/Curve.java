package org.fatarc.formats.internal.iges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Beziers;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;
import org.fatarc.formats.internal.common.Warp;

/** A curve with the parameter that IGES gives it, which runs over the spline's own domain. */
record Curve(NurbsCurve spline, Warp warp) {
    static Curve of(NurbsCurve spline) {
        return new Curve(spline, Warp.NONE);
    }

    Range domain() {
        return Splines.domain(spline.knots());
    }

    Curve transformed(Transform transform) {
        return new Curve(spline.transformed(transform), warp);
    }

    Curve onDomain(Range range) {
        Range old = domain();
        Warp back = Warp.NONE.after(old, range);
        Warp forth = warp.after(range, old);
        return new Curve(Splines.onDomain(spline, range), warp.equals(Warp.NONE) ? warp : t -> back.at(forth.at(t)));
    }

    Curve reversed() {
        double sum = domain().from() + domain().to();
        return new Curve(Splines.reverse(spline), warp.equals(Warp.NONE) ? warp : t -> sum - warp.at(sum - t));
    }

    /** The spline's parameter, which rounding never takes out of its domain. */
    double splineParameter(double t) {
        return Math.max(spline.knots().start(), Math.min(spline.knots().end(), warp.at(t)));
    }

    /** One curve of several that follow on. Its parameter starts at 0, and runs through theirs in turn. */
    static Curve joined(List<Curve> parts) {
        TreeMap<Double, Curve> byStart = new TreeMap<>();
        List<double[]> pieces = new ArrayList<>();
        DoubleStream.Builder cuts = DoubleStream.builder().add(0);
        double start = 0;
        for (Curve part : parts) {
            double end = start + (part.domain().to() - part.domain().from());
            Curve shifted = part.onDomain(new Range(start, end));
            double[] breakpoints = shifted.spline.knots().breakpoints();
            pieces.addAll(Beziers.split(shifted.spline, breakpoints));
            Arrays.stream(breakpoints).skip(1).forEach(cuts);
            byStart.put(byStart.isEmpty() ? Double.NEGATIVE_INFINITY : start, shifted);
            start = end;
        }
        return new Curve(
                Beziers.chain(pieces, cuts.build().toArray()),
                parts.stream().allMatch(part -> part.warp.equals(Warp.NONE))
                        ? Warp.NONE
                        : t -> byStart.floorEntry(t).getValue().warp.at(t));
    }
}
