package org.fatarc.bench.soak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The common zeros of polynomials in a cube about the chart's origin. */
record Equations(Chart chart, List<Terms> polynomials) implements TrueSet, Piece {
    static final int HALF_WIDTH = 2;
    private static final int SEEDS = 256;

    @Override
    public double low(int unknown) {
        return -HALF_WIDTH;
    }

    @Override
    public double high(int unknown) {
        return HALF_WIDTH;
    }

    @Override
    public Jet at(double[] unknowns) {
        int count = polynomials.size();
        Jet jet = new Jet(
                new double[count],
                new double[count],
                new double[count][unknowns.length],
                unknowns,
                new double[unknowns.length][unknowns.length],
                new double[unknowns.length]);
        for (int row = 0; row < count; row++) {
            double[] valueAndSize = polynomials.get(row).at(unknowns, jet.jacobian()[row]);
            jet.residual()[row] = valueAndSize[0];
            jet.noise()[row] = 2e-15 * valueAndSize[1];
        }
        for (int i = 0; i < unknowns.length; i++) {
            jet.velocity()[i][i] = 1;
        }
        Arrays.fill(jet.speeds(), 1);
        return jet;
    }

    @Override
    public List<Seed> grid() {
        int dimension = chart.origin().dimension();
        int side = (int) Math.round(Math.pow(SEEDS, 1.0 / dimension));
        List<Seed> seeds = new ArrayList<>();
        for (int cell = 0; cell < Math.pow(side, dimension); cell++) {
            double[] unknowns = new double[dimension];
            for (int i = 0, rest = cell; i < dimension; i++, rest /= side) {
                unknowns[i] = HALF_WIDTH * (2 * (rest % side + 0.49) / side - 1);
            }
            seeds.add(new Seed(this, unknowns));
        }
        return seeds;
    }

    @Override
    public List<Seed> seedsNear(double[] place, double reach) {
        return List.of(new Seed(this, place));
    }

    /** The generated systems stay well clear of contact, so none is allowed for. */
    @Override
    public boolean touches(double[] place, double reach, double gap) {
        return false;
    }
}
