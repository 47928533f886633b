package org.fatarc.core.internal.distance;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Point;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Jet;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Equations;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Newton;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;
import org.jspecify.annotations.Nullable;

/** An implicit surface in its box. The unknowns are the frame's three coordinates and a Lagrange multiplier. */
final class ImplicitCarrier implements Carrier {
    private final ExactForm form;
    private final double[] limits = new double[8];
    private final double contact;
    private final double widestBracket;

    /** The number of the monomial that is the product of two coordinates. */
    private final int[][] products = new int[3][3];

    private final Map<Monomials, int[]> secondOrder = new HashMap<>();

    ImplicitCarrier(Equation equation, Precision precision) {
        Frame frame = precision.frame;
        PolynomialSystem system = PolynomialSystem.inSpace(List.of(equation));
        Map<List<Integer>, BigInteger> terms =
                new HashMap<>(system.polynomials().get(0));
        for (int i = 0; i < 9; i++) {
            terms.putIfAbsent(product(i / 3, i % 3), BigInteger.ZERO);
        }
        List<BigDecimal> origin = IntStream.range(0, 3)
                .mapToObj(axis -> new BigDecimal(frame.origin(axis)))
                .toList();
        form = ExactForm.of(3, List.of(terms))
                .get(0)
                .mapped(origin, Collections.nCopies(3, new BigDecimal(1 / frame.scale())));
        for (int axis = 0; axis < 3; axis++) {
            Domain.Range range = system.requireRanges().get(axis);
            limits[2 * axis] = Math.nextDown(frame.place(axis, range.low()));
            limits[2 * axis + 1] = Math.nextUp(frame.place(axis, range.high()));
            for (int other = 0; other < 3; other++) {
                products[axis][other] = form.monomials().indexOf(product(axis, other));
            }
        }
        limits[6] = Double.NEGATIVE_INFINITY;
        limits[7] = Double.POSITIVE_INFINITY;
        contact = Math.max(precision.contact, 0x1p-48);
        widestBracket = precision.tolerance / 16;
    }

    static Box boxOf(Equation equation) {
        List<Domain.Range> ranges = PolynomialSystem.inSpace(List.of(equation)).requireRanges();
        return new Box(
                Point.of(ranges.stream()
                        .mapToDouble(Domain.Range::lowRoundedDown)
                        .toArray()),
                Point.of(
                        ranges.stream().mapToDouble(Domain.Range::highRoundedUp).toArray()));
    }

    /** The exponents of the product of two coordinates. */
    private static List<Integer> product(int first, int second) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> (axis == first ? 1 : 0) + (axis == second ? 1 : 0))
                .toList();
    }

    int monomial(int first, int second) {
        return products[first][second];
    }

    /** The numbers of the nine products of two coordinates among other monomials. */
    int[] secondOrderIn(Monomials monomials) {
        return secondOrder.computeIfAbsent(
                monomials,
                unused -> IntStream.range(0, 9)
                        .map(i -> monomials.indexOf(product(i / 3, i % 3)))
                        .toArray());
    }

    ExactForm form() {
        return form;
    }

    @Override
    public double[] limits() {
        return limits;
    }

    /** A positive multiple of the polynomial's Taylor coefficients: the value, the gradient, and so on. */
    private double[] expansion(double[] unknowns) {
        return form.about(Vectors.at(unknowns, 0)).coefficients;
    }

    @Override
    public Motion motionAt(double[] unknowns) {
        double[] f = expansion(unknowns);
        Motion motion = new Motion(4);
        motion.constraintFirst[3] = f[0];
        for (int i = 0; i < 3; i++) {
            motion.at[i] = unknowns[i];
            motion.first[i][i] = 1;
            motion.constraintFirst[i] = unknowns[3] * f[1 + i];
            motion.constraintSecond[i][3] = f[1 + i];
            motion.constraintSecond[3][i] = f[1 + i];
            for (int j = 0; j < 3; j++) {
                motion.constraintSecond[i][j] = unknowns[3] * f[products[i][j]] * (i == j ? 2 : 1);
            }
        }
        return motion;
    }

    @Override
    public double[] aimedAt(double[] unknowns, double[] target) {
        double[] normal = freeGradient(unknowns);
        double multiplier = Vectors.dot(normal, Vectors.minus(target, unknowns)) / Vectors.dot(normal, normal);
        return new double[] {unknowns[0], unknowns[1], unknowns[2], Double.isFinite(multiplier) ? multiplier : 0};
    }

    /** The gradient within the faces of the box that the point is on, unless next to nothing is left of it. */
    private double[] freeGradient(double[] at) {
        double[] gradient = Vectors.at(expansion(at), 1);
        double[] free = new double[3];
        Arrays.setAll(free, i -> at[i] > limits[2 * i] && at[i] < limits[2 * i + 1] ? gradient[i] : 0);
        return Vectors.length(free) > 1e-3 * Vectors.length(gradient) ? free : gradient;
    }

    /** Where Newton's iteration along a line meets the surface, or wherever it stops. */
    double[] landed(double[] from, double[] direction) {
        double[] along = new double[2];
        new Newton(new Equations() {
                    @Override
                    public int unknowns() {
                        return 2;
                    }

                    @Override
                    public void evaluate(double[] at, double[] values, double[] jacobian) {
                        double[] f = expansion(Vectors.plus(from, at[0], direction));
                        values[0] = f[0] / Vectors.dot(f, 1, direction, 0);
                        jacobian[0] = 1;
                        jacobian[1] = 0;
                    }
                })
                .correct(along, 1, 0x1p-50);
        return Vectors.plus(from, Double.isFinite(along[0]) ? along[0] : 0, direction);
    }

    /** A point is proven by a change of sign along a short segment through it. */
    @Override
    public @Nullable Spot spotAt(double[] unknowns) {
        double[] direction = Vectors.unit(freeGradient(unknowns));
        double[] at = landed(unknowns, direction);
        Arrays.setAll(at, i -> Math.max(limits[2 * i], Math.min(limits[2 * i + 1], at[i])));
        for (double reach = 0x1p-49; reach <= widestBracket; reach *= 512) {
            double[] behind = Vectors.plus(at, -reach, direction);
            double[] ahead = Vectors.plus(at, reach, direction);
            if (isInBox(behind) && isInBox(ahead) && sign(behind) * sign(ahead) < 0) {
                return new Spot(this, Arrays.copyOf(at, 4), at, reach + 8 * Rounding.UNIT);
            }
        }
        return null;
    }

    private boolean isInBox(double[] point) {
        return Boxes.meet(Boxes.around(point, 0), limits, contact);
    }

    private double sign(double[] point) {
        Jet jet = form.about(point);
        return Math.abs(jet.coefficients[0]) > jet.errors[0] ? Math.signum(jet.coefficients[0]) : 0;
    }
}
