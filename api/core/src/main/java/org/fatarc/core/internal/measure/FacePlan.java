package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.internal.measure.Polygons.Spot;

/** Chooses the vertices of a face's tessellation: its surface's grid, and chords of its loops. */
final class FacePlan {
    /** A grid point this near a loop's point, in cells, would only make slivers. */
    private static final double CLEARANCE = 0.1;

    private static final int MAX_RETRIES = 10;

    final FaceAxis u;
    final FaceAxis v;
    final List<List<Spot>> loops;
    final Polygons region;

    /** The deviation asked for, or the larger one to which the cap led. */
    final double deviation;

    private FacePlan(Face face, SurfaceSampler sampler, double[] window, double wanted, int maxCells) {
        GridPlan grid = new GridPlan(sampler, wanted, maxCells);
        deviation = grid.deviation;
        u = new FaceAxis(sampler.u, grid.columns, window[0], window[1]);
        v = new FaceAxis(sampler.v, grid.rows, window[2], window[3]);
        LoopChords chords = new LoopChords(face.surface(), u, v, deviation);
        loops = face.loops().stream().map(chords::of).toList();
        region = new Polygons(loops, v.strips());
    }

    /** The loops keep a few points each, whatever the cap. */
    static FacePlan of(Face face, SurfaceSampler sampler, double wanted, int maxTriangles) {
        double[] window = window(face);
        double share = (window[1] - window[0]) / sampler.u.length() * (window[3] - window[2]) / sampler.v.length();
        int cells = (int) Math.max(1, maxTriangles / 2.0 / Math.max(1.0 / 16, share));
        // A plane's grid is within any cap, so the first chords must be of a size that can be counted.
        double finest = face.hull().diagonal() * share / maxTriangles / maxTriangles;
        FacePlan plan = new FacePlan(face, sampler, window, Math.max(wanted, finest), cells);
        for (int retry = 0; retry < MAX_RETRIES && plan.triangles() > maxTriangles; retry++) {
            double excess = plan.triangles() / maxTriangles;
            FacePlan coarser =
                    new FacePlan(face, sampler, window, plan.deviation * Math.max(1.5, excess), Math.max(1, (int)
                            (cells / Math.max(1.5, excess))));
            if (coarser.triangles() >= plan.triangles()) {
                break;
            }
            cells = (int) (cells / Math.max(1.5, excess));
            plan = coarser;
        }
        return plan;
    }

    /** The range of u and of v that holds the face. */
    private static double[] window(Face face) {
        Box hull = face.loops().stream()
                .flatMap(List::stream)
                .map(NurbsCurve::hull)
                .reduce(Box::union)
                .orElseThrow();
        double[] window = new double[4];
        for (int i = 0; i < 4; i++) {
            Knots knots = i < 2 ? face.surface().knotsU() : face.surface().knotsV();
            window[i] = FaceBox.clamped(knots, (i % 2 == 0 ? hull.min() : hull.max()).get(i / 2));
        }
        return window;
    }

    /** Two for each point inside and one for each on a loop, about. */
    private double triangles() {
        return 2.0 * (u.strips() - 1) * (v.strips() - 1)
                + loops.stream().mapToInt(loop -> loop.size() + 1).sum()
                - 4;
    }

    Delaunay triangulate() {
        int width = u.strips() + 1;
        BitSet crowded = new BitSet();
        for (List<Spot> loop : loops) {
            for (Spot spot : loop) {
                int i = (int) Math.round(spot.x());
                int j = (int) Math.round(spot.y());
                if (Math.abs(spot.x() - i) + Math.abs(spot.y() - j) < CLEARANCE) {
                    crowded.set(j * width + i);
                }
            }
        }
        List<Spot> inner = new ArrayList<>();
        List<List<Spot>> chains = new ArrayList<>(loops);
        for (int j = 1; j < v.strips(); j++) {
            for (int i = 1; i < u.strips(); i++) {
                if (!crowded.get(j * width + i) && region.contains(i, j)) {
                    inner.add(new Spot(i, j));
                }
            }
        }
        IntStream.range(1, u.strips())
                .filter(i -> u.isCrease(i))
                .forEachOrdered(i -> chains.add(List.of(new Spot(i, 0), new Spot(i, v.strips()))));
        IntStream.range(1, v.strips())
                .filter(j -> v.isCrease(j))
                .forEachOrdered(j -> chains.add(List.of(new Spot(0, j), new Spot(u.strips(), j))));
        return Delaunay.of(Polygons.uncrossed(chains), inner, region, u.strips(), v.strips());
    }
}
