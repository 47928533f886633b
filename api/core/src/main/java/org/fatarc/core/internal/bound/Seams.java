package org.fatarc.core.internal.bound;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.NurbsCurve;

/**
 * Rolls pieces up again: cuts them at the seams, and moves the parts into the domain. What runs along a seam or lies at
 * a pole is left out; the {@link Rim} brings it back on the side where the face is.
 */
final class Seams {
    private static final int SAMPLES = 16;

    /** A piece that passes a seam by less than this share of a period only touches it. */
    private static final double TOUCH = 1e-11;

    private Seams() {}

    static List<NurbsCurve> rolledUp(List<Bezier> pieces, Chart chart, Slack slack) {
        List<NurbsCurve> curves = new ArrayList<>();
        List<Bezier> run = new ArrayList<>();
        for (Bezier part : cut(cut(pieces, chart, 0), chart, 1)) {
            Bezier piece = part.shifted(-period(part, chart, 0), -period(part, chart, 1));
            if (hugsBorder(piece, chart, slack)) {
                continue;
            }
            if (!run.isEmpty() && !piece.continues(run.get(run.size() - 1))) {
                curves.add(Bezier.joined(run, chart));
                run.clear();
            }
            run.add(piece);
        }
        if (!run.isEmpty()) {
            curves.add(Bezier.joined(run, chart));
        }
        return curves;
    }

    private static double period(Bezier piece, Chart chart, int axis) {
        return chart.isClosed(axis) ? Math.floor((piece.at(axis, 0.3) + piece.at(axis, 0.6)) / 2) : 0;
    }

    private static List<Bezier> cut(List<Bezier> pieces, Chart chart, int axis) {
        if (!chart.isClosed(axis)) {
            return pieces;
        }
        List<Bezier> parts = new ArrayList<>();
        for (Bezier piece : pieces) {
            Bezier rest = piece;
            double done = 0;
            for (double s : crossings(piece, axis)) {
                if (s > done && s < 1) {
                    List<Bezier> halves = rest.split((s - done) / (1 - done));
                    parts.add(halves.get(0));
                    rest = halves.get(1);
                    done = s;
                }
            }
            parts.add(rest);
        }
        return parts;
    }

    private static List<Double> crossings(Bezier piece, int axis) {
        List<Double> found = new ArrayList<>();
        for (double seam = Math.ceil(piece.least(axis) + TOUCH); seam < piece.most(axis) - TOUCH; seam++) {
            double level = seam;
            double before = 0;
            double side = 0;
            int samples = piece.degree() == 1 ? 1 : SAMPLES * piece.degree();
            for (int i = 0; i <= samples; i++) {
                double s = i / (double) samples;
                double height = piece.at(axis, s) - level;
                if (Math.abs(height) > TOUCH) {
                    if (height * side < 0) {
                        found.add(Zeros.between(at -> piece.at(axis, at) - level, before, s, 1e-15));
                    }
                    before = s;
                    side = height;
                }
            }
        }
        found.sort(null);
        return found;
    }

    private static boolean hugsBorder(Bezier piece, Chart chart, Slack slack) {
        for (int side = 0; side < 4; side++) {
            int axis = side / 2;
            int end = side % 2;
            double depth = end == 0 ? piece.most(axis) : 1 - piece.least(axis);
            if (chart.border(axis, end) != Chart.Border.OPEN && depth * chart.extent(axis) <= slack.fit()) {
                return true;
            }
        }
        return false;
    }
}
