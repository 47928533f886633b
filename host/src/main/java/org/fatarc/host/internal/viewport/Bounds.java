package org.fatarc.host.internal.viewport;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Box;

/** A box in space, with edges along the axes. */
record Bounds(Vec min, Vec max) {
    static final Bounds ORIGIN = new Bounds(Vec.ZERO, Vec.ZERO);

    static Bounds of(Box box) {
        return new Bounds(Vec.of(box.min()), Vec.of(box.max()));
    }

    static Optional<Bounds> around(Stream<Vec> points) {
        return points.map(point -> new Bounds(point, point)).reduce(Bounds::union);
    }

    Bounds union(Bounds other) {
        return new Bounds(least(min, other.min), greatest(max, other.max));
    }

    Vec centre() {
        return min.towards(max, 0.5);
    }

    double diagonal() {
        return min.distanceTo(max);
    }

    /** Bits 0, 1 and 2 of a corner's place in the list say whether its x, y and z are the greater. */
    List<Vec> corners() {
        return IntStream.range(0, 8)
                .mapToObj(bits -> new Vec(
                        ((bits & 1) == 0 ? min : max).x(),
                        ((bits & 2) == 0 ? min : max).y(),
                        ((bits & 4) == 0 ? min : max).z()))
                .toList();
    }

    double distanceTo(Vec point) {
        return point.distanceTo(greatest(min, least(max, point)));
    }

    private static Vec least(Vec a, Vec b) {
        return new Vec(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.min(a.z(), b.z()));
    }

    private static Vec greatest(Vec a, Vec b) {
        return new Vec(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), Math.max(a.z(), b.z()));
    }
}
