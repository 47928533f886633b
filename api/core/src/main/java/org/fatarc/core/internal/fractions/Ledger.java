package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.Gap;
import org.fatarc.core.internal.algebra.WholeTerms;
import org.fatarc.core.internal.numeric.Grace;

/** Keeps each root once, with the boxes that were given up, and rounds them into a result. */
final class Ledger {
    /** The default tolerance without a box, as a share of the largest coordinate of a root, or of 1. */
    static final double UNBOUNDED_TOLERANCE = 1e-9;

    private static final int LEAST_BITS = 64;
    private static final int MOST_BITS = 4096;

    private final List<Map<List<Integer>, BigInteger>> polynomials;
    private final List<Form> equations;
    private final List<Homography> box;
    private final Job job;
    private final Grace grace;
    private final double tolerance;
    private final List<Root> proofs = new ArrayList<>();
    private final List<Root> roots = new ArrayList<>();
    private final Map<Reason, List<double[]>> open = new EnumMap<>(Reason.class);
    private boolean sharpening = true;

    /** @param box a range for each axis, or none for all space */
    Ledger(
            List<Map<List<Integer>, BigInteger>> polynomials,
            List<Form> equations,
            List<Homography> box,
            double tolerance,
            Job job) {
        this.polynomials = polynomials;
        this.equations = equations;
        this.box = box;
        this.tolerance = tolerance;
        this.job = job;
        grace = new Grace(job);
    }

    /** Whether the bounded cell can hold no root but a known one. */
    boolean covers(Cell cell) {
        return proofs.stream().anyMatch(root -> root.covers(cell));
    }

    /** Takes in the root of a region whose test found exactly one. False if a smaller region is needed. */
    boolean admit(Region region, Inclusion test) {
        Optional<Root> found = Root.in(region, test, equations, grace);
        if (found.isEmpty()) {
            return false;
        }
        Root root = found.get();
        for (Root known : roots) {
            Optional<Boolean> same = root.isSameAs(known);
            if (same.isEmpty()) {
                return false;
            }
            if (same.get()) {
                return proofs.add(root);
            }
        }
        if (sharpening) {
            root.sharpen(bitsWanted(), point -> WholeTerms.allVanishAt(polynomials, point));
        }
        roots.add(root);
        return proofs.add(root);
    }

    void abandon(double[] outline, Reason reason) {
        Clusters.absorb(open.computeIfAbsent(reason, unused -> new ArrayList<>()), outline, tolerance / 4);
    }

    /** Forgets what was given up, for a search that starts again. */
    void reopen() {
        open.clear();
    }

    /** Keeps roots as they are proven, for a caller that refines them itself. */
    void leaveRough() {
        sharpening = false;
    }

    /** The roots, unless something was given up. */
    Optional<List<Root>> allRoots() {
        return open.isEmpty() ? Optional.of(roots) : Optional.empty();
    }

    Result result() {
        Gap gap = new Gap(polynomials);
        return result(roots.stream()
                .filter(root -> isInBox(root, gap))
                .map(Root::enclosed)
                .toList());
    }

    /** These roots in doubles, with the boxes that were given up. */
    Result result(List<Enclosure> inside) {
        List<Optional<FatPoint>> rounded =
                inside.stream().map(Enclosure::rounded).toList();
        double largest = rounded.stream()
                .flatMap(Optional::stream)
                .flatMapToDouble(point -> Arrays.stream(point.at().toArray()))
                .reduce(1, (most, coordinate) -> Math.max(most, Math.abs(coordinate)));
        double allowed = box.isEmpty() && job.tolerance().isEmpty() ? UNBOUNDED_TOLERANCE * largest : tolerance;
        if (!box.isEmpty() && job.stopReason().isEmpty()) {
            requireHeld(rounded);
        }
        List<FatPoint> points = new ArrayList<>();
        for (int i = 0; i < inside.size(); i++) {
            Enclosure root = inside.get(i);
            rounded.get(i)
                    .filter(point -> point.bound() <= allowed)
                    .ifPresentOrElse(
                            points::add,
                            () -> abandon(root.outline(), job.stopReason().orElse(Reason.UNDECIDABLE)));
        }
        points.sort(Comparator.comparing(point -> point.at().toArray(), Arrays::compare));
        List<Unresolved> unresolved = new ArrayList<>();
        open.forEach((reason, hulls) -> hulls.forEach(hull -> unresolved.add(Unresolved.of(box(hull), reason))));
        return Result.of(allowed, List.of(), points, unresolved);
    }

    /** Only the roots themselves limit the tolerance, however large the box is. */
    private void requireHeld(List<Optional<FatPoint>> rounded) {
        double finest = rounded.stream()
                .flatMap(Optional::stream)
                .mapToDouble(FatPoint::bound)
                .reduce(0, Math::max);
        if (finest > tolerance) {
            throw new InvalidInputException("the tolerance " + tolerance
                    + " is finer than double precision can hold for these roots; the finest is " + finest);
        }
    }

    static Box box(double[] outline) {
        return new Box(corner(outline, 0), corner(outline, 1));
    }

    private static Point corner(double[] outline, int end) {
        return Point.of(IntStream.range(0, outline.length / 2)
                .mapToDouble(axis -> outline[2 * axis + end])
                .toArray());
    }

    /** Far below the tolerance, and enough to show a fraction as long as all the equations' coefficients together. */
    private int bitsWanted() {
        int length =
                equations.stream().mapToInt(form -> form.norm().bitLength()).sum();
        return Math.max(Math.min(MOST_BITS, LEAST_BITS + 2 * length), Long.SIZE - Math.getExponent(tolerance));
    }

    /** A root whose side of the border cannot be told is given up. */
    private boolean isInBox(Root root, Gap gap) {
        boolean told = true;
        for (int axis = 0; axis < box.size(); axis++) {
            Optional<Integer> fromLow = root.compare(axis, box.get(axis).low(), gap);
            Optional<Integer> fromHigh = root.compare(axis, box.get(axis).high(), gap);
            if (fromLow.orElse(0) < 0 || fromHigh.orElse(0) > 0) {
                return false;
            }
            told &= fromLow.isPresent() && fromHigh.isPresent();
        }
        if (!told) {
            abandon(root.enclosed().outline(), job.stopReason().orElse(Reason.LIMIT));
        }
        return told;
    }
}
