package org.fatarc.bench.soak;

/** Smooth equations on a box of unknowns, as many as the unknowns or one fewer, and a map from there into space. */
interface Piece {
    /**
     * The equations and the map at one point. The noise is the rounding of each residual. Matrices have a column for
     * each unknown, and the speeds say how fast each one moves a point in space.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Jet(
            double[] residual,
            double[] noise,
            double[][] jacobian,
            double[] place,
            double[][] velocity,
            double[] speeds) {}

    /** Where an iteration may start. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Seed(Piece piece, double[] unknowns) {}

    double low(int unknown);

    double high(int unknown);

    Jet at(double[] unknowns);
}
