package org.fatarc.bench.soak;

import static org.fatarc.bench.soak.Vectors.length;

import org.fatarc.bench.soak.Span.Spot;

/** The equations first(u, v) = second(s, t). */
record SpanPair(Span first, Span second) implements Piece {
    /** The rounding of a coordinate of a surface that is a few units across. */
    static final double ROUNDING = 1e-14;

    static Seed seed(Spot a, Spot b) {
        return new Seed(new SpanPair(a.span(), b.span()), new double[] {a.u(), a.v(), b.u(), b.v()});
    }

    @Override
    public double low(int unknown) {
        return (unknown < 2 ? first : second).low(unknown % 2);
    }

    @Override
    public double high(int unknown) {
        return (unknown < 2 ? first : second).high(unknown % 2);
    }

    @Override
    public Jet at(double[] unknowns) {
        Spot a = first.at(unknowns[0], unknowns[1]);
        Spot b = second.at(unknowns[2], unknowns[3]);
        double[][] jacobian = new double[3][];
        double[][] velocity = new double[3][];
        for (int c = 0; c < 3; c++) {
            jacobian[c] = new double[] {a.alongU()[c], a.alongV()[c], -b.alongU()[c], -b.alongV()[c]};
            velocity[c] = new double[] {a.alongU()[c], a.alongV()[c], 0, 0};
        }
        return new Jet(
                Vectors.minus(a.place(), b.place()),
                new double[] {ROUNDING, ROUNDING, ROUNDING},
                jacobian,
                a.place(),
                velocity,
                new double[] {length(a.alongU()), length(a.alongV()), length(b.alongU()), length(b.alongV())});
    }
}
