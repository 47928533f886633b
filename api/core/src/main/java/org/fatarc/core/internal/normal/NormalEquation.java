package org.fatarc.core.internal.normal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Polynomial;
import org.fatarc.core.internal.formula.Names;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * A condition on a point and its normal N, which may have any length: a polynomial in x, y, z, nx, ny, nz and r, where r
 * is the positive root of stretch |N|^2. It is homogeneous in N and r, and at most linear in r.
 */
public record NormalEquation(Polynomial polynomial, BigDecimal stretch) {
    static final List<String> NORMAL = List.of("nx", "ny", "nz");
    static final String ROOT = "r";
    static final List<String> VARIABLES = List.of("x", "y", "z", "nx", "ny", "nz", ROOT);

    /** The light's length goes under the root, so nothing is rounded. */
    public static NormalEquation isophote(Point light, double cosine) {
        if (!(Math.abs(cosine) <= 1)) {
            throw new InvalidInputException("a cosine lies between -1 and 1, and " + cosine + " does not");
        }
        List<BigDecimal> direction = direction(light, "light");
        BigDecimal stretch = direction.stream().map(each -> each.pow(2)).reduce(BigDecimal.ZERO, BigDecimal::add);
        Polynomial level = Polynomial.variable(ROOT).times(Polynomial.constant(new BigDecimal(cosine)));
        return new NormalEquation(dotNormal(constants(direction)).minus(level), stretch);
    }

    public static NormalEquation silhouetteAlong(Point view) {
        return new NormalEquation(dotNormal(constants(direction(view, "view"))), BigDecimal.ONE);
    }

    public static NormalEquation silhouetteFrom(Point eye) {
        return new NormalEquation(dotNormal(offsetFrom(eye, "eye")), BigDecimal.ONE);
    }

    /** The surface is tangent to the circle about the axis. */
    public static NormalEquation silhouetteAbout(Point onAxis, Point direction) {
        List<Polynomial> axis = constants(direction(direction, "axis"));
        List<Polynomial> offset = offsetFrom(onAxis, "point on the axis");
        List<Polynomial> motion = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int next = (i + 1) % 3;
            int last = (i + 2) % 3;
            motion.add(
                    axis.get(next).times(offset.get(last)).minus(axis.get(last).times(offset.get(next))));
        }
        return new NormalEquation(dotNormal(motion), BigDecimal.ONE);
    }

    /** From a polynomial in the point and its unit normal: each term is filled up to one degree with powers of |N|. */
    public static NormalEquation of(Polynomial inUnitNormal) {
        List<String> allowed = VARIABLES.subList(0, 6);
        if (!allowed.containsAll(inUnitNormal.variables())) {
            throw new InvalidInputException("a condition is a polynomial in " + String.join(", ", allowed)
                    + ", but this one has " + String.join(", ", inUnitNormal.variables()));
        }
        Map<Integer, Map<List<Integer>, BigDecimal>> byDegree = new HashMap<>();
        for (Map.Entry<List<Integer>, BigInteger> term :
                inUnitNormal.numerators(allowed).entrySet()) {
            List<Integer> exponents = term.getKey();
            byDegree.computeIfAbsent(exponents.get(3) + exponents.get(4) + exponents.get(5), key -> new HashMap<>())
                    .put(exponents, new BigDecimal(term.getValue()));
        }
        int top = byDegree.keySet().stream().max(Integer::compare).orElse(0);
        Polynomial squaredLength =
                dotNormal(NORMAL.stream().map(Polynomial::variable).toList());
        Polynomial sum = Polynomial.constant(BigDecimal.ZERO);
        for (Map.Entry<Integer, Map<List<Integer>, BigDecimal>> part : byDegree.entrySet()) {
            int missing = top - part.getKey();
            sum = sum.plus(Polynomial.of(allowed, part.getValue())
                    .times(squaredLength.power(missing / 2))
                    .times(Polynomial.variable(ROOT).power(missing % 2)));
        }
        return new NormalEquation(sum, BigDecimal.ONE);
    }

    boolean hasRoot() {
        return polynomial.variables().contains(ROOT);
    }

    private static Polynomial dotNormal(List<Polynomial> vector) {
        Polynomial sum = Polynomial.constant(BigDecimal.ZERO);
        for (int axis = 0; axis < 3; axis++) {
            sum = sum.plus(vector.get(axis).times(Polynomial.variable(NORMAL.get(axis))));
        }
        return sum;
    }

    private static List<Polynomial> offsetFrom(Point origin, String noun) {
        requireSpace(origin, noun);
        List<Polynomial> offset = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Polynomial coordinate = Polynomial.variable(Names.SPACE.get(axis));
            offset.add(coordinate.minus(Polynomial.constant(new BigDecimal(origin.get(axis)))));
        }
        return offset;
    }

    /** The vector, scaled exactly to a length of about 1. */
    private static List<BigDecimal> direction(Point vector, String noun) {
        requireSpace(vector, noun);
        double largest = Math.max(Math.abs(vector.get(0)), Math.max(Math.abs(vector.get(1)), Math.abs(vector.get(2))));
        if (largest == 0) {
            throw new InvalidInputException("the " + noun + " direction is zero");
        }
        BigDecimal scale = new BigDecimal(Rounding.unitScale(largest));
        List<BigDecimal> scaled = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            scaled.add(new BigDecimal(vector.get(axis)).multiply(scale));
        }
        return scaled;
    }

    private static void requireSpace(Point point, String noun) {
        if (point.dimension() != 3) {
            throw new InvalidInputException("the " + noun + " needs 3 coordinates, not " + point.dimension());
        }
    }

    private static List<Polynomial> constants(List<BigDecimal> values) {
        return values.stream().map(Polynomial::constant).toList();
    }
}
