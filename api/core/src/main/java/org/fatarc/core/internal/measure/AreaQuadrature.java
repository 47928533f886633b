package org.fatarc.core.internal.measure;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.internal.numeric.Vectors;

/** The area of a surface by two Gauss-Legendre rules on each knot cell, quartering the cell where they differ most. */
public final class AreaQuadrature {
    private static final double RELATIVE_ERROR = 1e-7;

    /** Along a fold the integrand has a kink and the rules converge slowly, so the refinement has a budget. */
    private static final int MAX_EXTRA_SAMPLES = 2_000_000;

    /** A square part of a knot cell, in fractions of its two spans. */
    private record Square(int spanU, int spanV, double u, double v, double side) {}

    private record Estimate(Square square, double area, double error) {}

    private final SurfaceSampler sampler;
    private final GaussIntegrator coarse;
    private final GaussIntegrator fine;
    private final Queue<Estimate> worstFirst =
            new PriorityQueue<>(Comparator.comparingDouble(Estimate::error).reversed());
    private double area;
    private double error;

    private AreaQuadrature(NurbsSurface surface) {
        sampler = new SurfaceSampler(surface);
        int points = Math.max(sampler.u.degree(), sampler.v.degree()) + 1;
        GaussIntegratorFactory rules = new GaussIntegratorFactory();
        coarse = rules.legendre(points, 0, 1);
        fine = rules.legendre(points + 1, 0, 1);
    }

    public static double of(NurbsSurface surface) {
        return new AreaQuadrature(surface).integrate();
    }

    private double integrate() {
        for (int j = 0; j < sampler.v.count(); j++) {
            for (int i = 0; i < sampler.u.count(); i++) {
                add(new Square(i, j, 0, 0, 1));
            }
        }
        int splits = MAX_EXTRA_SAMPLES / (8 * fine.getNumberOfPoints() * fine.getNumberOfPoints());
        for (; splits > 0 && error > RELATIVE_ERROR * area; splits--) {
            Estimate worst = worstFirst.remove();
            area -= worst.area;
            error -= worst.error;
            Square whole = worst.square;
            double half = whole.side / 2;
            for (int quarter = 0; quarter < 4; quarter++) {
                double u = quarter % 2 == 0 ? whole.u : whole.u + half;
                double v = quarter < 2 ? whole.v : whole.v + half;
                add(new Square(whole.spanU, whole.spanV, u, v, half));
            }
        }
        return area * sampler.net.unit * sampler.net.unit;
    }

    private void add(Square square) {
        double better = apply(fine, square);
        Estimate estimate = new Estimate(square, better, Math.abs(better - apply(coarse, square)));
        area += estimate.area;
        error += estimate.error;
        worstFirst.add(estimate);
    }

    private double apply(GaussIntegrator rule, Square square) {
        Station[] columns = new Station[rule.getNumberOfPoints()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = sampler.u.at(square.spanU, square.u + square.side * rule.getPoint(i));
        }
        double sum = 0;
        for (int j = 0; j < columns.length; j++) {
            double[] row = sampler.row(columns, sampler.v.at(square.spanV, square.v + square.side * rule.getPoint(j)));
            for (int i = 0; i < columns.length; i++) {
                sum += rule.getWeight(i) * rule.getWeight(j) * Vectors.length(SurfaceSampler.normal(row, i));
            }
        }
        return sum * square.side * square.side;
    }
}
