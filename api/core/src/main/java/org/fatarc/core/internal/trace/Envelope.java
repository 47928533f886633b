package org.fatarc.core.internal.trace;

/** What a {@link CurveSystem} can prove about a neighbourhood of its centre. It is overwritten by each request. */
public final class Envelope {
    /** Of the equations. */
    public final Majorant equations;

    /** Of the image's numerator, measured from the origin. It depends on the leading unknowns only. */
    public final Majorant point;

    /** Of the image's denominator, in the same unknowns. */
    public final Majorant weight;

    /** For real offsets: how fast each unknown moves the shape that it belongs to, at most. */
    public final double[] speed;

    /** For real offsets: a lower bound on the image's denominator, or zero if the system may not hold that far. */
    public double leastWeight;

    public Envelope(int unknowns, Majorant point, Majorant weight) {
        equations = new Majorant(unknowns);
        speed = new double[unknowns];
        this.point = point;
        this.weight = weight;
    }
}
