package org.fatarc.core.internal.intersect;

import java.util.List;
import org.fatarc.core.internal.patch.Expansion;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.tangent.Sheets;
import org.fatarc.core.internal.trace.CurveSystem;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trace.Weight;

/**
 * Two patches P/w and Q/z meet where P(u,v) z(s,t) - Q(s,t) w(u,v) = 0. They are kept apart, and the image is the point
 * on the first.
 */
public final class PairSystem implements CurveSystem {
    private final Expansion first = new Expansion();
    private final Expansion second = new Expansion();
    private final Envelope envelope = new Envelope(4, first.point, first.weight);
    private final double[] origin = new double[3];
    private final PairSheets sheets = new PairSheets(this);
    private List<Placement> placements = List.of();

    private final boolean overlapsCarryOn;

    PairSystem() {
        this(true);
    }

    private PairSystem(boolean overlapsCarryOn) {
        this.overlapsCarryOn = overlapsCarryOn;
    }

    static PairSystem of(Patch a, Patch b) {
        PairSystem system = new PairSystem();
        system.load(a, b);
        return system;
    }

    /** For two parts of one surface: their continuations coincide, which says nothing of the parts. */
    public static PairSystem withinOneSurface() {
        return new PairSystem(false);
    }

    @Override
    public boolean overlapsCarryOn() {
        return overlapsCarryOn;
    }

    /** The first patch is always part of a parametric surface. */
    public void load(Patch a, Patch b) {
        first.load(a.net());
        second.load(b.net());
        sheets.load(a, b);
        placements = b.placements().isEmpty()
                ? a.placements()
                : List.of(a.placements().get(0), b.placements().get(0));
    }

    @Override
    public Sheets sheets() {
        return sheets;
    }

    @Override
    public int unknowns() {
        return 4;
    }

    @Override
    public int dimension() {
        return 3;
    }

    @Override
    public int degree() {
        return first.totalDegree() + second.totalDegree();
    }

    @Override
    public List<Placement> placements() {
        return placements;
    }

    @Override
    public void expandAt(double[] centre) {
        first.expandAt(centre[0], centre[1]);
        second.expandAt(centre[2], centre[3]);
        first.centre(origin);
        first.measureFrom(origin);
        second.measureFrom(origin);
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public double pace(int unknown) {
        return unknown < 2 ? first.pace(unknown) : second.pace(unknown - 2);
    }

    @Override
    public void locate(double[] at) {
        first.evaluate(at[0], at[1]);
    }

    @Override
    public void slideTo(double[] at) {
        first.slide(at[0], at[1]);
    }

    @Override
    public double[] image() {
        return first.jet;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        first.evaluate(at[0], at[1]);
        second.evaluate(at[2], at[3]);
        double[] a = first.jet;
        double[] b = second.jet;
        combine(a, 0, b, 0, values, 0);
        combine(a, 4, b, 0, jacobian, 0);
        combine(a, 8, b, 0, jacobian, 3);
        combine(a, 0, b, 4, jacobian, 6);
        combine(a, 0, b, 8, jacobian, 9);
    }

    private static void combine(double[] a, int aAt, double[] b, int bAt, double[] out, int at) {
        double weightA = a[aAt + 3];
        double weightB = b[bAt + 3];
        out[at] = a[aAt] * weightB - b[bAt] * weightA;
        out[at + 1] = a[aAt + 1] * weightB - b[bAt + 1] * weightA;
        out[at + 2] = a[aAt + 2] * weightB - b[bAt + 2] * weightA;
    }

    @Override
    public double leastScale() {
        return Math.max(0, first.leastWeight()) * Math.max(0, second.leastWeight());
    }

    @Override
    public Weight weightOf(int unknown) {
        Expansion patch = unknown < 2 ? first : second;
        return new Weight(patch.weight, patch.leastWeight());
    }

    @Override
    public boolean sharpen() {
        first.sharpen();
        return second.sharpen();
    }

    @Override
    public Envelope majorise(double[] reach) {
        first.majorise(reach[0], reach[1]);
        second.majorise(reach[2], reach[3]);
        envelope.equations.setProducts(first.point, second.weight, first.weight, second.point);
        envelope.leastWeight = second.leastWeight() > 0 ? first.leastWeight() : 0;
        for (int axis = 0; axis < 2; axis++) {
            envelope.speed[axis] = first.speed(axis);
            envelope.speed[2 + axis] = second.speed(axis);
        }
        return envelope;
    }
}
