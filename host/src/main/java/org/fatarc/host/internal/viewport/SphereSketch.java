package org.fatarc.host.internal.viewport;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.fatarc.core.FatSphere;

/** Fat spheres, each by the arcs in which its two spheres cut the faces of its cell; in the plane, by its circles. */
final class SphereSketch extends Sketch {
    private static final int CHORDS = 12;

    private final List<FatSphere> spheres;

    private SphereSketch(List<FatSphere> spheres, Bounds bounds) {
        super(bounds, FLOAT_ERROR * bounds.diagonal());
        this.spheres = spheres;
    }

    static SphereSketch of(List<FatSphere> all) {
        List<FatSphere> drawn = all.stream()
                .filter(sphere ->
                        sphere.centre().dimension() == 2 || sphere.centre().dimension() == 3)
                .toList();
        return new SphereSketch(
                drawn,
                drawn.stream()
                        .map(sphere -> Bounds.of(sphere.cell()))
                        .reduce(Bounds::union)
                        .orElse(Bounds.ORIGIN));
    }

    @Override
    List<Role> roles(Style style) {
        return List.of(Role.SPHERES);
    }

    @Override
    Geometry draw(Role role, Style style, Focus focus) {
        Geometry.Builder lines = new Geometry.Builder(2, focus);
        for (FatSphere sphere : spheres) {
            Bounds cell = Bounds.of(sphere.cell());
            Vec centre = Vec.of(sphere.centre());
            for (int face = sphere.centre().dimension() == 2 ? 5 : 0; face < 6; face++) {
                int axis = face / 2;
                double height = (face % 2 == 0 ? cell.min() : cell.max()).get(axis) - centre.get(axis);
                for (double radius : List.of(sphere.innerRadius(), sphere.outerRadius())) {
                    if (radius > Math.abs(height)) {
                        drawCircle(
                                centre.plus(height, along(axis)),
                                Math.sqrt((radius - height) * (radius + height)),
                                axis,
                                cell,
                                lines);
                    }
                }
            }
        }
        return lines.build();
    }

    private static Vec along(int axis) {
        return List.of(Vec.X, Vec.Y, Vec.Z).get(axis % 3);
    }

    /** The circle is cut where it meets the lines of the face's edges, and the pieces within the face are kept. */
    private static void drawCircle(Vec centre, double radius, int axis, Bounds cell, Geometry.Builder lines) {
        DoubleFunction<Vec> circle = angle ->
                centre.plus(radius * Math.cos(angle), along(axis + 1)).plus(radius * Math.sin(angle), along(axis + 2));
        DoubleStream.Builder cuts = DoubleStream.builder().add(-Math.PI).add(0).add(Math.PI);
        for (Vec corner : List.of(cell.min(), cell.max())) {
            double across = Math.acos(corner.minus(centre).dot(along(axis + 1)) / radius);
            double up = Math.asin(corner.minus(centre).dot(along(axis + 2)) / radius);
            cuts.add(across).add(-across).add(up).add(Math.copySign(Math.PI, up) - up);
        }
        double[] angles = cuts.build().filter(Double::isFinite).sorted().toArray();
        for (int i = 1; i < angles.length; i++) {
            if (cell.distanceTo(circle.apply((angles[i - 1] + angles[i]) / 2)) <= 1e-6 * cell.diagonal()) {
                Chords.draw(
                        Arrays.stream(Chords.divide(new double[] {angles[i - 1], angles[i]}, CHORDS))
                                .mapToObj(circle)
                                .toList(),
                        lines);
            }
        }
    }
}
