package org.fatarc.host.internal.viewport;

import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Contours;
import org.fatarc.core.Mesh;
import org.fatarc.host.internal.viewport.TriangleRefiner.Corner;
import org.jspecify.annotations.Nullable;

/** A mesh, with flat faces as it is intersected, or a point cloud. */
final class MeshSketch extends Sketch {
    private final Mesh mesh;
    private int @Nullable [] outline;
    private double @Nullable [] vertexNormals;

    MeshSketch(Mesh mesh) {
        super(Bounds.of(mesh.hull()), FLOAT_ERROR * mesh.hull().diagonal());
        this.mesh = mesh;
    }

    @Override
    List<Role> roles(Style style) {
        return mesh.triangleCount() == 0 ? List.of(Role.CLOUD) : switchedOn(style, Role.FACES, Role.BORDERS);
    }

    @Override
    Geometry draw(Role role, Style style, Focus focus) {
        if (role == Role.BORDERS) {
            return borders(focus);
        }
        if (role == Role.CLOUD) {
            return vertices(1, focus)
                    .build(IntStream.range(0, mesh.vertexCount()).toArray());
        }
        if (style.has(Style.Feature.TRUE_NORMALS)) {
            return smooth(focus);
        }
        return isOverview(focus)
                ? vertices(3, focus).build(mesh.corners())
                : new TriangleRefiner(focus, 0, Corner::halfwayTo)
                        .refine(this::corner, mesh.vertexCount(), mesh.corners());
    }

    private Geometry smooth(Focus focus) {
        double[] normals = vertexNormals != null ? vertexNormals : Contours.vertexNormals(mesh);
        vertexNormals = normals;
        return new TriangleRefiner(focus, Double.MIN_NORMAL, Corner::halfwayTo)
                .refine(
                        vertex -> new Corner(at(vertex), Vec.at(normals, vertex), 0, 0, TriangleRefiner.ALL_SIDES),
                        mesh.vertexCount(),
                        mesh.corners());
    }

    private Geometry.Builder vertices(int arity, Focus focus) {
        Geometry.Builder builder = new Geometry.Builder(arity, focus, mesh.vertexCount());
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            builder.vertex(at(vertex));
        }
        return builder;
    }

    private Geometry borders(Focus focus) {
        if (outline == null) {
            outline = MeshOutline.of(mesh);
        }
        Geometry.Builder lines = new Geometry.Builder(2, focus);
        for (int i = 0; i < outline.length; i += 2) {
            Chords.draw(Chords.of(at(outline[i]), at(outline[i + 1]), focus), lines);
        }
        return lines.build();
    }

    private Vec at(int vertex) {
        return Vec.of(mesh.vertex(vertex));
    }

    private Corner corner(int vertex) {
        return new Corner(at(vertex), Vec.ZERO, 0, 0, TriangleRefiner.ALL_SIDES);
    }
}
