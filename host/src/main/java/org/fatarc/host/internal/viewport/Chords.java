package org.fatarc.host.internal.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.fatarc.core.FatArc;
import org.fatarc.core.Knots;

/** Curves as chains of chords that are fine enough for a focus. */
final class Chords {
    private static final int MAX_HALVINGS = 52;

    private final Focus focus;
    private final DoubleFunction<Vec> curve;
    private final List<Vec> chain = new ArrayList<>();

    private Chords(Focus focus, DoubleFunction<Vec> curve) {
        this.focus = focus;
        this.curve = curve;
    }

    /** The stations must be so close that a chord's middle shows how far it strays. */
    static List<Vec> of(DoubleFunction<Vec> curve, double[] stations, Focus focus) {
        Chords chords = new Chords(focus, curve);
        chords.chain.add(curve.apply(stations[0]));
        for (int i = 1; i < stations.length; i++) {
            chords.extend(stations[i - 1], stations[i], curve.apply(stations[i]), 0);
        }
        return chords.chain;
    }

    static List<Vec> of(Vec start, Vec end, Focus focus) {
        if (!Focus.isTooLong(start, end, focus.deviationAlong(start, end))) {
            return List.of(start, end);
        }
        return of(share -> start.towards(end, share), new double[] {0, 1}, focus);
    }

    static List<Vec> of(FatArc arc, Focus focus) {
        double turn = arc.turn();
        if (turn == 0) {
            return of(Vec.of(arc.start()), Vec.of(arc.end()), focus);
        }
        double[] stations = divide(new double[] {0, 1}, (int) Math.ceil(turn / 0.5));
        return of(share -> Vec.of(arc.pointAt(share)), stations, focus);
    }

    /** Stations for a spline: enough on each span for all the bends that its degree allows, unless spans abound. */
    static double[] stations(Knots knots) {
        double[] breakpoints = knots.breakpoints();
        return divide(breakpoints, Math.max(1, Math.min(2 * knots.degree() - 1, 400 / breakpoints.length)));
    }

    static double[] divide(double[] ends, int parts) {
        double[] stations = new double[(ends.length - 1) * parts + 1];
        for (int i = 0; i < stations.length; i++) {
            double from = ends[i / parts];
            stations[i] = i % parts == 0 ? from : from + (ends[i / parts + 1] - from) * (i % parts) / parts;
        }
        return stations;
    }

    static void draw(List<Vec> chain, Geometry.Builder lines) {
        for (int i = 0; i < chain.size(); i++) {
            lines.vertex(chain.get(i));
            if (i > 0) {
                lines.close();
            }
        }
    }

    static void drawEdges(Bounds box, Geometry.Builder lines) {
        List<Vec> corners = box.corners();
        for (int corner = 0; corner < 8; corner++) {
            for (int bit = 1; bit < 8; bit *= 2) {
                if ((corner & bit) == 0) {
                    draw(of(corners.get(corner), corners.get(corner | bit), lines.focus), lines);
                }
            }
        }
    }

    private void extend(double from, double to, Vec end, int halvings) {
        Vec start = chain.get(chain.size() - 1);
        double half = from + (to - from) / 2;
        Vec middle = curve.apply(half);
        double allowed = focus.deviationAlong(start, end);
        boolean coarse = middle.distanceTo(start, end) > allowed || Focus.isTooLong(start, end, allowed);
        if (coarse && halvings < MAX_HALVINGS && from < half && half < to) {
            extend(from, half, middle, halvings + 1);
            extend(half, to, end, halvings + 1);
        } else {
            chain.add(end);
        }
    }
}
