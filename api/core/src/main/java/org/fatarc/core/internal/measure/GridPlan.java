package org.fatarc.core.internal.measure;

import static org.fatarc.core.internal.measure.SurfaceSampler.ALONG_U;
import static org.fatarc.core.internal.measure.SurfaceSampler.ALONG_V;
import static org.fatarc.core.internal.measure.SurfaceSampler.POINT;
import static org.fatarc.core.internal.measure.SurfaceSampler.vector;

import java.util.List;
import org.fatarc.core.internal.measure.GridAxis.Keep;
import org.fatarc.core.internal.measure.GridAxis.Line;
import org.fatarc.core.internal.numeric.Vectors;

/** Chooses the parameter lines of a tessellation. Lines run right across the surface, so the grid has no cracks. */
final class GridPlan {
    /** Directions that differ by more than this many radians meet in a crease. */
    static final double CREASE_ANGLE = 0.02;

    /** Curvature varies along a chord, so aim somewhat closer than asked. */
    private static final double AIM = 0.7;

    private static final double FINEST_DEVIATION = 1e-14;
    private static final int MAX_PROBES = 40_000;
    private static final int MAX_REFINEMENTS = 12;

    final GridAxis u;
    final GridAxis v;
    final List<Line> columns;
    final List<Line> rows;

    /** The deviation asked for, or the larger one to which the cap on cells led. */
    final double deviation;

    GridPlan(SurfaceSampler sampler, double wanted, int maxCells) {
        u = new GridAxis(sampler.u);
        v = new GridAxis(sampler.v);
        double local = Math.max(FINEST_DEVIATION, AIM * wanted / sampler.net.unit);
        probe(sampler);
        boolean growing = true;
        for (int round = 0; growing && round < MAX_REFINEMENTS; round++) {
            if ((long) u.probeCount() * v.probeCount() > Math.min(MAX_PROBES, 4L * maxCells)) {
                break;
            }
            boolean finerU = u.refine(local);
            growing = v.refine(local) || finerU;
            probe(sampler);
        }
        Keep keep = affordable(local, maxCells);
        double coarsening = 1;
        while (cells(keep, local * coarsening) > maxCells) {
            coarsening *= 1.2;
        }
        columns = u.lines(keep, local * coarsening);
        rows = v.lines(keep, local * coarsening);
        deviation = coarsening == 1 ? wanted : local * coarsening * sampler.net.unit / AIM;
    }

    /** Knots are kept unless they would use up the cells that the curvature needs. */
    private Keep affordable(double deviation, int maxCells) {
        for (Keep keep : List.of(Keep.KNOTS, Keep.CREASES)) {
            if (cells(keep, deviation) <= maxCells || 4 * cells(keep, Double.POSITIVE_INFINITY) <= maxCells) {
                return keep;
            }
        }
        return Keep.ENDS;
    }

    private double cells(Keep keep, double deviation) {
        return u.stripCount(keep, deviation) * v.stripCount(keep, deviation);
    }

    private void probe(SurfaceSampler sampler) {
        Station[] across = u.probeStations();
        Station[] up = v.probeStations();
        double[] below = {};
        for (int j = 0; j < up.length; j++) {
            double[] row = sampler.row(across, up[j]);
            for (int i = 0; i < across.length; i++) {
                double twist = 0;
                double aspect = 1;
                if (i > 0 && j > 0 && u.width(i - 1) > 0 && v.width(j - 1) > 0) {
                    twist = twist(below, row, i);
                    aspect = u.width(i - 1) / v.width(j - 1);
                }
                // On m by n cells the twist falls to twist / mn, which is at most the mean of these two shares.
                if (i > 0) {
                    note(u, i - 1, row, i - 1, row, i, ALONG_U, twist * aspect);
                }
                if (j > 0) {
                    note(v, j - 1, below, i, row, i, ALONG_V, twist / aspect);
                }
            }
            below = row;
        }
    }

    private static void note(
            GridAxis axis, int gap, double[] rowA, int a, double[] rowB, int b, int derivative, double twist) {
        double[] leaving = Vectors.unit(vector(rowA, a, derivative));
        double[] arriving = Vectors.unit(vector(rowB, b, derivative));
        if (axis.width(gap) == 0) {
            double kink = angle(leaving, arriving);
            if (kink > CREASE_ANGLE) {
                axis.noteCrease(gap);
            }
            // If the cap leaves this knot out, its kink counts as a bend spread over a span.
            axis.noteBend(gap, Vectors.length(vector(rowA, a, derivative)) * kink / 4);
            return;
        }
        double[] chord = Vectors.minus(vector(rowB, b, POINT), vector(rowA, a, POINT));
        double[] along = Vectors.unit(chord);
        double sagitta = Vectors.length(chord) * (angle(leaving, along) + angle(along, arriving)) / 8;
        // Each direction may use half of the deviation.
        axis.noteBend(gap, 2 * sagitta + twist);
    }

    /** How far the middle of a twisted quadrilateral lies from its diagonals. */
    private static double twist(double[] below, double[] row, int i) {
        double[] rising = Vectors.minus(vector(row, i, POINT), vector(below, i - 1, POINT));
        double[] falling = Vectors.minus(vector(below, i, POINT), vector(row, i - 1, POINT));
        double[] side = Vectors.minus(vector(row, i, POINT), vector(below, i, POINT));
        return Math.abs(Vectors.dot(side, Vectors.unit(Vectors.cross(rising, falling)))) / 2;
    }

    /** Nearly the angle between two unit vectors. */
    static double angle(double[] a, double[] b) {
        return Vectors.length(Vectors.minus(a, b));
    }
}
