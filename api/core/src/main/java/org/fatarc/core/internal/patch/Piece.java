package org.fatarc.core.internal.patch;

import org.jspecify.annotations.Nullable;

/** A node in a patch's lazily built tree: a dyadic rectangle of its domain, with enclosures. For one thread. */
public final class Piece {
    /** How much a piece's length counts beside its curvature, so that flat pieces are split too, but late. */
    private static final double LENGTH_WEIGHT = 0.02;

    private final Net net;
    private final double fromU;
    private final double toU;
    private final double fromV;
    private final double toV;
    private final Slab slab;
    private double roughness = -1;
    private int splitAxis;
    private double @Nullable [] box;
    private @Nullable Secants secants;
    private @Nullable Bowl bowl;
    private Piece @Nullable [] halves;

    Piece(Net net) {
        this(net, 0, 1, 0, 1);
    }

    private Piece(Net net, double fromU, double toU, double fromV, double toV) {
        this.net = net;
        this.fromU = fromU;
        this.toU = toU;
        this.fromV = fromV;
        this.toV = toV;
        slab = new Slab(net, net.points());
    }

    static double[] projected(double[] homogeneous) {
        double[] points = new double[homogeneous.length];
        for (int at = 0; at < points.length; at += 4) {
            double inverse = homogeneous[at + 3] > 0 ? 1 / homogeneous[at + 3] : 0;
            for (int i = at; i < at + 3; i++) {
                points[i] = homogeneous[i] * inverse;
            }
        }
        return points;
    }

    /** Writes the rectangle as two axes of a box, from an index on. */
    public void domain(double[] out, int at) {
        out[at] = fromU;
        out[at + 1] = toU;
        out[at + 2] = fromV;
        out[at + 3] = toV;
    }

    public Net net() {
        return net;
    }

    public Slab slab() {
        return slab;
    }

    /** A box of the frame around the piece. Not to be changed. */
    public double[] box() {
        if (box == null) {
            box = slab.box();
        }
        return box;
    }

    public Secants secants() {
        if (secants == null) {
            secants = new Secants(net, slab);
        }
        return secants;
    }

    public Bowl bowl() {
        if (bowl == null) {
            bowl = new Bowl(net, slab);
        }
        return bowl;
    }

    /** A guess, as a length, at how much the enclosures gain from a split. */
    public double roughness() {
        if (roughness < 0) {
            double lengthU = halfLength(0);
            double lengthV = halfLength(1);
            int alongU = net.degreeU * net.stride(0);
            int alongV = net.degreeV * net.stride(1);
            double twist = 0.5 * mismatch(0, alongU, 1, alongV, alongU + alongV);
            double roughU = bend(0) + LENGTH_WEIGHT * lengthU + (lengthU >= lengthV ? twist : 0);
            double roughV = bend(1) + LENGTH_WEIGHT * lengthV + (lengthU >= lengthV ? 0 : twist);
            splitAxis = roughU >= roughV || net.degreeV == 0 ? 0 : 1;
            roughness = Math.max(roughU, roughV);
        }
        return roughness;
    }

    /** About half the length along u (0) or v (1). */
    public double halfLength(int axis) {
        if (!slab.squared) {
            return slab.half[axis];
        }
        // The slab's first axis holds both chords, and no split along u would shorten it.
        int along = net.degree(axis) * net.stride(axis);
        int across = net.degree(1 - axis) * net.stride(1 - axis);
        return 0.5 * Math.max(mismatch(0, along, 1, 0, 0), mismatch(across, across + along, 1, 0, 0));
    }

    /** How far the end legs of the first, middle and last control polygons along an axis differ from their chords. */
    private double bend(int axis) {
        int degree = net.degree(axis);
        int stride = net.stride(axis);
        double most = 0;
        for (int third = 0; third <= 2 && degree > 1; third++) {
            int first = third * net.degree(1 - axis) / 2 * net.stride(1 - axis);
            int last = first + degree * stride;
            double atStart = mismatch(first, first + stride, degree, first, last);
            most = Math.max(most, Math.max(atStart, mismatch(last - stride, last, degree, first, last)));
        }
        return most;
    }

    /** The size of a multiple of one leg of the net, less another leg, as seen from the slab's centre. */
    private double mismatch(int from, int to, int multiple, int otherFrom, int otherTo) {
        double[] c = net.coefficients;
        double weight = multiple * (c[to + 3] - c[from + 3]) - (c[otherTo + 3] - c[otherFrom + 3]);
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            double leg = multiple * (c[to + i] - c[from + i]) - (c[otherTo + i] - c[otherFrom + i]);
            sum += Math.abs(leg - weight * slab.centre[i]);
        }
        // Weights that change along a leg widen the secants even where the patch is straight.
        return (sum + Math.abs(c[otherTo + 3] - c[otherFrom + 3]) * slab.extent()) / c[from + 3];
    }

    /** The lower (0) or upper (1) half along the rougher axis. */
    public Piece half(int which) {
        if (halves == null) {
            halves = split();
        }
        return halves[which];
    }

    /** The two halves, made afresh and not kept. */
    public Piece[] split() {
        roughness();
        return split(splitAxis);
    }

    public Piece[] split(int axis) {
        Net[] nets = net.halves(axis);
        double cutU = 0.5 * (fromU + toU);
        double cutV = 0.5 * (fromV + toV);
        return axis == 0
                ? new Piece[] {new Piece(nets[0], fromU, cutU, fromV, toV), new Piece(nets[1], cutU, toU, fromV, toV)}
                : new Piece[] {new Piece(nets[0], fromU, toU, fromV, cutV), new Piece(nets[1], fromU, toU, cutV, toV)};
    }
}
