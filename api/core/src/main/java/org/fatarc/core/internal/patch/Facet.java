package org.fatarc.core.internal.patch;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** A mesh's triangle as a bilinear patch with one collapsed edge, so that the tracer can meet it with a surface. */
public final class Facet implements Span {
    private final double[][] corners = new double[3][3];
    private final double[] hull = Boxes.empty(3);

    private final double @Nullable [][] normals;

    private Facet(Mesh mesh, double @Nullable [] vertexNormals, int triangle, Frame frame) {
        normals = vertexNormals == null ? null : normalsAt(mesh, vertexNormals, triangle);
        for (int corner = 0; corner < 3; corner++) {
            Point vertex = mesh.vertex(mesh.corner(triangle, corner));
            for (int axis = 0; axis < 3; axis++) {
                double coordinate = (vertex.get(axis) - frame.origin(axis)) * frame.scale();
                corners[corner][axis] = coordinate;
                Boxes.include(hull, axis, coordinate - 2 * Rounding.UNIT, coordinate + 2 * Rounding.UNIT);
            }
        }
    }

    private static double[][] normalsAt(Mesh mesh, double[] vertexNormals, int triangle) {
        double[][] normals = new double[3][3];
        for (int corner = 0; corner < 3; corner++) {
            System.arraycopy(vertexNormals, 3 * mesh.corner(triangle, corner), normals[corner], 0, 3);
        }
        return normals;
    }

    /** The triangles of the meshes, made as they are asked for. Each mesh has at least one. */
    public static List<Span> of(List<Mesh> meshes, Frame frame) {
        return of(meshes, List.of(), frame);
    }

    /** The same with normals that are interpolated: for each mesh or for none, three numbers a vertex. */
    public static List<Span> of(List<Mesh> meshes, List<double[]> normals, Frame frame) {
        int[] starts = new int[meshes.size() + 1];
        for (int i = 0; i < meshes.size(); i++) {
            starts[i + 1] = Math.addExact(starts[i], meshes.get(i).triangleCount());
        }
        return new AbstractList<>() {
            @Override
            public Span get(int index) {
                int found = Arrays.binarySearch(starts, index);
                int mesh = found >= 0 ? found : -found - 2;
                return new Facet(
                        meshes.get(mesh), normals.isEmpty() ? null : normals.get(mesh), index - starts[mesh], frame);
            }

            @Override
            public int size() {
                return starts[meshes.size()];
            }
        };
    }

    @Override
    public double[] hull() {
        return hull;
    }

    /** The edge collapses at the sharpest corner, where that distorts the parameters least. */
    @Override
    public Patch patch() {
        int apex = 0;
        for (int corner = 1; corner < 3; corner++) {
            apex = opposite(corner) < opposite(apex) ? corner : apex;
        }
        double[] coefficients = new double[16];
        for (int i = 0; i < 4; i++) {
            System.arraycopy(corners[i < 2 ? apex : (apex + i - 1) % 3], 0, coefficients, 4 * i, 3);
            coefficients[4 * i + 3] = 1;
        }
        Net net = new Net(1, 1, coefficients, Rounding.UNIT, false);
        return new Patch(
                net,
                List.of(),
                normals == null
                        ? null
                        : Normals.linear(
                                new double[][] {normals[apex], normals[(apex + 1) % 3], normals[(apex + 2) % 3]}));
    }

    private double opposite(int corner) {
        return Vectors.distance(corners[(corner + 1) % 3], corners[(corner + 2) % 3]);
    }
}
