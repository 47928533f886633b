package org.fatarc.core.internal.measure;

import static org.fatarc.core.internal.measure.SurfaceSampler.ALONG_U;
import static org.fatarc.core.internal.measure.SurfaceSampler.ALONG_V;
import static org.fatarc.core.internal.measure.SurfaceSampler.POINT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.internal.measure.GridAxis.Line;
import org.fatarc.core.internal.numeric.Vectors;

/** Evaluates a planned grid, closes its poles, seams and creases, and cuts its cells into triangles. */
final class GridMesher {
    private static final double WELD_DISTANCE = 1e-9;

    private final GridPlan plan;
    private final int width;
    private final int height;
    private final double[] xyz;
    private final double[] normals;
    private final double[] parameters;
    private final double[] nearby = new double[3];
    private final double weldDistance;
    private final IntStream.Builder outline = IntStream.builder();

    private GridMesher(SurfaceSampler sampler, GridPlan plan) {
        this.plan = plan;
        width = plan.columns.size();
        height = plan.rows.size();
        xyz = new double[3 * width * height];
        normals = new double[xyz.length];
        parameters = new double[2 * width * height];
        weldDistance = WELD_DISTANCE + sampler.net.noise();
    }

    static Grid mesh(SurfaceSampler sampler, GridPlan plan) {
        GridMesher mesher = new GridMesher(sampler, plan);
        mesher.evaluate(sampler);
        mesher.stitch();
        int[] corners = mesher.triangles();
        for (int vertex = 0; vertex < mesher.xyz.length; vertex += 3) {
            mesher.toModel(sampler.net, vertex);
        }
        int[] edges = mesher.outline.build().toArray();
        return new Grid(mesher.xyz, corners, mesher.normals, mesher.parameters, edges, plan.deviation);
    }

    private void evaluate(SurfaceSampler sampler) {
        Station[] columns = plan.u.stations(plan.columns);
        Station[] rows = plan.v.stations(plan.rows);
        Station[] insetColumns = plan.u.insetStations(plan.columns);
        Station[] insetRows = plan.v.insetStations(plan.rows);
        for (int j = 0; j < height; j++) {
            double[] exact = sampler.row(columns, rows[j]);
            double[] inset = sampler.row(insetColumns, insetRows[j]);
            for (int i = 0; i < width; i++) {
                int vertex = j * width + i;
                place(vertex, exact, inset, SurfaceSampler.STRIDE * i);
                parameters[2 * vertex] = columns[i].parameter;
                parameters[2 * vertex + 1] = rows[j].parameter;
            }
        }
    }

    private void place(int vertex, double[] exact, double[] inset, int sample) {
        System.arraycopy(exact, sample + POINT, xyz, 3 * vertex, 3);
        Vectors.cross(inset, sample + ALONG_U, sample + ALONG_V, 1, nearby, 0);
        Vectors.cross(exact, sample + ALONG_U, sample + ALONG_V, 1, normals, 3 * vertex);
        // At a pole the normal is rounding noise, far shorter than the one beside it, which stands in.
        double length = Vectors.normalise(nearby, 0);
        if (Vectors.normalise(normals, 3 * vertex) <= length / 2) {
            nearby[2] = length == 0 ? 1 : nearby[2];
            System.arraycopy(nearby, 0, normals, 3 * vertex, 3);
        }
    }

    private void toModel(LocalNet net, int at) {
        for (int axis = 0; axis < 3; axis++) {
            xyz[at + axis] = net.toModel(axis, xyz[at + axis]) + 0.0;
        }
    }

    private void stitch() {
        stitch(plan.columns, 1, width, height);
        stitch(plan.rows, width, 1, width);
    }

    /** Line k of one direction has {@code length} vertices, numbered from {@code k * next} in steps of {@code step}. */
    private void stitch(List<Line> lines, int next, int step, int length) {
        for (int k = 0; k < lines.size(); k++) {
            for (int i = 1; i < length; i++) {
                weld(k * next, k * next + i * step);
            }
        }
        for (int k = 1; k < lines.size(); k++) {
            if (lines.get(k).beyondCrease()) {
                join((k - 1) * next, k * next, step, length);
            }
        }
        join(0, (lines.size() - 1) * next, step, length);
    }

    /** Welds two lines where they coincide, and outlines them except where they join smoothly. */
    private void join(int a, int b, int step, int length) {
        boolean wasWelded = false;
        boolean wasSmooth = false;
        for (int i = 0; i < length; i++) {
            int here = a + i * step;
            int there = b + i * step;
            boolean welded = weld(here, there);
            boolean smooth = GridPlan.angle(Vectors.at(normals, 3 * here), Vectors.at(normals, 3 * there))
                    <= GridPlan.CREASE_ANGLE;
            if (i > 0 && !(welded && wasWelded)) {
                addOutline(here - step, here);
                addOutline(there - step, there);
            } else if (i > 0 && !(smooth && wasSmooth)) {
                addOutline(here - step, here);
            }
            wasWelded = welded;
            wasSmooth = smooth;
        }
    }

    private boolean weld(int keep, int move) {
        boolean close = distance(keep, move) <= weldDistance;
        if (close) {
            System.arraycopy(xyz, 3 * keep, xyz, 3 * move, 3);
        }
        return close;
    }

    private void addOutline(int from, int to) {
        if (distance(from, to) > weldDistance) {
            outline.add(from).add(to);
        }
    }

    private int[] triangles() {
        int[] corners = new int[6 * (width - 1) * (height - 1)];
        int count = 0;
        for (int j = 1; j < height; j++) {
            for (int i = 1; i < width; i++) {
                count = addCell(i, j, corners, count);
            }
        }
        return count == corners.length ? corners : Arrays.copyOf(corners, count);
    }

    /** Writes the triangles of the cell that ends at a vertex, and gives the new count of corners. */
    private int addCell(int i, int j, int[] corners, int count) {
        if (plan.rows.get(j).beyondCrease() || plan.columns.get(i).beyondCrease()) {
            return count;
        }
        int c = j * width + i;
        int d = c - 1;
        int a = d - width;
        int b = a + 1;
        boolean rising = distance(a, c) <= distance(b, d) + weldDistance;
        int next = addTriangle(a, b, rising ? c : d, corners, count);
        return addTriangle(c, d, rising ? a : b, corners, next);
    }

    private int addTriangle(int a, int b, int c, int[] corners, int count) {
        corners[count] = a;
        corners[count + 1] = b;
        corners[count + 2] = c;
        return distance(a, b) > 0 && distance(b, c) > 0 && distance(c, a) > 0 ? count + 3 : count;
    }

    private double distance(int a, int b) {
        return Vectors.length(
                xyz[3 * a] - xyz[3 * b], xyz[3 * a + 1] - xyz[3 * b + 1], xyz[3 * a + 2] - xyz[3 * b + 2]);
    }
}
