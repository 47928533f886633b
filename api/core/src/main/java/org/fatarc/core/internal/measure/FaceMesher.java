package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Face;
import org.fatarc.core.internal.measure.Polygons.Spot;
import org.fatarc.core.internal.numeric.Vectors;

/** Lifts the triangles of a face's chart onto its surface, and closes its seams and poles. */
final class FaceMesher {
    private static final double WELD_DISTANCE = 1e-9;
    private static final double INSET = 1e-4;

    /** A loop that was fitted to a seam may stray from it by this share of a cell. */
    private static final double ASTRAY = 1e-3;

    private static final class Sample {
        final double[] point;
        final double[] normal;
        final double u;
        final double v;

        Sample(double[] point, double[] normal, double u, double v) {
            this.point = point;
            this.normal = normal;
            this.u = u;
            this.v = v;
        }
    }

    private final SurfaceSampler sampler;
    private final FacePlan plan;
    private final Delaunay chart;
    private final double weldDistance;
    private final List<Sample> vertices = new ArrayList<>();

    /** One more than the vertex of each spot, for each of the four sides that creases may give it. */
    private final int[] numbers;

    private final IntStream.Builder corners = IntStream.builder();
    private final IntStream.Builder outline = IntStream.builder();

    private FaceMesher(SurfaceSampler sampler, FacePlan plan) {
        this.sampler = sampler;
        this.plan = plan;
        chart = plan.triangulate();
        weldDistance = WELD_DISTANCE + sampler.net.noise();
        numbers = new int[4 * chart.spots.size()];
    }

    static Grid mesh(Face face, double deviation, int maxTriangles) {
        SurfaceSampler sampler = new SurfaceSampler(face.surface());
        FaceMesher mesher = new FaceMesher(sampler, FacePlan.of(face, sampler, deviation, maxTriangles));
        mesher.lift(face.isReversed());
        return mesher.grid(face.isReversed() ? -1 : 1);
    }

    private void lift(boolean reversed) {
        int[] spots = chart.corners;
        long[] edges = new long[spots.length];
        Arrays.setAll(edges, k -> edge(spots[k], spots[following(k)]));
        Arrays.sort(edges);
        for (int first = 0; first < spots.length; first += 3) {
            int[] three = new int[3];
            for (int k = 0; k < 3; k++) {
                three[k] = vertex(spots[first + k], first);
            }
            for (int k = 0; k < 3; k++) {
                int from = spots[first + k];
                int to = spots[following(first + k)];
                Spot a = chart.spots.get(from);
                Spot b = chart.spots.get(to);
                boolean border = Arrays.binarySearch(edges, edge(to, from)) < 0;
                if (isApart(three[k], three[(k + 1) % 3]) && (border ? !isSeam(a, b) : from < to && isCrease(a, b))) {
                    outline.add(three[k]).add(three[(k + 1) % 3]);
                }
            }
            if (isApart(three[0], three[1]) && isApart(three[1], three[2]) && isApart(three[2], three[0])) {
                corners.add(three[0]).add(three[reversed ? 2 : 1]).add(three[reversed ? 1 : 2]);
            }
        }
        if (spots.length == 0) {
            outlineLoops();
        }
    }

    /** A face too thin for any triangle is still seen by its edges. */
    private void outlineLoops() {
        for (List<Spot> loop : plan.loops) {
            for (int i = 0; i < loop.size(); i++) {
                vertices.add(sample(loop.get(i).x(), loop.get(i).y(), 0));
                if (i > 0) {
                    outline.add(vertices.size() - 2).add(vertices.size() - 1);
                }
            }
        }
    }

    private static int following(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    private static long edge(int from, int to) {
        return (long) from << 32 | to;
    }

    private boolean isApart(int a, int b) {
        return !Arrays.equals(vertices.get(a).point, vertices.get(b).point);
    }

    private boolean isCrease(Spot a, Spot b) {
        return (a.x() == b.x() && plan.u.isCrease(a.x())) || (a.y() == b.y() && plan.v.isCrease(a.y()));
    }

    /** Whether the face goes on smoothly beyond an edge, from the other end of the chart. */
    private boolean isSeam(Spot a, Spot b) {
        double x = (a.x() + b.x()) / 2;
        double y = (a.y() + b.y()) / 2;
        int width = plan.u.strips();
        int height = plan.v.strips();
        if (Math.abs(a.x() - b.x()) < ASTRAY && Math.min(x, width - x) < ASTRAY) {
            return joins(sample(0, y, 0), sample(width, y, 1))
                    && plan.region.contains(x < ASTRAY ? width - 2 * ASTRAY : 2 * ASTRAY, y);
        }
        return Math.abs(a.y() - b.y()) < ASTRAY
                && Math.min(y, height - y) < ASTRAY
                && joins(sample(x, 0, 0), sample(x, height, 2))
                && plan.region.contains(x, y < ASTRAY ? height - 2 * ASTRAY : 2 * ASTRAY);
    }

    private boolean joins(Sample a, Sample b) {
        return distance(a.point, b.point) <= 1000 * weldDistance
                && GridPlan.angle(a.normal, b.normal) <= GridPlan.CREASE_ANGLE;
    }

    /** The vertex at a spot for the triangle whose corners begin at an index. */
    private int vertex(int number, int first) {
        Spot spot = chart.spots.get(number);
        double x = 0;
        double y = 0;
        for (int k = first; k < first + 3; k++) {
            x += chart.spots.get(chart.corners[k]).x() - spot.x();
            y += chart.spots.get(chart.corners[k]).y() - spot.y();
        }
        int side = (x < 0 && (plan.u.isCrease(spot.x()) || spot.x() == plan.u.strips()) ? 1 : 0)
                + (y < 0 && (plan.v.isCrease(spot.y()) || spot.y() == plan.v.strips()) ? 2 : 0);
        if (numbers[4 * number + side] == 0) {
            vertices.add(welded(spot, side));
            numbers[4 * number + side] = vertices.size();
        }
        return numbers[4 * number + side] - 1;
    }

    /** All the points of a pole, and those on the two sides of a seam or a crease, take the coordinates of one. */
    private Sample welded(Spot spot, int side) {
        Sample own = sample(spot.x(), spot.y(), side);
        if (side == 0 && spot.x() > 0 && spot.y() > 0) {
            return own;
        }
        double x = spot.x() > 0 && distance(own.point, point(0, spot.y())) <= weldDistance ? 0 : spot.x();
        double y = spot.y() > 0 && distance(own.point, point(x, 0)) <= weldDistance ? 0 : spot.y();
        double[] shared = side == 0 && x == spot.x() && y == spot.y() ? own.point : point(x, y);
        return distance(own.point, shared) <= 2 * weldDistance ? new Sample(shared, own.normal, own.u, own.v) : own;
    }

    private double[] point(double x, double y) {
        Station column = station(sampler.u, plan.u.toParameter(x), false, 0);
        Station row = station(sampler.v, plan.v.toParameter(y), false, 0);
        return SurfaceSampler.vector(sampler.row(new Station[] {column}, row), 0, SurfaceSampler.POINT);
    }

    /** Bits 0 and 1 of the side ask for the span before a knot, along u and along v. */
    private Sample sample(double x, double y, int side) {
        double u = plan.u.toParameter(x);
        double v = plan.v.toParameter(y);
        double[] exact = evaluate(u, v, side, 0);
        double[] normal = SurfaceSampler.normal(exact, 0);
        // At a pole the normal is rounding noise, far shorter than the one beside it, which stands in.
        if (Vectors.length(normal) < 1e-7) {
            double[] nearby = SurfaceSampler.normal(evaluate(u, v, side, INSET), 0);
            normal = Vectors.length(normal) > Vectors.length(nearby) / 2 ? normal : nearby;
        }
        normal = Vectors.unit(normal);
        normal[2] = Vectors.magnitude(normal) == 0 ? 1 : normal[2];
        return new Sample(SurfaceSampler.vector(exact, 0, SurfaceSampler.POINT), normal, u, v);
    }

    private double[] evaluate(double u, double v, int side, double inset) {
        return sampler.row(
                new Station[] {station(sampler.u, u, side % 2 == 1, inset)}, station(sampler.v, v, side > 1, inset));
    }

    private static Station station(Spans spans, double parameter, boolean before, double inset) {
        int span = spans.find(before ? Math.nextDown(parameter) : parameter);
        return spans.at(span, Math.max(inset, Math.min(1 - inset, spans.fraction(span, parameter))));
    }

    private static double distance(double[] a, double[] b) {
        return Vectors.length(Vectors.minus(a, b));
    }

    private Grid grid(int sign) {
        double[] xyz = new double[3 * vertices.size()];
        double[] normals = new double[xyz.length];
        double[] parameters = new double[2 * vertices.size()];
        Arrays.setAll(xyz, i -> sampler.net.toModel(i % 3, vertices.get(i / 3).point[i % 3]) + 0.0);
        Arrays.setAll(normals, i -> sign * vertices.get(i / 3).normal[i % 3] + 0.0);
        Arrays.setAll(parameters, i -> i % 2 == 0 ? vertices.get(i / 2).u : vertices.get(i / 2).v);
        return new Grid(
                xyz,
                corners.build().toArray(),
                normals,
                parameters,
                outline.build().toArray(),
                plan.deviation);
    }
}
