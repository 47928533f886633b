package org.fatarc.core.internal.join;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.FatArc;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** Fits pairs of arcs that share a tangent, and have the course's tangents at their ends. */
final class Biarcs {
    private Biarcs() {}

    /** Tangent-continuous arcs for a course without corners, between two end tangents. None if that fails. */
    static List<FatArc> along(Course course, double[] leaving, double[] arriving) {
        ArcGauge gauge = new ArcGauge(course.precision);
        List<Course> laps = course.cutAtJumps(course.speck);
        List<FatArc> arcs = new ArrayList<>();
        double[] tangent = leaving;
        for (int i = 0; i < laps.size(); i++) {
            Course lap = laps.get(i);
            double[] next = i == laps.size() - 1 ? arriving : lap.tangentAt(lap.length());
            List<List<FatArc>> pairs =
                    Strides.cover(lap, tangent, next, 3, (first, last) -> pair(lap, gauge, first, last));
            if (pairs.isEmpty()) {
                return List.of();
            }
            pairs.forEach(arcs::addAll);
            tangent = next;
        }
        return arcs;
    }

    /** Of all such pairs, the one whose four tangent legs are equally long. It lies in any plane that holds the data. */
    private static Strides.@Nullable Trial<List<FatArc>> pair(
            Course course, ArcGauge gauge, Strides.Tip first, Strides.Tip last) {
        double[] start = first.station().at();
        double[] end = last.station().at();
        double[] chord = Vectors.sum(end, -1, start);
        double square = Vectors.dot(chord, chord);
        double along = Vectors.dot(chord, first.tangent()) + Vectors.dot(chord, last.tangent());
        double turn = Vectors.distance(first.tangent(), last.tangent());
        double leg = square / (along + Math.sqrt(along * along + turn * turn * square));
        double[] firstApex = Vectors.sum(start, leg, first.tangent());
        double[] lastApex = Vectors.sum(end, -leg, last.tangent());
        Station joint = Station.of(between(firstApex, lastApex, 0.5), course.frame);
        double from = first.position();
        double to = last.position();
        double cut = course.path.nearest(joint.at(), from, to);
        FatArc before =
                course.measure(gauge, first.station(), mid(start, firstApex, joint.at(), leg), joint, from, cut);
        FatArc after = course.measure(gauge, joint, mid(joint.at(), lastApex, end, leg), last.station(), cut, to);
        if (before == null || after == null) {
            return null;
        }
        double bound = Math.max(before.bound(), after.bound());
        return new Strides.Trial<>(List.of(before, after), bound * UP / course.precision.modelTolerance);
    }

    /** An arc's middle divides the way from its chord's middle to its apex as the cosine of half its turn to 1. */
    private static double[] mid(double[] start, double[] apex, double[] end, double leg) {
        double cosine = Vectors.distance(start, end) / (2 * leg);
        return between(between(start, end, 0.5), apex, cosine / (1 + cosine));
    }

    private static double[] between(double[] from, double[] to, double share) {
        return Vectors.sum(from, share, Vectors.sum(to, -1, from));
    }
}
