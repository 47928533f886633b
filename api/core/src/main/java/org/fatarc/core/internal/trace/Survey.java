package org.fatarc.core.internal.trace;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** Finds the critical point of the gap in a box of the unknowns, and lays out {@link Zone}s around it. */
final class Survey {
    private static final double SMALLEST = 0x1p-36;

    /** How many times as far as a place its zone reaches, if it can. */
    private static final double[] OVERREACHES = {1.8, 1.4, 1.15};

    private static final double ROUNDING_LEVEL = 0x1p-48;

    /** The most that a zone of exact equations reaches, in diagonals of its cells. Further out they can be traced. */
    private static final double EXACT_REACH = 16;

    /** Half of a square's rim; the other half is opposite. */
    private static final double[][] RIM = {{1, 1}, {1, -1}, {1, 0}, {0, 1}, {1, 0.5}, {-0.5, 1}};

    /** The unknowns of the critical point. */
    private final double[] critical;

    /** About the gap there. */
    final double depth;

    private final CurveSystem traced;
    private final double contact;
    private final Gap gap;
    private final double[] middle = new double[2];
    private final double[] scratch;
    private final double scale;
    private final double longestHalfSide;

    /** The free unknown that runs round a pole, or -1. */
    private final int collapsed;

    private Residue.@Nullable Witness witness;
    private double cosine;
    private double sine;

    /** Seeks the critical point in and around a box. */
    static Survey of(CurveSystem traced, double[] box, double contact) {
        double extent = Boxes.diagonal(box);
        double[] found =
                new Gap(traced.unmixed(), Boxes.centre(box), extent).criticalPoint(Math.max(0x1p-5, 8 * extent));
        return new Survey(traced, found, box, contact);
    }

    Survey(CurveSystem traced, double[] found, double[] box, double contact) {
        this.traced = traced;
        this.contact = contact;
        CurveSystem system = traced.unmixed();
        double extent = Boxes.diagonal(box);
        Gap near = new Gap(system, Double.isFinite(Vectors.length(found)) ? found : Boxes.centre(box), extent);
        collapsed = near.collapsedAxis();
        critical = collapsed < 0 ? found : near.middleOfPole(collapsed);
        gap = collapsed < 0 ? near : new Gap(system, critical, extent);
        Arrays.setAll(middle, k -> critical[gap.free[k]] - gap.centre[gap.free[k]]);
        scratch = new double[gap.n];
        system.majorise(scratch);
        scale = system.leastScale();
        depth = gap.over(middle[0], middle[1], scratch) / scale;
        boolean exact = system.placements().isEmpty() && depth <= ROUNDING_LEVEL;
        longestHalfSide = exact ? Math.min(1.25, EXACT_REACH * extent) : 1.25;
    }

    /** About the largest zone in which the gap stays below a level, if one is proven. */
    @Nullable
    Zone zone(double level) {
        if (!(depth < level)) {
            return null;
        }
        gap.system.expandAt(gap.centre);
        if (collapsed >= 0) {
            // A disc about a pole is a strip along the whole border.
            turnTo(collapsed * Math.PI / 2);
            return proven(grown(new double[] {0.5 + 0x1p-6, SMALLEST}, 0, 1, aim(level)), 0);
        }
        turnTo(gap.principalAngle(middle[0], middle[1]));
        return proven(halfSides(aim(level)), 1);
    }

    /** The point of the unit box nearest to the critical point. */
    double[] centre() {
        return gap.centre;
    }

    /** The zone with two moves of the unknowns as its half sides, if it is proven. */
    @Nullable
    Zone zoneOn(double[] first, double[] second) {
        gap.system.expandAt(gap.centre);
        int[] free = gap.free;
        return proven(new Sheet(gap, middle, new double[] {first[free[0]], first[free[1]]}, new double[] {
            second[free[0]], second[free[1]]
        }));
    }

    /** A narrow zone that reaches past a cell outside the middle one, along a curve or a valley. */
    @Nullable
    Zone zoneThrough(double[] cell) {
        gap.system.expandAt(gap.centre);
        double[] place = Boxes.centre(cell);
        Vectors.add(place, -1, gap.centre);
        gap.closeAt(place, 4 * Boxes.diagonal(cell));
        double first = place[gap.free[0]] - middle[0];
        double second = place[gap.free[1]] - middle[1];
        turnTo(StrictMath.atan2(second, first));
        for (double overreach : OVERREACHES) {
            double[] line = {overreach * StrictMath.hypot(first, second), SMALLEST};
            if (isBelow(line, 0.5 * (depth + contact))) {
                return proven(grown(line, 0, 1, aim(contact)), 0);
            }
        }
        return null;
    }

    private double aim(double level) {
        return Math.max(0.85 * level, 0.5 * (depth + level));
    }

    private void turnTo(double angle) {
        cosine = StrictMath.cos(angle);
        sine = StrictMath.sin(angle);
    }

    private @Nullable Zone proven(double[] halves, int lengthShrinks) {
        for (int attempt = 0; attempt < 4; attempt++) {
            double[] along = {halves[0] * cosine, halves[0] * sine};
            double[] across = {-halves[1] * sine, halves[1] * cosine};
            Zone zone = proven(new Sheet(gap, middle, along, across));
            if (zone != null) {
                return zone;
            }
            halves[0] *= lengthShrinks > 0 ? 0.85 - 0.1 * attempt : 1;
            halves[1] *= 0.85 - 0.1 * attempt;
        }
        return null;
    }

    /** In the proportions of the gap along the two axes, unless a square is larger, as when an axis is an arm. */
    private double[] halfSides(double level) {
        double[] least = {SMALLEST, SMALLEST};
        double[] square = grown(least, 1, 1, level);
        double[] shape = {grown(least, 1, 0, level)[0] / 1024, grown(least, 0, 1, level)[1] / 1024};
        double[] oblong = grown(shape, 1, 1, level);
        return oblong[0] * oblong[1] > square[0] * square[1] && isBelow(oblong, level) ? oblong : square;
    }

    private double[] grown(double[] start, int firstGrows, int secondGrows, double level) {
        double[] halves = start;
        for (double factor = 0x1p16; factor > 1.03; factor = Math.sqrt(factor)) {
            double[] more = {halves[0] * (firstGrows > 0 ? factor : 1), halves[1] * (secondGrows > 0 ? factor : 1)};
            halves = Math.max(more[0], more[1]) <= longestHalfSide && isBelow(more, level) ? more : halves;
        }
        return halves;
    }

    private boolean isBelow(double[] halves, double level) {
        for (double[] place : RIM) {
            for (int side = -1; side <= 1; side += 2) {
                double x = side * place[0] * halves[0];
                double y = side * place[1] * halves[1];
                double residual =
                        gap.over(middle[0] + x * cosine - y * sine, middle[1] + x * sine + y * cosine, scratch);
                if (!(residual <= level * scale)) {
                    return false;
                }
            }
        }
        return true;
    }

    private @Nullable Zone proven(Sheet sheet) {
        double residual = sheet.residual();
        double[] reach = sheet.reach(1, 1);
        boolean holds = gap.system.majorise(reach).leastWeight > 0;
        if (!(holds && residual * UP < contact * gap.system.leastScale())) {
            return null;
        }
        double firmness = gap.firmness(gap.following);
        // Two patches' equations are divided by the free one's weight, as a share of that at the centre.
        Weight free = gap.system.weightOf(gap.free[0]);
        double slack = 2 * residual / firmness * (free == null ? 1 : free.most().value / free.least()) * UP;
        double widest =
                Arrays.stream(gap.following).mapToDouble(j -> reach[j]).max().orElse(0);
        for (int j : gap.following) {
            reach[j] += widest / 2 + 2 * slack;
        }
        Envelope envelope = gap.system.majorise(reach);
        if (!(envelope.leastWeight > 0 && drift(gap, envelope, reach) <= firmness / 2)) {
            return null;
        }
        if (witness == null) {
            double[] inside = critical.clone();
            Arrays.setAll(inside, j -> Math.max(0, Math.min(1, critical[j])));
            witness = new Approach(traced, contact).in(Boxes.around(inside, Vectors.distance(inside, critical)));
            gap.system.expandAt(gap.centre);
        }
        return new Zone(gap, sheet, reach, slack, witness, depth > ROUNDING_LEVEL);
    }

    /**
     * How much the following unknowns' columns can change. With the free patch's weight divided out, its parameters move
     * them only by its point's travel times the slope of the other weight.
     */
    static double drift(Gap gap, Envelope envelope, double[] reach) {
        Weight free = gap.system.weightOf(gap.free[0]);
        double sum = 0;
        for (int a : gap.following) {
            Weight own = gap.system.weightOf(a);
            sum += envelope.equations.slopeNoise;
            for (int b = 0; b < gap.n; b++) {
                double rate = free != null && own != null && (b == gap.free[0] || b == gap.free[1])
                        ? free.most().value * envelope.speed[b] * own.most().slope[a % 2]
                        : envelope.equations.bend[a * gap.n + b];
                sum += rate * reach[b];
            }
        }
        return sum * UP;
    }
}
