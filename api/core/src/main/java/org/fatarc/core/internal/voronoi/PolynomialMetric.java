package org.fatarc.core.internal.voronoi;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.Polynomial;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.numeric.Frame;

/** Distances that are polynomials. Each is kept about its own centre, so that nothing cancels near a site. */
final class PolynomialMetric implements Metric {
    private static final List<String> PLANE = List.of("x", "y");

    /** Stands for underflow, in the value and in each slope. */
    private static final double TINY = 0x1p-900;

    /** A polynomial in the offsets from a point of the model. */
    private record Centred(double x, double y, Map<List<Integer>, BigDecimal> terms, BigInteger denominator) {}

    private final List<Seed> seeds;
    private final Frame frame;
    private final Monomials monomials;
    private final Centre[] centres;
    private final double[][] coefficients;

    /** The relative error of a term: its own rounding, that of its offsets, and that of moving the origin. */
    private final double rounding;

    PolynomialMetric(List<Seed> seeds, Frame frame) {
        this.seeds = seeds;
        this.frame = frame;
        List<Centred> forms = seeds.stream().map(this::centred).toList();
        monomials = Monomials.dividing(
                2,
                forms.stream()
                        .flatMap(form -> form.terms.keySet().stream())
                        .distinct()
                        .toList());
        rounding = (2 * (monomials.degree() + monomials.degree(0) + monomials.degree(1)) + 3) * UNIT * UP;
        centres = forms.stream().map(form -> Centre.of(form.x, form.y, frame)).toArray(Centre[]::new);
        coefficients = forms.stream().map(this::inFrame).toArray(double[][]::new);
    }

    private Centred centred(Seed seed) {
        if (seed instanceof Seed.Quadric q) {
            return quadric(q.x(), q.y(), q.m11(), q.m12(), q.m22(), new BigDecimal(q.w()));
        }
        if (seed instanceof Seed.Power p) {
            return quadric(p.x(), p.y(), 1, 0, 1, new BigDecimal(p.r()).pow(2));
        }
        if (seed instanceof Seed.Norm n) {
            return new Centred(
                    n.x(),
                    n.y(),
                    Map.of(List.of(n.p(), 0), BigDecimal.ONE, List.of(0, n.p()), BigDecimal.ONE),
                    BigInteger.ONE);
        }
        Polynomial moved = shifted(((Seed.Formula) seed).distance(), frame.origin(0), frame.origin(1));
        Map<List<Integer>, BigDecimal> terms = new LinkedHashMap<>();
        moved.numerators(PLANE).forEach((exponents, whole) -> terms.put(exponents, new BigDecimal(whole)));
        return new Centred(frame.origin(0), frame.origin(1), terms, moved.denominator());
    }

    private static Centred quadric(double x, double y, double m11, double m12, double m22, BigDecimal weight) {
        Map<List<Integer>, BigDecimal> terms = new LinkedHashMap<>();
        terms.put(List.of(2, 0), new BigDecimal(m11));
        terms.put(List.of(1, 1), new BigDecimal(2 * m12));
        terms.put(List.of(0, 2), new BigDecimal(m22));
        terms.put(List.of(0, 0), weight.negate());
        return new Centred(x, y, terms, BigInteger.ONE);
    }

    private static Polynomial shifted(Polynomial polynomial, double x, double y) {
        return polynomial.substitute(Map.of(
                "x", Polynomial.variable("x").plus(Polynomial.constant(new BigDecimal(x))),
                "y", Polynomial.variable("y").plus(Polynomial.constant(new BigDecimal(y)))));
    }

    private double[] inFrame(Centred form) {
        double[] scaled = new double[monomials.size()];
        BigDecimal unit = new BigDecimal(frame.scale());
        form.terms.forEach((exponents, term) -> {
            int index = monomials.indexOf(exponents);
            BigDecimal exact = term.multiply(unit.pow(monomials.degree() - monomials.degreeOf(index)));
            scaled[index] = form.denominator.equals(BigInteger.ONE)
                    ? exact.doubleValue()
                    : exact.divide(new BigDecimal(form.denominator), MathContext.DECIMAL128)
                            .doubleValue();
        });
        return scaled;
    }

    @Override
    public int degree() {
        return monomials.degree();
    }

    @Override
    public int count() {
        return centres.length;
    }

    @Override
    public Expansion about(int site, double x, double y) {
        double[] moved = coefficients[site].clone();
        double[] errors = new double[moved.length];
        for (int i = 0; i < moved.length; i++) {
            errors[i] = rounding * Math.abs(moved[i]) + (i < 3 ? TINY : 0);
        }
        for (int axis = 0; axis < 2; axis++) {
            double offset = axis == 0 ? centres[site].offsetX(x) : centres[site].offsetY(y);
            monomials.shift(moved, axis, offset);
            monomials.shift(errors, axis, Math.abs(offset));
        }
        return new PolynomialExpansion(monomials, moved, errors);
    }

    @Override
    public Optional<Polynomial> exactDifference(int left, int right) {
        return Optional.of(exact(seeds.get(right)).minus(exact(seeds.get(left))));
    }

    private Polynomial exact(Seed seed) {
        if (seed instanceof Seed.Formula formula) {
            return formula.distance();
        }
        Centred form = centred(seed);
        return shifted(Polynomial.of(PLANE, form.terms), -form.x, -form.y);
    }
}
