package org.fatarc.formats.internal.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** Knots as STEP counts them, and splines cut where they may come apart, which neither format allows within one. */
final class Breaks {
    private Breaks() {}

    /** How often each knot is repeated, in rising order. */
    static Map<Double, Integer> repeats(Knots knots) {
        Map<Double, Integer> repeats = new TreeMap<>();
        for (double knot : knots.toArray()) {
            repeats.merge(knot + 0.0, 1, Integer::sum);
        }
        return repeats;
    }

    /** The ranges between the knots that are repeated more often than the degree. */
    static List<Range> unbroken(Knots knots) {
        List<Range> ranges = new ArrayList<>();
        double from = knots.start();
        for (Map.Entry<Double, Integer> knot : repeats(knots).entrySet()) {
            if (knot.getValue() > knots.degree() && knot.getKey() > from && knot.getKey() < knots.end()) {
                ranges.add(new Range(from, knot.getKey()));
                from = knot.getKey();
            }
        }
        ranges.add(new Range(from, knots.end()));
        return ranges;
    }

    static List<NurbsCurve> parts(NurbsCurve curve) {
        return unbroken(curve.knots()).stream()
                .map(range -> Splines.part(curve, range))
                .toList();
    }

    static List<NurbsSurface> parts(NurbsSurface surface) {
        return unbroken(surface.knotsV()).stream()
                .flatMap(v -> unbroken(surface.knotsU()).stream().map(u -> Splines.part(surface, u, v)))
                .toList();
    }
}
