package org.fatarc.core.internal.join;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.internal.trace.Precision;
import org.jspecify.annotations.Nullable;

/** Fits a curve again, from its spine if it has one. Where nothing better is proven, its own arcs stand. */
public final class Refit {
    /** The share of the tolerance that a spline's joints may move by when it is made C1. */
    private static final double JOINTS = 1.0 / 64;

    /** Arcs between two bridges and their course, or a bridge. */
    private record Part(List<FatArc> arcs, @Nullable Course course) {}

    private final List<FatArc> arcs;
    private final Precision precision;
    private final List<Part> parts = new ArrayList<>();

    public Refit(ArcCurve curve, double tolerance) {
        if (!(tolerance >= 0 && tolerance < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException("a tolerance cannot be " + tolerance);
        }
        arcs = curve.arcs();
        precision =
                (arcs instanceof SpinedArcs spined ? spined.precision : Courses.around(arcs)).withTolerance(tolerance);
        for (int from = 0, to = 0, spine = 0; from < arcs.size(); from = to) {
            while (to < arcs.size() && !arcs.get(to).isBridge()) {
                to++;
            }
            List<FatArc> part = arcs.subList(from, to);
            boolean closed = curve.isClosed() && part.size() == arcs.size();
            if (part.isEmpty()) {
                parts.add(new Part(List.of(arcs.get(to++)), null));
            } else if (arcs instanceof SpinedArcs spined) {
                parts.add(new Part(part, Courses.ofSpine(spined.spines.get(spine++), closed, precision)));
            } else {
                // Points that coincide fix no circle, so such an arc cannot be measured against.
                boolean sound = part.stream().allMatch(arc -> Double.isFinite(Bow.rounding(arc, precision.frame)));
                parts.add(new Part(part, sound ? Courses.ofArcs(part, closed, precision) : null));
            }
        }
    }

    public NurbsCurve spline() {
        if (precision.frame.dimension() > 3) {
            throw new InvalidInputException("a curve in more than three variables has no spline");
        }
        Course only = parts.size() == 1 ? parts.get(0).course : null;
        Round round = only == null ? null : Round.of(only);
        List<FatArc> exact = round == null ? arcs : round.whole();
        if (exact.size() == 1 && exact.get(0).turn() == 0) {
            FatArc line = within(exact).get(0);
            double length = Math.max(line.length(), Double.MIN_NORMAL);
            return NurbsCurve.of(
                    Knots.of(1, 0, 0, length, length),
                    Stream.of(line.start(), line.end())
                            .map(CubicChain::inSpace)
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
        }
        NurbsCurve cubic = round == null ? cubic() : null;
        return cubic == null ? RationalArcs.of(within(exact)) : cubic;
    }

    private @Nullable NurbsCurve cubic() {
        // The control points' rounding into the model, and that of their powers and of the joints' test.
        double within = (1 - JOINTS) * precision.tolerance - 64 * precision.frame.rounding();
        CubicChain chain = new CubicChain(arcs.get(0).start(), precision.frame, JOINTS * precision.tolerance / UP);
        for (Part part : parts) {
            Point end = part.arcs.get(part.arcs.size() - 1).end();
            if (part.arcs.get(0).isBridge()) {
                chain.addSegment(end);
                continue;
            }
            List<Cubic> cubics = part.course != null && within > 0 ? fewest(part.course, within) : List.of();
            if (cubics.isEmpty()) {
                return null;
            }
            cubics.forEach(chain::add);
            chain.endAt(end);
        }
        NurbsCurve curve = chain.curve();
        boolean wasteful = !(arcs instanceof SpinedArcs) && curve.knots().count() > 4 * arcs.size() + 4;
        return wasteful ? null : curve;
    }

    /** Ending pieces where the curvature jumps pays at fine tolerances, and not at coarse ones. */
    private static List<Cubic> fewest(Course course, double within) {
        List<Cubic> across = Hermite.along(course, Link.Turn.CORNER, within);
        boolean bends = course.links.stream().anyMatch(link -> link.turn() == Link.Turn.BEND);
        List<Cubic> cut = bends ? Hermite.along(course, Link.Turn.BEND, within) : List.of();
        return across.isEmpty() || (!cut.isEmpty() && cut.size() <= across.size()) ? cut : across;
    }

    public List<FatArc> smoothed() {
        List<FatArc> smoothed = new ArrayList<>();
        for (Part part : parts) {
            List<FatArc> found = part.course == null ? List.of() : new Stretches(part.course).smoothed();
            smoothed.addAll(found.isEmpty() ? within(part.arcs) : found);
        }
        return smoothed;
    }

    public List<List<FatArc>> stretches() {
        List<List<FatArc>> stretches = new ArrayList<>();
        for (Part part : parts) {
            List<List<FatArc>> found = part.course == null ? List.of() : new Stretches(part.course).arcs();
            stretches.addAll(
                    found.isEmpty() ? within(part.arcs).stream().map(List::of).toList() : found);
        }
        return stretches;
    }

    private List<FatArc> within(List<FatArc> standing) {
        if (standing.stream().anyMatch(arc -> arc.bound() > precision.modelTolerance)) {
            throw new InvalidInputException(
                    "the curve is not known to within " + precision.modelTolerance + "; compute it at that tolerance");
        }
        return standing;
    }
}
