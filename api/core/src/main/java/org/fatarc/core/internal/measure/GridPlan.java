package org.fatarc.core.internal.measure;

import static org.fatarc.core.internal.measure.SurfaceSampler.ALONG_U;
import static org.fatarc.core.internal.measure.SurfaceSampler.ALONG_V;
import static org.fatarc.core.internal.measure.SurfaceSampler.POINT;
import static org.fatarc.core.internal.measure.SurfaceSampler.STRIDE;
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
        for (int round = 0; round < MAX_REFINEMENTS; round++) {
            if ((long) u.probeCount() * v.probeCount() > Math.min(MAX_PROBES, 4L * maxCells)) {
                break;
            }
            boolean finerU = u.refine(local);
            if (!v.refine(local) && !finerU) {
                break;
            }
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
        u.forgetBends();
        v.forgetBends();
        Station[] across = u.probeStations();
        Station[] up = v.probeStations();
        double[] widths = new double[across.length - 1];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = u.width(i);
        }
        double[] below = {};
        for (int j = 0; j < up.length; j++) {
            double[] row = sampler.row(across, up[j]);
            double height = j > 0 ? v.width(j - 1) : 0;
            for (int i = 0; i < across.length; i++) {
                note(below, row, i, j, i > 0 ? widths[i - 1] : 0, height);
            }
            below = row;
        }
    }

    /** Notes the bends of the two gaps that end at probe i, j. */
    private void note(double[] below, double[] row, int i, int j, double width, double height) {
        boolean cell = width > 0 && height > 0;
        double twist = cell ? twist(below, row, STRIDE * i) : 0;
        double aspect = cell ? width / height : 1;
        // On m by n cells the twist falls to twist / mn, which is at most the mean of these two shares.
        if (width > 0) {
            u.noteBend(i - 1, bend(row, STRIDE * (i - 1), row, STRIDE * i, ALONG_U) + twist * aspect);
        } else if (i > 0) {
            noteKnot(u, i - 1, vector(row, i - 1, ALONG_U), vector(row, i, ALONG_U));
        }
        if (height > 0) {
            v.noteBend(j - 1, bend(below, STRIDE * i, row, STRIDE * i, ALONG_V) + twist / aspect);
        } else if (j > 0) {
            noteKnot(v, j - 1, vector(below, i, ALONG_V), vector(row, i, ALONG_V));
        }
    }

    private static void noteKnot(GridAxis axis, int gap, double[] leaving, double[] arriving) {
        double kink = angle(Vectors.unit(leaving), Vectors.unit(arriving));
        if (kink > CREASE_ANGLE) {
            axis.noteCrease(gap);
        }
        // If the cap leaves this knot out, its kink counts as a bend spread over a span.
        axis.noteBend(gap, Vectors.length(leaving) * kink / 4);
    }

    /** Twice the sagitta between the samples at two offsets, since each direction may use half of the deviation. */
    private static double bend(double[] rowA, int a, double[] rowB, int b, int derivative) {
        double x = rowB[b + POINT] - rowA[a + POINT];
        double y = rowB[b + POINT + 1] - rowA[a + POINT + 1];
        double z = rowB[b + POINT + 2] - rowA[a + POINT + 2];
        return (swerve(x, y, z, rowA, a + derivative) + swerve(x, y, z, rowB, b + derivative)) / 4;
    }

    /** How far the end of a chord moves if the chord is turned into a tangent's direction. */
    private static double swerve(double x, double y, double z, double[] row, int tangent) {
        double squared =
                row[tangent] * row[tangent] + row[tangent + 1] * row[tangent + 1] + row[tangent + 2] * row[tangent + 2];
        double scale = squared == 0 ? 0 : Math.sqrt(x * x + y * y + z * z) / Math.sqrt(squared);
        return Vectors.length(x - scale * row[tangent], y - scale * row[tangent + 1], z - scale * row[tangent + 2]);
    }

    /** How far the middle of a twisted quadrilateral lies from its diagonals. The offset is that of its right side. */
    private static double twist(double[] below, double[] row, int offset) {
        int right = offset + POINT;
        int left = right - STRIDE;
        double risingX = row[right] - below[left];
        double risingY = row[right + 1] - below[left + 1];
        double risingZ = row[right + 2] - below[left + 2];
        double fallingX = below[right] - row[left];
        double fallingY = below[right + 1] - row[left + 1];
        double fallingZ = below[right + 2] - row[left + 2];
        double x = risingY * fallingZ - risingZ * fallingY;
        double y = risingZ * fallingX - risingX * fallingZ;
        double z = risingX * fallingY - risingY * fallingX;
        double length = Vectors.length(x, y, z);
        double side = (row[right] - below[right]) * x
                + (row[right + 1] - below[right + 1]) * y
                + (row[right + 2] - below[right + 2]) * z;
        return length == 0 ? 0 : Math.abs(side) / length / 2;
    }

    /** Nearly the angle between two unit vectors. */
    static double angle(double[] a, double[] b) {
        return Vectors.length(Vectors.minus(a, b));
    }
}
