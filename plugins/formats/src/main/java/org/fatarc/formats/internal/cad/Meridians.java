package org.fatarc.formats.internal.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** Profiles in the plane of x and z, to be turned about z. */
final class Meridians {
    /** Of a profile's size: it must pass the axis by more than this to cross it. */
    private static final double ON_AXIS = 1e-6;

    private Meridians() {}

    static double radius(Point local) {
        return Math.sqrt(local.x() * local.x() + local.y() * local.y());
    }

    /** The radius and the height of each sample. */
    static List<Point> of(Axes axes, Outline outline) {
        return outline.samples().stream()
                .map(axes::local)
                .map(local -> Point.of(radius(local), local.z()))
                .toList();
    }

    static NurbsCurve arc(double centre, double radius, Range angles) {
        return Primitives.arc(
                Point.of(centre, 0, 0), Point.of(radius, 0, 0), Point.of(0, 0, radius), angles.from(), angles.to());
    }

    /** The part of a circle that has positive x, upwards from the axis to the axis. */
    static NurbsCurve bow(double centre, double radius) {
        double half = StrictMath.acos(-centre / radius);
        return pinned(arc(centre, radius, new Range(-half, half)), 1e-12);
    }

    /** Ends that miss the axis by a share of the size are put on it. */
    private static NurbsCurve pinned(NurbsCurve profile, double share) {
        double[] points = profile.homogeneous();
        for (int i : new int[] {0, profile.knots().count() - 1}) {
            if (radius(profile.controlPoint(i)) <= share * profile.hull().diagonal()) {
                Arrays.fill(points, 4 * i, 4 * i + 2, 0);
            }
        }
        return NurbsCurve.rational(profile.knots(), points);
    }

    /** Of the parts between a profile's crossings of the axis, the one that the points lie on. */
    static NurbsCurve oneSide(NurbsCurve profile, List<Point> points) {
        List<Double> cuts = crossings(profile);
        if (cuts.isEmpty()) {
            return profile;
        }
        SplineParts whole = new SplineParts(profile);
        double first = profile.knots().start();
        double last = profile.knots().end();
        if (whole.isClosed() && cuts.size() % 2 == 0) {
            cuts.add(cuts.get(0) + (last - first));
        } else {
            cuts.add(0, first);
            cuts.add(last);
        }
        List<NurbsCurve> parts = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            parts.add(pinned(Splines.clamped(whole.between(cuts.get(i - 1), cuts.get(i))), 1e-12));
        }
        // Mirror images fit alike; then the part on the side of x is meant.
        double doubt = ON_AXIS * profile.hull().diagonal();
        return parts.stream()
                .min(Comparator.comparingDouble(
                        part -> miss(part, points) + (part.hull().max().x() > doubt ? 0 : doubt)))
                .orElseThrow();
    }

    private static List<Double> crossings(NurbsCurve profile) {
        double onAxis = ON_AXIS * profile.hull().diagonal();
        List<Double> cuts = new ArrayList<>();
        double before = 0;
        double side = 0;
        for (double t : SplineParts.stations(profile, 4 * profile.knots().degree())) {
            double x = profile.pointAt(t).x();
            if (Math.abs(x) > onAxis) {
                if (x * side < 0) {
                    cuts.add(SplineParts.root(at -> profile.pointAt(at).x(), before, t));
                }
                before = t;
                side = x;
            }
        }
        return cuts;
    }

    private static double miss(NurbsCurve part, List<Point> points) {
        double side = Math.signum(part.hull().min().x() + part.hull().max().x());
        SplineParts search = new SplineParts(part);
        double worst = 0;
        for (int i = 0; i < points.size(); i += 1 + points.size() / 16) {
            Point point = Point.of(side * points.get(i).x(), 0, points.get(i).y());
            worst = Math.max(worst, part.pointAt(search.nearest(point)).distanceTo(point));
        }
        return worst;
    }
}
