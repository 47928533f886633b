package org.fatarc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.Tessellation;
import org.fatarc.formats.internal.common.Space;
import org.fatarc.formats.internal.common.TextOutput;

/** Gathers everything over one list of vertices, since a PLY file starts with its counts and has no objects. */
final class PlyWriter implements Faceting.Sink {
    private final List<Mesh> meshes = new ArrayList<>();
    private final IntStream.Builder edges = IntStream.builder();
    private int vertexCount;
    private double deviation;

    @Override
    public void noteDeviation(double deviation) {
        this.deviation = Math.max(this.deviation, deviation);
    }

    @Override
    public void surface(Tessellation tessellation) {
        mesh(Welder.weld(tessellation.mesh()));
    }

    @Override
    public void mesh(Mesh mesh) {
        meshes.add(mesh);
        vertexCount += mesh.vertexCount();
    }

    @Override
    public void polyline(List<Point> points) {
        int segments = points.size() - 1;
        int count = points.get(0).equals(points.get(segments)) ? segments : segments + 1;
        double[] xyz = new double[3 * count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(Space.xyz(points.get(i)), 0, xyz, 3 * i, 3);
        }
        for (int i = 0; i < segments; i++) {
            edges.add(vertexCount + i).accept(vertexCount + (i + 1) % count);
        }
        mesh(Mesh.of(xyz, new int[0]));
    }

    void writeTo(OutputStream out) throws IOException {
        int[] ends = edges.build().toArray();
        header(new TextOutput(out), ends.length / 2);
        ByteBuffer record = ByteBuffer.allocate(3 * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (Mesh mesh : meshes) {
            for (double coordinate : mesh.coordinates()) {
                flush(record.putDouble(coordinate), out);
            }
        }
        int first = 0;
        for (Mesh mesh : meshes) {
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                record.put((byte) 3);
                for (int corner = 0; corner < 3; corner++) {
                    record.putInt(first + mesh.corner(triangle, corner));
                }
                flush(record, out);
            }
            first += mesh.vertexCount();
        }
        for (int end : ends) {
            flush(record.putInt(end), out);
        }
    }

    private void header(TextOutput out, int edgeCount) throws IOException {
        out.line("ply\nformat binary_little_endian 1.0");
        if (deviation > 0) {
            out.line("comment chord deviation " + (float) deviation);
        }
        out.line("element vertex " + vertexCount + "\nproperty double x\nproperty double y\nproperty double z");
        out.line(
                "element face " + meshes.stream().mapToLong(Mesh::triangleCount).sum());
        out.line("property list uchar int vertex_indices");
        if (edgeCount > 0) {
            out.line("element edge " + edgeCount + "\nproperty int vertex1\nproperty int vertex2");
        }
        out.line("end_header");
    }

    private static void flush(ByteBuffer record, OutputStream out) throws IOException {
        out.write(record.array(), record.arrayOffset(), record.position());
        record.clear();
    }
}
