package org.fatarc.bench.sweep;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fatarc.bench.sweep.Scene.Sheet;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Transform;

/** Scenes of NURBS spheres, cylinders and planes, with their seams and poles in random places. */
final class Quadrics {
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final Point X = Point.of(1, 0, 0);
    private static final Point Y = Point.of(0, 1, 0);

    private Quadrics() {}

    /** A unit ball that dips into a plane. A negative depth is a gap, here and below. */
    static Scene ballOnPlane(double depth, Random random) {
        double radius = sqrt(depth * (2 - depth));
        return Scene.of(
                ball(1 - depth, 1, random),
                floor(),
                depth,
                depth > 0 ? Truth.crossing(radius, List.of(levelCircle(radius))) : Truth.NOTHING,
                Truth.contact(0.5, List.of(ORIGIN), List.of()));
    }

    static Scene twoBalls(double depth, Random random) {
        double radius = sqrt(depth * (1 - depth / 4));
        return Scene.of(
                ball(1 - depth / 2, 1, random),
                ball(depth / 2 - 1, 1, random),
                depth,
                depth > 0 ? Truth.crossing(radius, List.of(levelCircle(radius))) : Truth.NOTHING,
                Truth.contact(1, List.of(ORIGIN), List.of()));
    }

    static Scene pipeOnPlane(double depth, Random random) {
        double half = sqrt(depth * (2 - depth));
        return Scene.of(
                pipe(X, 1 - depth, 1, 1, random),
                floor(),
                depth,
                depth > 0
                        ? Truth.crossing(half, List.of(t -> Point.of(t, half, 0), t -> Point.of(t, -half, 0)))
                        : Truth.NOTHING,
                Truth.tangential(0.5, t -> Point.of(t, 0, 0)));
    }

    /** A ball on the axis of a unit pipe, and wider than it by the excess. */
    static Scene ballInPipe(double excess, Random random) {
        double half = sqrt(excess * (2 + excess));
        return Scene.of(
                ball(0, 1 + excess, random),
                pipe(X, 0, 1, 1.2, random),
                excess,
                excess > 0 ? Truth.crossing(half / 2, List.of(ring(half), ring(-half))) : Truth.NOTHING,
                Truth.tangential(0.5, ring(0)));
    }

    /** Pipes whose axes cross at a right angle. With equal radii they meet in two ellipses; a slight move parts those at either crossing. */
    static Scene crossedPipes(double difference, Random random) {
        double radius = 1 - difference;
        double waist = sqrt(difference * (2 - difference));
        List<Path> loops = new ArrayList<>();
        List<Path> halves = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            loops.add(t ->
                    Point.of(radius * sin(PI * t), side * hypot(waist, radius * sin(PI * t)), radius * cos(PI * t)));
            halves.add(t -> Point.of(cos(PI * t / 2), side * cos(PI * t / 2), sin(PI * t / 2)));
            halves.add(t -> Point.of(-cos(PI * t / 2), side * cos(PI * t / 2), sin(PI * t / 2)));
        }
        return Scene.of(
                pipe(X, 0, 1, 1.5, random),
                pipe(Y, 0, radius, 1.4, random),
                difference,
                Truth.crossing(waist, loops),
                Truth.contact(0.5, List.of(Point.of(0, 0, 1), Point.of(0, 0, -1)), halves),
                Truth.contact(0.5, List.of(Point.of(0, 0, 1)), loops),
                Truth.contact(0.5, List.of(Point.of(0, 0, -1)), loops));
    }

    static Scene nestedPipes(double difference, Random random) {
        return Scene.of(
                pipe(X, 0, 1, 1, random), pipe(X, 0, 1 + difference, 1.3, random), difference, Truth.NOTHING, sleeve());
    }

    static Scene nestedBalls(double difference, Random random) {
        return Scene.of(
                ball(0, 1, random),
                ball(0, 1 + difference, random),
                difference,
                Truth.NOTHING,
                Truth.overlap(4 * PI, ring(0).witnesses(), List.of()));
    }

    static Scene tiltedPlanes(double angle, Random random) {
        double low = 0.3 + 0.6 * random.nextDouble();
        double high = 0.3 + 0.6 * random.nextDouble();
        Sheet tilted = new Sheet(
                Primitives.parallelogram(
                        Point.of(-1, -low, -low * angle),
                        Point.of(2, 0, 0),
                        Point.of(0, low + high, (low + high) * angle)),
                p -> abs(p.z() - angle * p.y()) / hypot(1, angle));
        Path line = t -> Point.of(t, 0, 0);
        Path outline = new Rectangle(-1, 1, -low, high).outline((x, y) -> 0);
        return Scene.of(
                floor(),
                tilted,
                angle * Math.max(low, high),
                Truth.crossing(angle, List.of(line)),
                Truth.overlap(2 * (low + high), line.witnesses(), List.of(outline)));
    }

    /** Equal pipes whose axes cross at a small angle. They meet in the two planes that halve it. */
    static Scene tiltedPipes(double angle, Random random) {
        double slope = Math.tan(angle / 2);
        List<Path> paths = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            paths.add(t -> Point.of(-slope * side * cos(PI * t / 2), side * cos(PI * t / 2), sin(PI * t / 2)));
            for (int end : new int[] {-1, 1}) {
                paths.add(t -> {
                    double x = end * (t + 1) / 2;
                    return Point.of(x, slope * x, side * sqrt(1 - slope * x * slope * x));
                });
            }
        }
        return Scene.of(
                pipe(X, 0, 1, 1, random),
                pipe(Point.of(cos(angle), sin(angle), 0), 0, 1, 1.3, random),
                angle,
                Truth.contact(angle / 2, List.of(Point.of(0, 0, 1), Point.of(0, 0, -1)), paths),
                sleeve());
    }

    private static Truth sleeve() {
        return Truth.overlap(4 * PI, ring(0).witnesses(), List.of(ring(-1), ring(1)));
    }

    private static Path levelCircle(double radius) {
        return t -> Point.of(radius * cos(PI * t), radius * sin(PI * t), 0);
    }

    private static Path ring(double x) {
        return t -> Point.of(x, cos(PI * t), sin(PI * t));
    }

    private static Sheet floor() {
        return new Sheet(
                Primitives.parallelogram(Point.of(-1.3, -1.1, 0), Point.of(2.5, 0, 0), Point.of(0, 2.4, 0)),
                p -> abs(p.z()));
    }

    private static Sheet ball(double height, double radius, Random random) {
        Point centre = Point.of(0, 0, height);
        return new Sheet(
                Primitives.sphere(ORIGIN, radius).transformed(Pose.turn(random).then(Transform.translation(centre))),
                p -> abs(p.distanceTo(centre) - radius));
    }

    /** A pipe along a level unit vector. */
    private static Sheet pipe(Point axis, double height, double radius, double halfLength, Random random) {
        Point end = Point.of(halfLength * axis.x(), halfLength * axis.y(), 0);
        Transform placing = Transform.rotation(axis, 2 * PI * random.nextDouble())
                .then(Transform.translation(Point.of(0, 0, height)));
        return new Sheet(
                Primitives.cylinder(Point.of(-end.x(), -end.y(), 0), end, radius)
                        .transformed(placing),
                p -> abs(hypot(p.y() * axis.x() - p.x() * axis.y(), p.z() - height) - radius));
    }
}
