package org.fatarc.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.Tessellation;
import org.fatarc.formats.internal.common.Decimals;
import org.fatarc.formats.internal.common.TextOutput;

/** Binary STL if its single precision loses nothing that matters, and otherwise text with every digit. */
final class StlWriter implements Faceting.Sink {
    /** How far rounding may move a surface's vertex, as a share of the chord deviation. */
    private static final double ROUNDING_SHARE = 0.01;

    private final List<Mesh> meshes = new ArrayList<>();
    private boolean floatsSuffice = true;

    @Override
    public void surface(Tessellation tessellation) {
        add(tessellation.mesh(), ROUNDING_SHARE * tessellation.deviation());
    }

    @Override
    public void mesh(Mesh mesh) {
        add(mesh, 0);
    }

    @Override
    public void polyline(List<Point> points) {
        throw new IllegalStateException("curves are refused before any writing starts");
    }

    private void add(Mesh mesh, double allowedRounding) {
        meshes.add(mesh);
        floatsSuffice &= Arrays.stream(mesh.coordinates()).allMatch(x -> Math.abs((float) x - x) <= allowedRounding);
    }

    void writeTo(OutputStream out) throws IOException {
        if (floatsSuffice) {
            binary(out);
        } else {
            text(new TextOutput(out));
        }
    }

    private void binary(OutputStream out) throws IOException {
        out.write(ByteBuffer.allocate(BinaryStl.HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("Fatarc".getBytes(US_ASCII))
                .putInt(
                        BinaryStl.TITLE_BYTES,
                        meshes.stream().mapToInt(Mesh::triangleCount).sum())
                .array());
        ByteBuffer record = ByteBuffer.allocate(BinaryStl.TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (Mesh mesh : meshes) {
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                record.clear();
                for (Vector3D vector : facet(mesh, triangle)) {
                    record.putFloat((float) vector.getX())
                            .putFloat((float) vector.getY())
                            .putFloat((float) vector.getZ());
                }
                out.write(record.array());
            }
        }
    }

    private void text(TextOutput out) throws IOException {
        out.line("solid Fatarc");
        for (Mesh mesh : meshes) {
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                List<Vector3D> facet = facet(mesh, triangle);
                out.line("facet normal " + Decimals.join(facet.get(0).toArray()) + "\nouter loop");
                for (Vector3D corner : facet.subList(1, 4)) {
                    out.line("vertex " + Decimals.join(corner.toArray()));
                }
                out.line("endloop\nendfacet");
            }
        }
        out.line("endsolid Fatarc");
    }

    /** The unit normal, or zero if there is none, and then the three corners. */
    private static List<Vector3D> facet(Mesh mesh, int triangle) {
        Vector3D a = new Vector3D(mesh.vertex(mesh.corner(triangle, 0)).toArray());
        Vector3D b = new Vector3D(mesh.vertex(mesh.corner(triangle, 1)).toArray());
        Vector3D c = new Vector3D(mesh.vertex(mesh.corner(triangle, 2)).toArray());
        Vector3D normal = b.subtract(a).crossProduct(c.subtract(a));
        double size = normal.getNormInf();
        return List.of(
                size < Double.MIN_NORMAL
                        ? Vector3D.ZERO
                        : normal.scalarMultiply(1 / size).normalize(),
                a,
                b,
                c);
    }
}
