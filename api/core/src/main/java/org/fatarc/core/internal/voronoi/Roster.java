package org.fatarc.core.internal.voronoi;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.internal.numeric.Vectors;

/** Sorts out the sites that take part: it refuses what cannot be compared, and drops repeated and swallowed sites. */
final class Roster {
    private static final int MOST_NAMED = 20;

    /** Ellipses that overlap by less than about this share of their size only touch. */
    private static final double TOUCHING = 1e-9;

    /** The positions of the sites that take part, rising. */
    final List<Integer> active = new ArrayList<>();

    final List<String> notes = new ArrayList<>();
    private final List<Seed> seeds;
    private final List<Optional<String>> names;

    /** The contact distance is in model units. */
    Roster(List<Seed> seeds, List<Optional<String>> names, double contact) {
        this.seeds = seeds;
        this.names = names;
        Map<Seed, Integer> firsts = new HashMap<>();
        for (int site = 0; site < seeds.size(); site++) {
            requireComparable(site);
            Integer first = firsts.putIfAbsent(seeds.get(site), site);
            if (first == null) {
                active.add(site);
            } else if (notes.size() < MOST_NAMED) {
                notes.add(name(site) + " is a duplicate of " + name(first) + ", which keeps the cell");
            }
        }
        int unnamed = seeds.size() - active.size() - notes.size();
        if (unnamed > 0) {
            notes.add(unnamed + (unnamed == 1 ? " more site is a duplicate" : " more sites are duplicates"));
        }
        if (seeds.get(0) instanceof Seed.Ellipse) {
            refuseOverlaps();
        } else if (seeds.get(0) instanceof Seed.Disc) {
            dropSwallowed(contact);
        }
    }

    private String name(int site) {
        return "site " + (site + 1)
                + names.get(site).map(name -> " (" + name + ")").orElse("");
    }

    private void requireComparable(int site) {
        if (!family(seeds.get(site)).equals(family(seeds.get(0)))) {
            throw new InvalidInputException("the distances cannot be compared: " + name(0) + " is "
                    + family(seeds.get(0)) + ", but " + name(site) + " is " + family(seeds.get(site)));
        }
    }

    private static String family(Seed seed) {
        return seed instanceof Seed.Disc
                ? "a point or a disc"
                : seed instanceof Seed.Ellipse ? "an ellipse" : "a polynomial";
    }

    /** Calls an action for each two active sites whose ranges of x meet. */
    private void forNeighbours(IntToDoubleFunction x, IntToDoubleFunction reach, BiConsumer<Integer, Integer> action) {
        IntToDoubleFunction start = site -> x.applyAsDouble(site) - reach.applyAsDouble(site);
        int[] sorted = active.stream()
                .sorted(Comparator.comparingDouble(start::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 0; i < sorted.length; i++) {
            double end = x.applyAsDouble(sorted[i]) + reach.applyAsDouble(sorted[i]);
            for (int j = i + 1; j < sorted.length && start.applyAsDouble(sorted[j]) <= end; j++) {
                action.accept(Math.min(sorted[i], sorted[j]), Math.max(sorted[i], sorted[j]));
            }
        }
    }

    private Seed.Disc disc(int site) {
        return (Seed.Disc) seeds.get(site);
    }

    /** A disc within another has no cell. If it touches from inside, the two are tied along a ray that is no border. */
    private void dropSwallowed(double contact) {
        if (active.stream().allMatch(site -> disc(site).r() == disc(0).r())) {
            return;
        }
        BitSet swallowed = new BitSet();
        forNeighbours(site -> disc(site).x(), site -> disc(site).r() + contact, (first, second) -> {
            Seed.Disc a = disc(first);
            Seed.Disc b = disc(second);
            double apart = Vectors.length(a.x() - b.x(), a.y() - b.y(), 0);
            if (a.r() != b.r() && apart <= Math.abs(a.r() - b.r()) + contact) {
                swallowed.set(a.r() < b.r() ? first : second);
            }
        });
        active.removeIf(swallowed::get);
    }

    private Seed.Ellipse ellipse(int site) {
        return (Seed.Ellipse) seeds.get(site);
    }

    private void refuseOverlaps() {
        forNeighbours(site -> ellipse(site).x(), site -> ellipse(site).a(), (first, second) -> {
            if (overlap(ellipse(first), ellipse(second))) {
                throw new InvalidInputException("the ellipses of " + name(first) + " and " + name(second) + " overlap");
            }
        });
    }

    /** The peak of Perram and Wertheim's concave function is the square of the growth at which two ellipses touch. */
    private static boolean overlap(Seed.Ellipse first, Seed.Ellipse second) {
        double dx = second.x() - first.x();
        double dy = second.y() - first.y();
        if (Vectors.length(dx, dy, 0) >= first.a() + second.a()) {
            return false;
        }
        // In the first one's axes and units it is a unit circle, and the second has the half axes p and q.
        double angle = Math.toRadians(first.degrees());
        double turn = Math.toRadians(second.degrees() - first.degrees());
        double x = (dx * StrictMath.cos(angle) + dy * StrictMath.sin(angle)) / first.a();
        double y = (dy * StrictMath.cos(angle) - dx * StrictMath.sin(angle)) / first.b();
        double[] p = {second.a() * StrictMath.cos(turn) / first.a(), second.a() * StrictMath.sin(turn) / first.b()};
        double[] q = {-second.b() * StrictMath.sin(turn) / first.a(), second.b() * StrictMath.cos(turn) / first.b()};
        double across = square(x * p[1] - y * p[0]) + square(x * q[1] - y * q[0]);
        double trace = Vectors.dot(p, p) + Vectors.dot(q, q);
        double determinant = square(p[0] * q[1] - p[1] * q[0]);
        UnivariateFunction growth = t -> t
                * (1 - t)
                * ((1 - t) * (x * x + y * y) + t * across)
                / (square(1 - t) + t * (1 - t) * trace + t * t * determinant);
        return new BrentOptimizer(1e-13, 1e-30)
                        .optimize(
                                MaxEval.unlimited(),
                                new UnivariateObjectiveFunction(growth),
                                GoalType.MAXIMIZE,
                                new SearchInterval(0, 1))
                        .getValue()
                < 1 - TOUCHING;
    }

    private static double square(double value) {
        return value * value;
    }
}
