package org.fatarc.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.Tessellation;

/** The triangles of one surface or mesh as the camera sees them. */
final class Skin {
    final int input;

    /** The place of its paint among the picture's. */
    final int paint;

    /** How far the triangles may lie from the true surface, in pixels. */
    final double deviation;

    private final Mesh mesh;
    private final int[] corners;
    private final Vec[] vertices;

    /** Empty for a mesh, whose faces are flat. */
    private final Vec[] normals;

    private final int[] outline;

    Skin(Figures.Sheet sheet, int paint, Camera camera) {
        this.paint = paint;
        input = sheet.input();
        mesh = sheet.mesh();
        corners = mesh.corners();
        vertices = new Vec[mesh.vertexCount()];
        double[] coordinates = mesh.coordinates();
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = camera.project(coordinates, 3 * i);
        }
        Tessellation smooth = sheet.smooth();
        double[] xyz = smooth == null ? new double[0] : smooth.normals();
        normals = new Vec[xyz.length / 3];
        for (int i = 0; i < normals.length; i++) {
            normals[i] = camera.turn(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
        }
        outline = smooth == null ? new int[0] : smooth.outline();
        deviation = smooth == null ? 0 : camera.pixels(smooth.deviation());
    }

    int triangleCount() {
        return corners.length / 3;
    }

    boolean isSmooth() {
        return normals.length > 0;
    }

    Vec corner(int triangle, int corner) {
        return vertices[corners[3 * triangle + corner]];
    }

    /** The unit normal of a triangle's plane, on the side of the eye. */
    private Vec faceNormal(int triangle) {
        Vec a = corner(triangle, 0);
        Vec normal =
                corner(triangle, 1).minus(a).cross(corner(triangle, 2).minus(a)).unit();
        return normal.z() > 0 ? normal.times(-1) : normal;
    }

    /** The unit normal for shading at a place on the page, on the side of the eye. */
    Vec normal(int triangle, double x, double y) {
        if (!isSmooth()) {
            return faceNormal(triangle);
        }
        int a = corners[3 * triangle];
        int b = corners[3 * triangle + 1];
        int c = corners[3 * triangle + 2];
        double shareA = area(vertices[b], vertices[c], x, y);
        double shareB = area(vertices[c], vertices[a], x, y);
        double shareC = area(vertices[a], vertices[b], x, y);
        double sumX = shareA * normals[a].x() + shareB * normals[b].x() + shareC * normals[c].x();
        double sumY = shareA * normals[a].y() + shareB * normals[b].y() + shareC * normals[c].y();
        double sumZ = shareA * normals[a].z() + shareB * normals[b].z() + shareC * normals[c].z();
        double length = Math.sqrt(sumX * sumX + sumY * sumY + sumZ * sumZ);
        // The areas are negative on a front face and positive on a back face, so the sum always points away.
        double factor = length == 0 ? 0 : -1 / length;
        return new Vec(factor * sumX, factor * sumY, factor * sumZ);
    }

    /** Twice the signed area of a triangle on the page. */
    private static double area(Vec a, Vec b, double x, double y) {
        return (a.x() - x) * (b.y() - y) - (a.y() - y) * (b.x() - x);
    }

    /** Borders and creases. */
    List<List<Vec>> borders() {
        List<Vec> ends = Arrays.stream(outline).mapToObj(i -> vertices[i]).toList();
        return Polylines.chain(ends);
    }

    /** The lines along which the normal is at right angles to the view. */
    List<List<Vec>> silhouettes() {
        double[] facing = new double[normals.length];
        for (int i = 0; i < facing.length; i++) {
            facing[i] = normals[i].z();
        }
        return isSmooth() ? zeros(facing) : List.of();
    }

    /** The cuts by planes across each axis, a step apart. None is through the centre, where a flat shape would lie. */
    List<List<Vec>> slices(Point centre, double step) {
        List<List<Vec>> lines = new ArrayList<>();
        double[] xyz = mesh.coordinates();
        for (int axis = 0; axis < 3; axis++) {
            double[] heights = new double[vertices.length];
            for (int vertex = 0; vertex < heights.length; vertex++) {
                heights[vertex] = (xyz[3 * vertex + axis] - centre.get(axis)) / step - 0.5;
            }
            DoubleSummaryStatistics range = Arrays.stream(heights).summaryStatistics();
            IntStream.rangeClosed((int) Math.ceil(range.getMin()), (int) Math.floor(range.getMax()))
                    .forEachOrdered(level -> lines.addAll(zeros(
                            Arrays.stream(heights).map(height -> height - level).toArray())));
        }
        return lines;
    }

    /** Where values at the vertices, blended across the triangles, change sign. */
    private List<List<Vec>> zeros(double[] values) {
        List<Vec> ends = new ArrayList<>();
        for (int first = 0; first < corners.length; first += 3) {
            addZeros(values, first, ends);
        }
        return Polylines.chain(ends);
    }

    private void addZeros(double[] values, int firstCorner, List<Vec> ends) {
        for (int k = 0; k < 3; k++) {
            int a = corners[firstCorner + k];
            int b = corners[firstCorner + (k + 1) % 3];
            if ((values[a] < 0) != (values[b] < 0)) {
                // Always from the negative vertex, so that both triangles of an edge find the very same point.
                int below = values[a] < 0 ? a : b;
                int above = a + b - below;
                ends.add(vertices[below].towards(vertices[above], values[below] / (values[below] - values[above])));
            }
        }
    }
}
