package org.fatarc.core.internal.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.join.Network;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Precision;

/**
 * Cuts curves at their vertices, and keeps the pieces that separate different labels. The box's sides are four more
 * curves, so a tangency or a corner there needs no care. See docs/regions.md.
 */
public final class Arrangement {
    private final Sheet sheet;
    private final int count;
    private final Predicate<int[]> set;

    /** Whether each face keeps a label of its own, or all of the set has one. */
    private final boolean everyFace;

    private final Factors factors;
    private final Precision precision;
    private final Signs signs;
    private final Leftovers leftovers;
    private final Job job;
    private final Map<String, Integer> labels = new HashMap<>();
    private final List<PlanarMap.Edge> edges = new ArrayList<>();
    private final Borders borders = new Borders();

    private Arrangement(List<Equation> curves, Predicate<int[]> set, boolean everyFace, Job job) {
        if (curves.isEmpty()) {
            throw new InvalidInputException("there is no equation");
        }
        this.set = set;
        this.everyFace = everyFace;
        this.job = job;
        sheet = Sheet.of(curves);
        count = curves.size();
        factors = new Factors(Stream.concat(curves.stream().map(Equation::polynomial), sheet.sides().stream())
                .map(sheet::terms)
                .toList());
        precision = new Precision(sheet.withMargin().box(), sheet::box, job);
        signs = new Signs(factors, precision.frame);
        leftovers = new Leftovers(precision);
    }

    /** The set is a condition on the signs of the equations' polynomials. */
    public static Result ofSet(List<Equation> curves, Predicate<int[]> set, Job job) {
        return new Arrangement(curves, set, false, job).result();
    }

    public static Result ofCurves(List<Equation> curves, Job job) {
        if (curves.stream().anyMatch(curve -> curve.polynomial().isZero())) {
            throw new InvalidInputException("an equation that holds everywhere is no curve");
        }
        Predicate<int[]> offCurves = signs -> Arrays.stream(signs).allMatch(sign -> sign != 0);
        return new Arrangement(curves, offCurves, true, job).result();
    }

    private Result result() {
        Precision fine = precision.finer(1.0 / 8).sharpened(1.0 / 32);
        Skeleton skeleton = new Skeleton(factors, sheet.withMargin(), fine, job);
        Grace grace = new Grace(job);
        for (int factor = 0; factor < factors.all.size(); factor++) {
            for (Network.Piece piece : skeleton.piecesOf(factor)) {
                add(piece, factor, grace);
            }
        }
        PlanarMap map = new PlanarMap(edges);
        List<Unresolved> unresolved = new ArrayList<>(skeleton.unresolved);
        leftovers
                .clusters()
                .forEach(
                        cluster -> unresolved.add(Unresolved.of(precision.frame.enclose(cluster.box), cluster.reason)));
        unresolved.addAll(map.unresolved());
        unresolved.removeIf(part -> !meet(part.box(), sheet.box()));
        Set<Point> singular = skeleton.nodes.stream()
                .filter(node -> node.branching)
                .map(node -> precision.frame.toModel(node.at))
                .collect(Collectors.toSet());
        return Result.of(precision.modelTolerance, borders.joinedBetween(singular), pointsOf(skeleton), unresolved)
                .withRegions(unresolved.isEmpty() ? map.regions((region, label) -> region) : List.of());
    }

    private static boolean meet(Box a, Box b) {
        return IntStream.range(0, 2)
                .allMatch(axis -> a.min().get(axis) <= b.max().get(axis)
                        && b.min().get(axis) <= a.max().get(axis));
    }

    private void add(Network.Piece piece, int factor, Grace grace) {
        int[] left = signs.leftOf(piece, factor);
        if (left == null) {
            leftovers.add(piece.box(), job.stopReason().orElse(Reason.UNDECIDABLE));
            return;
        }
        int[] right = with(left, factor, -left[factor]);
        int[] on = with(left, factor, 0);
        int leftLabel = label(left);
        int rightLabel = label(right);
        boolean onBox = isOnBox(factor);
        // A slit, or a curve that belongs to the set alone, is a border with one label on both sides.
        boolean differs = !onBox && (label(on) == PlanarMap.NOTHING) != (leftLabel == PlanarMap.NOTHING);
        if (leftLabel == rightLabel && !differs) {
            return;
        }
        ArcCurve curve = piece.fitted(precision, grace, leftovers);
        if (curve != null) {
            edges.add(new PlanarMap.Edge(curve, leftLabel, rightLabel));
            if (!onBox) {
                borders.add(curve, factor);
            }
        }
    }

    private static int[] with(int[] signs, int factor, int sign) {
        int[] changed = signs.clone();
        changed[factor] = sign;
        return changed;
    }

    private boolean isOnBox(int factor) {
        return IntStream.range(count, count + 4).anyMatch(side -> factors.divides(factor, side));
    }

    private int label(int[] ofFactors) {
        int[] all = factors.signs(ofFactors);
        if (Arrays.stream(all, count, count + 4).anyMatch(sign -> sign <= 0) || !set.test(all)) {
            return PlanarMap.NOTHING;
        }
        return everyFace ? labels.computeIfAbsent(Arrays.toString(ofFactors), key -> labels.size()) : 0;
    }

    private List<FatPoint> pointsOf(Skeleton skeleton) {
        List<FatPoint> points = new ArrayList<>();
        for (Skeleton.Node node : skeleton.nodes) {
            if (node.factors.stream().anyMatch(this::isOnBox)) {
                continue;
            }
            Point at = precision.frame.toModel(node.at);
            double bound = node.radius / precision.frame.scale();
            if (borders.isCorner(at) || (node.branching && borders.reach(at))) {
                points.add(FatPoint.of(FatPoint.Kind.VERTEX, at, bound));
            } else if (!borders.reach(at) && standsOut(node)) {
                points.add(FatPoint.of(FatPoint.Kind.TOUCH, at, bound));
            }
        }
        return points;
    }

    /** Whether a point that no border reaches is in the set while its surroundings are not, or the other way round. */
    private boolean standsOut(Skeleton.Node node) {
        int[] on = new int[factors.all.size()];
        Arrays.setAll(on, k -> node.factors.get(k) ? 0 : signs.around(k, node.at, node.radius));
        double[] beside = {node.at[0] + 61 * node.radius, node.at[1] + 37 * node.radius};
        int[] around = new int[on.length];
        Arrays.setAll(around, k -> on[k] != 0 ? on[k] : signs.around(k, beside, 0));
        return (label(on) == PlanarMap.NOTHING) != (label(around) == PlanarMap.NOTHING);
    }
}
