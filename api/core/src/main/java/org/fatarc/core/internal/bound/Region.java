package org.fatarc.core.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;

/**
 * One of the two parts into which a face's curves divide the domain. The ends on the rim cut it into stretches, which
 * belong to the two in turn.
 */
final class Region {
    private final List<NurbsCurve> curves;
    private final Ends ends;
    private final Rim rim;
    private final boolean complement;
    private final int[] onRim;

    /** The complement is the part that holds the rim's position 0. */
    Region(List<NurbsCurve> curves, Ends ends, Rim rim, boolean complement) {
        this.curves = curves;
        this.ends = ends;
        this.rim = rim;
        this.complement = complement;
        onRim = IntStream.range(0, 2 * curves.size())
                .filter(end -> ends.partner(end) == Ends.RIM)
                .boxed()
                .sorted(Comparator.comparingDouble(ends::position))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double position(int rank) {
        return rank < onRim.length ? ends.position(onRim[rank]) : ends.position(onRim[0]) + Rim.SIDES;
    }

    /** How much of the surface's open border it would need, where no edge is. */
    double openLength() {
        double length = complement && onRim.length == 0 ? rim.openLength(0, Rim.SIDES) : 0;
        for (int rank = complement ? 1 : 0; rank < onRim.length; rank += 2) {
            length += rim.openLength(position(rank), position(rank + 1));
        }
        return length;
    }

    /** Each runs the way that most of its edges do. */
    List<List<NurbsCurve>> loops() {
        List<List<NurbsCurve>> loops = new ArrayList<>();
        if (complement && onRim.length == 0) {
            loops.add(rim.walk(0, Rim.SIDES));
        }
        int[] ranks = new int[2 * curves.size()];
        for (int rank = 0; rank < onRim.length; rank++) {
            ranks[onRim[rank]] = rank;
        }
        boolean[] used = new boolean[curves.size()];
        for (int first = 0; first < used.length; first++) {
            List<NurbsCurve> loop = new ArrayList<>();
            double agreement = 0;
            for (int entry = 2 * first; !used[entry / 2]; ) {
                boolean forwards = entry % 2 == 0;
                used[entry / 2] = true;
                loop.add(forwards ? curves.get(entry / 2) : reversed(curves.get(entry / 2)));
                agreement += (forwards ? 1 : -1) * ends.length(entry / 2);
                int exit = entry ^ 1;
                entry = ends.partner(exit) == Ends.RIM ? alongRim(ranks[exit], loop) : ends.partner(exit);
            }
            if (loop.stream().mapToInt(curve -> curve.knots().count() - 1).sum() > 2
                    || (loop.size() == 1 && loop.get(0).knots().degree() == 2)) {
                loops.add(agreement < 0 ? reversed(loop) : loop);
            }
        }
        return loops;
    }

    /** Adds the stretch that meets an end, and returns the end at which it is left. */
    private int alongRim(int rank, List<NurbsCurve> loop) {
        if ((rank % 2 == 1) == complement) {
            loop.addAll(rim.walk(position(rank), position(rank + 1)));
            return onRim[(rank + 1) % onRim.length];
        }
        int before = Math.floorMod(rank - 1, onRim.length);
        loop.addAll(reversed(rim.walk(position(before), position(before + 1))));
        return onRim[before];
    }

    private static List<NurbsCurve> reversed(List<NurbsCurve> chain) {
        return IntStream.range(0, chain.size())
                .mapToObj(i -> reversed(chain.get(chain.size() - 1 - i)))
                .toList();
    }

    private static NurbsCurve reversed(NurbsCurve curve) {
        double[] knots = curve.knots().toArray();
        double[] mirrored = new double[knots.length];
        Arrays.setAll(mirrored, i -> 0 - knots[knots.length - 1 - i]);
        double[] points = curve.homogeneous();
        double[] backwards = new double[points.length];
        Arrays.setAll(backwards, i -> points[points.length - 4 - i / 4 * 4 + i % 4]);
        return NurbsCurve.rational(Knots.of(curve.knots().degree(), mirrored), backwards);
    }

    /** The area in the domain that a loop has on its left: negative if it runs clockwise. */
    static double signedArea(List<NurbsCurve> loop) {
        NurbsCurve last = loop.get(loop.size() - 1);
        Point reached = last.pointAt(last.knots().end());
        double origin = reached.x();
        double area = 0;
        for (NurbsCurve curve : loop) {
            double[] breaks = curve.knots().breakpoints();
            Point start = curve.pointAt(breaks[0]);
            area += ((start.x() + reached.x()) / 2 - origin) * (start.y() - reached.y());
            for (int i = 1; i < breaks.length; i++) {
                double from = breaks[i - 1];
                double width = breaks[i] - from;
                area += width
                        * Rule.GAUSS.integrate(
                                s -> (curve.pointAt(from + s * width).x() - origin)
                                        * curve.derivativeAt(from + s * width).y());
            }
            reached = curve.pointAt(curve.knots().end());
        }
        return area;
    }

    private static final class Rule {
        /** Exact on the fitted pieces. */
        static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6, 0, 1);
    }
}
