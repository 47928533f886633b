package org.fatarc.bench.sweep;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;

/** A family of scenes that come into contact as one quantity goes to zero. */
enum Sweep {
    GAP_BALL_PLANE,
    GAP_BALLS,
    GAP_PIPE_PLANE,
    GAP_BOWL,
    GAP_TROUGH,
    GAP_PARALLEL,
    DEPTH_BALL_PLANE,
    DEPTH_BALLS,
    DEPTH_PIPE_PLANE,
    DEPTH_BOWL,
    DEPTH_TROUGH,
    DEPTH_SADDLE,
    RADII_CROSSED_PIPES,
    RADII_LOOSE_BALL,
    RADII_TIGHT_BALL,
    RADII_NESTED_PIPES,
    RADII_NESTED_BALLS,
    RADII_OSCULATING,
    ANGLE_PLANES,
    ANGLE_PIPES,
    ANGLE_PATCHES;

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Intersects one scene. The seed fixes its shapes, their position and which comes first, whatever the value. */
    Judge run(double value, int seed, Duration timeout) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Pose pose = Pose.random(random);
        Scene scene = scene(value, random);
        List<NurbsSurface> first = List.of(scene.first().surface().transformed(pose.out()));
        List<NurbsSurface> second = List.of(scene.second().surface().transformed(pose.out()));
        Job job =
                Job.builder().contact(Judge.CONTACT).threads(1).timeout(timeout).start();
        return new Judge(
                scene,
                pose,
                seed % 2 == 0 ? Intersections.of(second, first, job) : Intersections.of(first, second, job));
    }

    private Scene scene(double value, Random random) {
        return switch (this) {
            case GAP_BALL_PLANE -> Quadrics.ballOnPlane(-value, random);
            case GAP_BALLS -> Quadrics.twoBalls(-value, random);
            case GAP_PIPE_PLANE -> Quadrics.pipeOnPlane(-value, random);
            case GAP_BOWL -> new Graphs(random).bowl(-value);
            case GAP_TROUGH -> new Graphs(random).trough(-value);
            case GAP_PARALLEL -> new Graphs(random).parallel(value);
            case DEPTH_BALL_PLANE -> Quadrics.ballOnPlane(value, random);
            case DEPTH_BALLS -> Quadrics.twoBalls(value, random);
            case DEPTH_PIPE_PLANE -> Quadrics.pipeOnPlane(value, random);
            case DEPTH_BOWL -> new Graphs(random).bowl(value);
            case DEPTH_TROUGH -> new Graphs(random).trough(value);
            case DEPTH_SADDLE -> new Graphs(random).saddle(value);
            case RADII_CROSSED_PIPES -> Quadrics.crossedPipes(value, random);
            case RADII_LOOSE_BALL -> Quadrics.ballInPipe(-value, random);
            case RADII_TIGHT_BALL -> Quadrics.ballInPipe(value, random);
            case RADII_NESTED_PIPES -> Quadrics.nestedPipes(value, random);
            case RADII_NESTED_BALLS -> Quadrics.nestedBalls(value, random);
            case RADII_OSCULATING -> new Graphs(random).osculating(value);
            case ANGLE_PLANES -> Quadrics.tiltedPlanes(value, random);
            case ANGLE_PIPES -> Quadrics.tiltedPipes(value, random);
            case ANGLE_PATCHES -> new Graphs(random).shallow(value);
        };
    }
}
