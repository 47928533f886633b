package org.fatarc.core.internal.trace;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of two unknowns about a point of contact, all over which the inputs are proven to be within the contact
 * distance. Whatever they do there, a move that small makes it a star. See "Zones" in docs/guarantee.md.
 */
public final class Zone {
    /** Covers the rounding of an unknown or of a point of the frame. */
    private static final double ROUNDING = 0x1p-47;

    private static final double[][] NO_SWEEPS = {};

    /** Where the inputs are proven to touch, at the middle or as near to it as the unit box allows. */
    public final Residue.@Nullable Witness witness;

    /** Whether the gap at the middle is more than rounding. */
    public final boolean isInexact;

    private final List<Placement> placements;
    private final int[] free;
    private final int[] following;

    /** The unknowns at the middle, and from there to the middles of two sides. */
    private final double[] middle;

    private final double[][] sides = new double[2][];

    /** The same in the frame. */
    private final double[] point;

    private final double[][] spans = new double[2][];

    /** The rows that give the rectangle's own coordinates. */
    private final double[][] dual = new double[2][2];

    /** A box of the unknowns in which the sheets are single. */
    private final double[] single;

    /** Bounds on the image's second derivatives in the leading unknowns. */
    private final double[][] bends;

    /** How far the image of a straight line in the unknowns may be from the sheet, and an image's rounding. */
    private final double warp;

    private final double noise;

    /** The reach is a box about the gap's centre that holds the sheet, and the slack how far a solution may be off it. */
    Zone(Gap gap, Sheet sheet, double[] reach, double slack, Residue.@Nullable Witness witness, boolean isInexact) {
        this.witness = witness;
        this.isInexact = isInexact;
        placements = gap.system.placements();
        free = gap.free;
        following = gap.following;
        double[][] corners = sheet.corners();
        point = imageOf(gap.system, corners[0]);
        for (int k = 0; k < 2; k++) {
            spans[k] = difference(imageOf(gap.system, corners[k + 1]), point);
            sides[k] = difference(corners[k + 1], corners[0]);
        }
        middle = corners[0];
        Vectors.add(middle, 1, gap.centre);
        double area = sides[0][free[0]] * sides[1][free[1]] - sides[0][free[1]] * sides[1][free[0]];
        for (int k = 0; k < 2; k++) {
            dual[k][k] = sides[1 - k][free[1 - k]] / area;
            dual[k][1 - k] = -sides[1 - k][free[k]] / area;
        }
        single = new double[2 * gap.n];
        Arrays.setAll(single, i -> gap.centre[i / 2] + (i % 2 == 0 ? -1 : 1) * (reach[i / 2] - ROUNDING));
        Envelope envelope = gap.system.majorise(reach);
        bends = bendsOf(envelope);
        double sum = 0;
        for (int j : following) {
            sum += j < bends.length ? 2 * (sheet.warp(j) + slack) * envelope.speed[j] : 0;
        }
        warp = sum;
        noise = ROUNDING + (envelope.point.noise + 4 * envelope.weight.noise) / envelope.leastWeight;
    }

    private static double[] imageOf(CurveSystem system, double[] at) {
        system.locate(at);
        double[] image = new double[system.dimension()];
        Arrays.setAll(image, axis -> system.origin()[axis] + system.image()[axis] / system.image()[image.length]);
        return image;
    }

    /** From differentiating numerator = weight x image twice. */
    private static double[][] bendsOf(Envelope envelope) {
        Majorant top = envelope.point;
        Majorant weight = envelope.weight;
        int count = top.slope.length;
        double far = top.value / envelope.leastWeight;
        double[][] bends = new double[count][count];
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < count; b++) {
                double mixed = weight.slope[a] * envelope.speed[b] + weight.slope[b] * envelope.speed[a];
                bends[a][b] =
                        (top.bend[a * count + b] + mixed + far * weight.bend[a * count + b]) / envelope.leastWeight;
            }
        }
        return bends;
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        Vectors.add(difference, -1, b);
        return difference;
    }

    public boolean isOfEquations() {
        return placements.isEmpty();
    }

    /** About how far the zone reaches along its longer axis, in the frame. */
    public double radius() {
        return Math.max(Vectors.length(spans[0]), Vectors.length(spans[1]));
    }

    /** About the same along its shorter axis, in the unknowns. */
    double narrowness() {
        return Math.min(Vectors.length(sides[0]), Vectors.length(sides[1]));
    }

    /** A box of the frame about the zone, some times as large. It proves nothing. */
    public double[] surroundings(double times) {
        return Boxes.around(point, times * radius());
    }

    /** Whether a box of the unknowns lies in the zone. */
    boolean holds(double[] box) {
        return holds(box, NO_SWEEPS);
    }

    /** The same for the box moved by up to each of some vectors, either way. */
    boolean holds(double[] box, double[][] sweeps) {
        for (double[] row : dual) {
            double at = 0;
            double swing = 0;
            for (int k = 0; k < 2; k++) {
                at += row[k] * (Boxes.middle(box, free[k]) - middle[free[k]]);
                swing += Math.abs(row[k]) * (Boxes.width(box, free[k]) / 2 + ROUNDING);
            }
            for (double[] sweep : sweeps) {
                swing += Math.abs(row[0] * sweep[free[0]] + row[1] * sweep[free[1]]);
            }
            if (!((Math.abs(at) + swing) * UP <= 1)) {
                return false;
            }
        }
        for (int j : following) {
            double more = 0;
            for (double[] sweep : sweeps) {
                more += Math.abs(sweep[j]) * UP + ROUNDING;
            }
            if (!(single[2 * j] <= box[2 * j] - more && box[2 * j + 1] + more <= single[2 * j + 1])) {
                return false;
            }
        }
        return true;
    }

    /** Whether all true points of a segment lie in the zone. */
    public boolean holds(Segment segment) {
        Step step = segment.step();
        return step.placements().equals(placements)
                && step.unknowns() == middle.length
                && !step.isTangential()
                && holds(segment, 0, 1);
    }

    private boolean holds(Segment segment, double from, double to) {
        Step step = segment.step();
        double[] box = new double[2 * middle.length];
        double[] start = new double[middle.length];
        double[] part = new double[step.degree() + 1];
        for (int j = 0; j < middle.length; j++) {
            step.restrict(j, segment.at(from), segment.at(to), part, 0);
            double swing = (Polynomials.swing(part, 0, step.degree()) + step.radius(j)) * UP + ROUNDING;
            box[2 * j] = part[0] - swing;
            box[2 * j + 1] = part[0] + swing;
            start[j] = part[0];
        }
        double half = 0.5 * (from + to);
        return holds(box)
                || (to - from > 0x1p-12
                        && segment.from() != segment.to()
                        && holds(Boxes.around(start, 0))
                        && holds(segment, from, half)
                        && holds(segment, half, to));
    }

    /** The rectangle's coordinates of about the nearest point to one of the frame. At a pole one of them is idle. */
    private double[] coordinatesOf(double[] target) {
        double[] offset = difference(target, point);
        double damping = 0x1p-40 * radius() * radius();
        double aa = Vectors.dot(spans[0], spans[0]) + damping;
        double bb = Vectors.dot(spans[1], spans[1]) + damping;
        double ab = Vectors.dot(spans[0], spans[1]);
        double a = Vectors.dot(spans[0], offset);
        double b = Vectors.dot(spans[1], offset);
        double[] shares = {(bb * a - ab * b) / (aa * bb - ab * ab), (aa * b - ab * a) / (aa * bb - ab * ab)};
        return Vectors.length(offset) <= 4 * noise ? new double[2] : shares;
    }

    /** Whether a point of the frame seems to lie well inside the zone. */
    public boolean surrounds(double[] target) {
        return Vectors.length(coordinatesOf(target)) <= 0.5 && Vectors.distance(target, point) <= radius();
    }

    /** The straight arm from a centre to the start of a segment, if both lie in the zone. */
    public @Nullable Step arm(double[] centre, Segment outer) {
        if (!surrounds(centre) || !holds(new Segment(outer.step(), outer.from(), outer.from(), 0))) {
            return null;
        }
        double[] shares = coordinatesOf(centre);
        double[] atCentre = middle.clone();
        double[] flat = point.clone();
        double miss = 4 * noise;
        for (int k = 0; k < 2; k++) {
            Vectors.add(atCentre, shares[k], sides[k]);
            Vectors.add(flat, shares[k], spans[k]);
            miss += 1.5 * Math.abs(shares[k]) * bendAlong(sides[k], sides[k]);
        }
        miss += Math.abs(shares[0] * shares[1]) * bendAlong(sides[0], sides[1]) + Vectors.distance(flat, centre);
        Step step = outer.step();
        double[] atTip = new double[middle.length];
        step.unknownsAt(outer.from(), atTip);
        double[] tip = new double[centre.length];
        Arrays.setAll(tip, axis -> step.value(middle.length + axis, outer.from()));
        double[] way = new double[middle.length];
        Arrays.setAll(way, j -> Math.abs(atTip[j] - atCentre[j]) + step.radius(j));
        double bound = Math.max(miss, step.bound()) + bendAlong(way, way) / 8 + warp + ROUNDING;
        return step.straightOn(atCentre, centre, atTip, tip, bound * UP);
    }

    private double bendAlong(double[] way, double[] other) {
        double sum = 0;
        for (int a = 0; a < bends.length; a++) {
            for (int b = 0; b < bends.length; b++) {
                sum += bends[a][b] * Math.abs(way[a] * other[b]);
            }
        }
        return sum;
    }
}
