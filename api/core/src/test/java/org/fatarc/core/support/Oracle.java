package org.fatarc.core.support;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Footprint;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.support.TrueSet.Foot;

/** Checks a result against its promise, with no code of the kernel. Each fault is a line that starts with its kind. */
public final class Oracle {
    /** Where arcs are sampled: the ends, and about where an arc through three points of a curve strays most. */
    private static final double[] SAMPLES = {-1, -0.58, 0.1, 0.58, 1};

    private final Problem problem;
    private final TrueSet trueSet;
    private final List<Place> truePoints;
    private final double contact;

    /** The rounding of the oracle's own distances. */
    private final double noise;

    public Oracle(Problem problem) {
        this(problem, false);
    }

    /** Grazing says that a curve is tangent to a border, to within about the contact distance. */
    Oracle(Problem problem, boolean grazing) {
        this.problem = problem;
        trueSet = new TrueSet(problem, grazing);
        truePoints = trueSet.points();
        Box hull = problem.hull();
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            largest =
                    Math.max(largest, Math.max(-hull.min().get(axis), hull.max().get(axis)));
        }
        contact = Math.min(problem.tolerance(), 1e-12 * largest);
        noise = 1e-15 * hull.diagonal();
    }

    public int truePointCount() {
        return truePoints.size();
    }

    public List<String> faults(Result result) {
        List<String> faults = new ArrayList<>();
        List<ArcShape> shapes = ArcShape.allOf(result);
        truePoints.stream()
                .filter(place -> !isCovered(place, shapes, result))
                .findFirst()
                .ifPresent(place -> faults.add("missed: the true point " + place));
        shapes.stream()
                .filter(this::strays)
                .findFirst()
                .ifPresent(shape -> faults.add("astray: no true point near part of " + shape.arc));
        shapes.stream()
                .filter(shape -> !footprintsFit(shape.arc))
                .findFirst()
                .ifPresent(shape -> faults.add("footprint: " + shape.arc.footprints() + " of " + shape.arc));
        for (ArcCurve curve : result.curves()) {
            checkForm(curve, faults);
        }
        for (FatPoint point : result.points()) {
            if (!(point.bound() <= problem.tolerance())) {
                faults.add("loose: " + point);
            }
            if (!trueSet.comesNear(Place.of(point.at()), point.bound() + noise, contact, List.of())) {
                faults.add("astray: no true point near " + point);
            }
        }
        return faults;
    }

    private boolean isCovered(Place place, List<ArcShape> shapes, Result result) {
        return shapes.stream().anyMatch(shape -> shape.holds(place, noise))
                || result.points().stream().anyMatch(point -> place.distanceTo(point.at()) <= point.bound() + noise)
                || result.overlaps().stream().anyMatch(overlap -> place.distanceTo(overlap.box()) <= noise)
                || result.unresolved().stream().anyMatch(left -> place.distanceTo(left.box()) <= noise);
    }

    private boolean strays(ArcShape shape) {
        for (double t : SAMPLES) {
            List<Foot> hints =
                    shape.arc.footprints().stream().map(print -> hint(print, t)).toList();
            if (!trueSet.comesNear(shape.at(t), shape.arc.bound() + noise, contact, hints)) {
                return true;
            }
        }
        return false;
    }

    private Foot hint(Footprint print, double t) {
        Point end = t < 0 ? print.start() : print.end();
        double share = Math.abs(t);
        return new Foot(
                surfaceOf(print),
                (1 - share) * print.mid().x() + share * end.x(),
                (1 - share) * print.mid().y() + share * end.y());
    }

    private Evaluator surfaceOf(Footprint print) {
        return trueSet.inputs().get(print.input()).get(print.object());
    }

    private boolean footprintsFit(FatArc arc) {
        List<Integer> inputs = arc.footprints().stream().map(Footprint::input).toList();
        return inputs.equals(problem.planes().isEmpty() ? List.of(0, 1) : List.of(0))
                && arc.footprints().stream()
                        .allMatch(print -> fits(surfaceOf(print), print.start(), arc.start())
                                && fits(surfaceOf(print), print.mid(), arc.mid())
                                && fits(surfaceOf(print), print.end(), arc.end()));
    }

    private boolean fits(Evaluator surface, Point parameters, Point point) {
        for (int axis = 0; axis < 2; axis++) {
            if (parameters.get(axis) < surface.knots(axis).start()
                    || parameters.get(axis) > surface.knots(axis).end()) {
                return false;
            }
        }
        return surface.at(parameters.x(), parameters.y()).distanceTo(point) <= 2 * problem.tolerance();
    }

    private void checkForm(ArcCurve curve, List<String> faults) {
        List<FatArc> arcs = curve.arcs();
        if (!arcs.stream().allMatch(arc -> arc.bound() >= 0 && arc.bound() <= problem.tolerance())) {
            faults.add("loose: the bound " + curve.bound() + " of a " + curve);
        }
        for (int i = 1; i < arcs.size(); i++) {
            if (!arcs.get(i - 1).end().equals(arcs.get(i).start())) {
                faults.add("gap: before " + arcs.get(i));
            }
        }
        boolean levelled = problem.planes().isEmpty()
                ? curve.level().isEmpty()
                : problem.planes().stream()
                        .anyMatch(plane -> plane.d() == curve.level().orElse(Double.NaN));
        if (!levelled) {
            faults.add("level: " + curve.level());
        }
    }
}
