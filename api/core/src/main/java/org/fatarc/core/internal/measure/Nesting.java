package org.fatarc.core.internal.measure;

import java.util.List;
import org.fatarc.core.Box;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.internal.trim.Trim;

/** Which loops of a face are holes: those inside an odd number of the others. */
final class Nesting {
    private static final int TRIALS = 16;

    /** Loops may touch, so only a point clear of the other loop by this share of its size tells. */
    private static final double CLEARANCE = 1e-6;

    private Nesting() {}

    static boolean[] holes(List<List<NurbsCurve>> loops) {
        boolean[] holes = new boolean[loops.size()];
        for (int outer = 0; holes.length > 1 && outer < holes.length; outer++) {
            Trim trim = new Trim(List.of(loops.get(outer)), false, 0);
            Box hull = loops.get(outer).stream()
                    .map(NurbsCurve::hull)
                    .reduce(Box::union)
                    .orElseThrow();
            for (int inner = 0; inner < holes.length; inner++) {
                holes[inner] ^= inner != outer && isInside(loops.get(inner), trim, hull, inner > outer);
            }
        }
        return holes;
    }

    /** Of two loops that run together all the way, the later counts as inside, so that they cancel. */
    private static boolean isInside(List<NurbsCurve> loop, Trim other, Box hull, boolean later) {
        double du = CLEARANCE * (hull.max().x() - hull.min().x());
        double dv = CLEARANCE * (hull.max().y() - hull.min().y());
        for (int trial = 1; trial <= TRIALS; trial++) {
            // Steps of the golden ratio spread over the loop and miss its corners.
            double place = (trial * 0.6180339887) % 1 * loop.size();
            NurbsCurve curve = loop.get((int) place);
            double start = curve.knots().start();
            Point at = curve.pointAt(start + place % 1 * (curve.knots().end() - start));
            if (at.x() < hull.min().x() - du
                    || at.x() > hull.max().x() + du
                    || at.y() < hull.min().y() - dv
                    || at.y() > hull.max().y() + dv) {
                return false;
            }
            Trim.Side side = other.side(new double[] {at.x() - du, at.x() + du, at.y() - dv, at.y() + dv});
            if (side != Trim.Side.BORDER) {
                return side == Trim.Side.INSIDE;
            }
        }
        return later;
    }
}
