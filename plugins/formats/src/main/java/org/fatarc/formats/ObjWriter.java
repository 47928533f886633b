package org.fatarc.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.Tessellation;
import org.fatarc.formats.internal.common.Decimals;
import org.fatarc.formats.internal.common.Space;
import org.fatarc.formats.internal.common.TextOutput;

/** OBJ statements. Equal points of a surface or curve share one vertex, so that closed shapes are closed. */
final class ObjWriter implements Faceting.Sink {
    /** Some readers have short line buffers, so a long polyline is written as several that share their ends. */
    private static final int SEGMENTS_PER_LINE = 16;

    private static final double NORMAL_STEPS = 1e6;

    private final TextOutput out;
    private Map<Point, Integer> vertices = new HashMap<>();
    private int vertexCount;
    private int normalCount;

    ObjWriter(TextOutput out) {
        this.out = out;
    }

    /** Starts an object. Its name loses whatever would end the statement, continue it or split the name. */
    @Override
    public void object(String name) throws IOException {
        out.line("o " + (name.isEmpty() ? "_" : name.replaceAll("[\\p{C}\\p{Z}#\\\\]", "_")));
        vertices = new HashMap<>();
    }

    @Override
    public void noteDeviation(double deviation) throws IOException {
        out.line("# chord deviation " + (float) deviation);
    }

    @Override
    public void surface(Tessellation tessellation) throws IOException {
        String[] corners = corners(tessellation.mesh());
        double[] normals = tessellation.normals();
        for (int i = 0; i < corners.length; i++) {
            out.line(
                    "vn " + Decimals.join(round(normals[3 * i]), round(normals[3 * i + 1]), round(normals[3 * i + 2])));
            normalCount++;
            corners[i] += "//" + normalCount;
        }
        faces(tessellation.mesh(), corners);
    }

    @Override
    public void mesh(Mesh mesh) throws IOException {
        String[] corners = new String[mesh.vertexCount()];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = Integer.toString(newVertex(mesh.vertex(i)));
        }
        faces(mesh, corners);
        for (int i = 0; mesh.triangleCount() == 0 && i < corners.length; i++) {
            out.line("p " + corners[i]);
        }
    }

    @Override
    public void polyline(List<Point> points) throws IOException {
        for (int first = 0; first < points.size() - 1; first += SEGMENTS_PER_LINE) {
            StringBuilder statement = new StringBuilder("l");
            for (Point point : points.subList(first, Math.min(points.size(), first + SEGMENTS_PER_LINE + 1))) {
                statement.append(' ').append(vertex(point));
            }
            out.line(statement.toString());
        }
    }

    private String[] corners(Mesh mesh) throws IOException {
        String[] corners = new String[mesh.vertexCount()];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = Integer.toString(vertex(mesh.vertex(i)));
        }
        return corners;
    }

    private void faces(Mesh mesh, String[] corners) throws IOException {
        for (int t = 0; t < mesh.triangleCount(); t++) {
            out.line(String.join(
                    " ", "f", corners[mesh.corner(t, 0)], corners[mesh.corner(t, 1)], corners[mesh.corner(t, 2)]));
        }
    }

    private int vertex(Point point) throws IOException {
        Integer known = vertices.get(point);
        if (known != null) {
            return known;
        }
        vertices.put(point, newVertex(point));
        return vertexCount;
    }

    private int newVertex(Point point) throws IOException {
        out.line("v " + Decimals.join(Space.xyz(point)));
        return ++vertexCount;
    }

    private static double round(double component) {
        return Math.round(component * NORMAL_STEPS) / NORMAL_STEPS;
    }
}
