package org.fatarc.core.support;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Plane;

/**
 * Collects the scenarios of one seed. Every third seed, from 0, keeps them on the axes and the others pose them at
 * random; odd seeds swap the inputs.
 */
public final class Stage {
    private static final double[] TOLERANCES = {1e-6, 1e-4, 1e-8, 1e-5, 1e-7};

    final RandomGenerator random;
    final double tolerance;

    /** Whether the scenarios now being added have a curve tangent to a border; see {@link Oracle}. */
    boolean grazing;

    private final int seed;
    private final Pose pose;
    private final List<Scenario> scenarios = new ArrayList<>();

    private Stage(int seed) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        tolerance = TOLERANCES[seed % TOLERANCES.length];
        pose = seed % 3 == 0 ? Pose.IDENTITY : Pose.random(random, 2);
    }

    public static List<Scenario> scenarios(Consumer<Stage> family, int seed) {
        Stage stage = new Stage(seed);
        family.accept(stage);
        return stage.scenarios;
    }

    /** The faults of a family of scenarios for the first so many seeds. */
    public static List<String> faults(Consumer<Stage> family, int seeds) {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            for (Scenario scenario : scenarios(family, seed)) {
                scenario.faults().forEach(fault -> faults.add(scenario.name() + ": " + fault));
            }
        }
        return faults;
    }

    /** For input that is beyond what can be decided: only what breaks the promise counts, and boxes are allowed. */
    public static List<String> brokenPromises(Consumer<Stage> family, int seeds) {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            for (Scenario scenario : scenarios(family, seed)) {
                faults.addAll(new Oracle(scenario.problem(), scenario.grazing())
                        .faults(scenario.problem().solve()));
            }
        }
        return faults;
    }

    /** Distances from 1e-3 to 1e-14 in either sign: a third of them for each seed, and all in three seeds. */
    double[] nearMisses() {
        double[] distances = new double[4];
        for (int i = 0; i < distances.length; i++) {
            int exponent = 3 + 3 * i + (seed + seed / 3) % 3;
            distances[i] = (random.nextBoolean() ? 1 : -1) * Double.parseDouble("1e-" + exponent);
        }
        return distances;
    }

    double angle() {
        return random.nextDouble(2 * Math.PI);
    }

    void add(String name, Problem problem, Pose into, Expectation expectation) {
        scenarios.add(new Scenario(name + ", seed " + seed, problem.moved(into), into, expectation, grazing));
    }

    void pair(String name, NurbsSurface first, NurbsSurface second, Expectation expectation) {
        pair(name, List.of(first), List.of(second), expectation);
    }

    void pair(String name, List<NurbsSurface> first, List<NurbsSurface> second, Expectation expectation) {
        Problem problem = new Problem(first, second, List.of(), tolerance);
        add(name, seed % 2 == 0 ? problem : problem.swapped(), pose, expectation);
    }

    void cut(String name, NurbsSurface surface, Vec point, Vec normal, Expectation expectation) {
        cut(name, List.of(surface), point, normal, expectation);
    }

    /** Adds a section by the plane through a point, and the same against a wide flat surface. */
    void cut(String name, List<NurbsSurface> surfaces, Vec point, Vec normal, Expectation expectation) {
        Plane plane = new Plane(normal.x(), normal.y(), normal.z(), normal.dot(point));
        add(name + " (section)", new Problem(surfaces, List.of(), List.of(plane), tolerance), pose, expectation);
        Vec edgeU = normal.perpendicular().times(8);
        Vec edgeV = normal.unit().cross(edgeU);
        NurbsSurface flat = Surfaces.flat(point.minus(edgeU.plus(edgeV).times(0.5)), edgeU, edgeV);
        pair(name + " (flat)", surfaces, List.of(flat), expectation);
    }
}
