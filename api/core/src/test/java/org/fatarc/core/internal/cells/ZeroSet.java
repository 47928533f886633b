package org.fatarc.core.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.FatArc;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Result;
import org.fatarc.core.Traces;

/** A curve in a cube, and a judge of results that shares no numerical code with the kernel. */
final class ZeroSet {
    static final List<String> NAMES = List.of("x", "y", "z", "w", "w1", "w2");
    private static final double NOISE = 1e-11;

    final List<Equation> equations = new ArrayList<>();
    private final List<Map<List<Integer>, BigInteger>> polynomials = new ArrayList<>();
    private final double low;
    private final double high;
    private final int n;

    ZeroSet(double low, double high, String... texts) {
        this.low = low;
        this.high = high;
        n = texts.length + 1;
        Domain domain = Domain.everywhere()
                .withVariables(NAMES.subList(0, n))
                .withRanges(List.of(new Domain.Range(BigDecimal.valueOf(low), BigDecimal.valueOf(high))));
        for (String text : texts) {
            Equation equation = Equation.parse(text).within(domain);
            equations.add(equation);
            Polynomial polynomial = equation.polynomial();
            polynomials.add(polynomial.numerators(NAMES.subList(0, n)));
        }
    }

    Result trace(Traces.Median median, Job.Builder job) {
        return Traces.byCells(equations, median, job.start());
    }

    /** Traces the curve, and checks the promise in both directions. */
    Result checked(Traces.Median median, double tolerance) {
        Result result = trace(median, Job.builder().tolerance(tolerance));
        assertHeldBy(result);
        for (FatArc arc : arcs(result)) {
            assertThat(arc.bound()).isLessThanOrEqualTo(tolerance);
            for (double share : new double[] {0, 0.2, 0.5, 0.8, 1}) {
                Point point = arc.pointAt(share);
                Point foot = foot(point.toArray());
                assertThat(foot).as("the curve near %s", point).isNotNull();
                assertThat(point.distanceTo(foot)).as("%s", arc).isLessThanOrEqualTo(arc.bound() + NOISE);
                assertThat(outside(point)).isLessThanOrEqualTo(arc.bound() + NOISE);
            }
        }
        return result;
    }

    void assertHeldBy(Result result) {
        List<FatArc> arcs = arcs(result);
        for (Point witness : witnesses()) {
            boolean held = arcs.stream().anyMatch(arc -> holds(arc, witness))
                    || result.points().stream()
                            .anyMatch(point -> point.at().distanceTo(witness) <= point.bound() + NOISE)
                    || result.unresolved().stream().anyMatch(part -> part.box().contains(witness));
            assertThat(held).as("%s of %s is held", witness, equations).isTrue();
        }
    }

    static List<FatArc> arcs(Result result) {
        return result.curves().stream().flatMap(curve -> curve.arcs().stream()).toList();
    }

    /** Points of the curve in the cube, from random starts. */
    List<Point> witnesses() {
        SplittableRandom random = new SplittableRandom(7);
        List<Point> found = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            Point foot = foot(random.doubles(n, low, high).toArray());
            if (foot != null && outside(foot) <= 0) {
                found.add(foot);
            }
        }
        return found;
    }

    private double outside(Point point) {
        return Arrays.stream(point.toArray())
                .map(x -> Math.max(low - x, x - high))
                .max()
                .orElseThrow();
    }

    private static boolean holds(FatArc arc, Point point) {
        if (arc.mid().distanceTo(point) > arc.length() + 2 * arc.bound()) {
            return false;
        }
        double from = 0;
        double to = 1;
        for (int round = 0; round < 70; round++) {
            double third = (to - from) / 3;
            if (arc.pointAt(from + third).distanceTo(point)
                    < arc.pointAt(to - third).distanceTo(point)) {
                to -= third;
            } else {
                from += third;
            }
        }
        return arc.pointAt(from).distanceTo(point) <= arc.bound() + NOISE;
    }

    /** Where shortest Newton steps lead from a point, or null. */
    private Point foot(double[] start) {
        RealVector at = new ArrayRealVector(start);
        for (int round = 0; round < 40; round++) {
            RealVector values = new ArrayRealVector(n - 1);
            RealMatrix jacobian = MatrixUtils.createRealMatrix(n - 1, n);
            for (int i = 0; i < n - 1; i++) {
                values.setEntry(i, derivative(i, -1, at));
                for (int axis = 0; axis < n; axis++) {
                    jacobian.setEntry(i, axis, derivative(i, axis, at));
                }
            }
            var solver = new LUDecomposition(jacobian.multiply(jacobian.transpose()), 1e-200).getSolver();
            if (!solver.isNonSingular()) {
                return null;
            }
            RealVector step = jacobian.preMultiply(solver.solve(values));
            at = at.subtract(step);
            if (step.getNorm() < NOISE / 10) {
                return Point.of(at.toArray());
            }
        }
        return null;
    }

    /** Along axis -1 it is the value. */
    private double derivative(int equation, int along, RealVector at) {
        double sum = 0;
        for (var entry : polynomials.get(equation).entrySet()) {
            double term = entry.getValue().doubleValue();
            for (int axis = 0; axis < n; axis++) {
                int exponent = entry.getKey().get(axis);
                term *= axis == along ? exponent-- : 1;
                for (int k = 0; k < exponent; k++) {
                    term *= at.getEntry(axis);
                }
            }
            sum += term;
        }
        return sum;
    }
}
