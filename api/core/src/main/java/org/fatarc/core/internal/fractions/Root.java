package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fatarc.core.internal.algebra.Gap;
import org.fatarc.core.internal.algebra.Ratio;
import org.fatarc.core.internal.numeric.Grace;

/** A proven simple root: a region that holds no other, and an enclosure that shrinks on demand. */
final class Root {
    /** Bits by which the enclosure must have shrunk before its quadratic convergence is relied on. */
    private static final int SETTLED = 12;

    /** The finest refinement tried at a border. */
    private static final int MOST_BITS = 1 << 17;

    private final List<Form> equations;
    private final Region sole;
    private final Grace grace;
    private Region enclosure;
    private Optional<List<Ratio>> exact = Optional.empty();

    private Root(List<Form> equations, Region sole, Region enclosure, Grace grace) {
        this.equations = equations;
        this.sole = sole;
        this.enclosure = enclosure;
        this.grace = grace;
    }

    /** The root of a region whose test found exactly one, unless the region is still too large to refine. */
    static Optional<Root> in(Region region, Inclusion test, List<Form> equations, Grace grace) {
        return test.narrowed(SETTLED)
                .map(enclosure -> new Root(equations, region, enclosure, grace))
                .filter(root -> root.refineTo(region.precision() + SETTLED));
    }

    boolean covers(Cell bounded) {
        return sole.contains(bounded);
    }

    /** Whether the two are one root; empty if refinement stops short of telling. */
    Optional<Boolean> isSameAs(Root other) {
        while (!enclosure.misses(other.enclosure)) {
            if (other.sole.contains(enclosure) || sole.contains(other.enclosure)) {
                return Optional.of(true);
            }
            if (!refineTo(enclosure.precision() + SETTLED)) {
                return Optional.empty();
            }
        }
        return Optional.of(false);
    }

    /** Refines to widths below 2^-bits, unless the root shows itself rational on the way. */
    void sharpen(int bits, Predicate<List<Ratio>> isRoot) {
        boolean moving = true;
        while (!recognise(isRoot) && moving && enclosure.precision() < bits) {
            moving = stepTowards(bits);
        }
    }

    /** The sign of a coordinate less a value; empty if the gap bound is beyond reach. */
    Optional<Integer> compare(int axis, Ratio value, Gap gap) {
        if (exact.isPresent()) {
            return Optional.of(exact.get().get(axis).minus(value).top().signum());
        }
        int enough = gap.bitsToTell(value);
        while (enclosure.spans(axis, value, value)) {
            int reached = enclosure.precision();
            if (reached >= enough) {
                return Optional.of(0);
            }
            if (reached >= MOST_BITS || !stepTowards(enough)) {
                return Optional.empty();
            }
        }
        return Optional.of(value.isBelow(enclosure.low(axis)) ? 1 : -1);
    }

    Enclosure enclosed() {
        return new Enclosure(
                IntStream.range(0, equations.size()).mapToObj(this::low).toList(),
                IntStream.range(0, equations.size()).mapToObj(this::high).toList(),
                1);
    }

    /** Whether no other root lies between the low and the high ends. */
    boolean isAlone() {
        return exact.isPresent() || sole.contains(enclosure);
    }

    Ratio low(int axis) {
        return exact.map(point -> point.get(axis)).orElseGet(() -> enclosure.low(axis));
    }

    Ratio high(int axis) {
        return exact.map(point -> point.get(axis)).orElseGet(() -> enclosure.high(axis));
    }

    private boolean refineTo(int bits) {
        while (enclosure.precision() < bits) {
            if (!stepTowards(bits)) {
                return false;
            }
        }
        return true;
    }

    /**
     * One Newton step, which at most doubles the precision. It costs the same however little it is asked to gain. It is
     * exact and encloses the root, where the kernel's iteration only proposes.
     */
    private boolean stepTowards(int bits) {
        int reached = enclosure.precision();
        Optional<Region> smaller = grace.overdue().isPresent()
                ? Optional.empty()
                : new Inclusion(equations, enclosure).narrowed(Math.min(bits - reached, Math.max(32, reached)));
        enclosure = smaller.orElse(enclosure);
        return smaller.isPresent();
    }

    /** Tries the enclosure's simplest point by substitution. */
    private boolean recognise(Predicate<List<Ratio>> isRoot) {
        if (exact.isEmpty()) {
            List<Ratio> point = simplestPoint();
            boolean inside = IntStream.range(0, point.size())
                    .allMatch(axis -> sole.spans(axis, point.get(axis), point.get(axis)));
            // Any range of width w holds a fraction with a denominator near 1/√w, which means nothing.
            boolean striking = point.stream()
                    .map(Ratio::bottom)
                    .allMatch(bottom ->
                            bottom.equals(BigInteger.ONE) || 2 * bottom.bitLength() + 4 <= enclosure.precision());
            if (inside && striking && isRoot.test(point)) {
                exact = Optional.of(point);
            }
        }
        return exact.isPresent();
    }

    private List<Ratio> simplestPoint() {
        List<Ratio> point = new ArrayList<>();
        for (int axis = 0; axis < equations.size(); axis++) {
            point.add(Ratio.simplest(enclosure.low(axis), enclosure.high(axis)));
        }
        return point;
    }
}
