package org.fatarc.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.internal.formula.Names;
import org.fatarc.core.internal.formula.Sparse;

/** A transform in decimals, for moving equations and their boxes without rounding. */
final class ExactTransform {
    private static final MathContext DOWN = new MathContext(40, RoundingMode.FLOOR);
    private static final MathContext UP = new MathContext(40, RoundingMode.CEILING);

    private final List<BigDecimal> rows;
    private final BigDecimal divisor;

    ExactTransform(Transform transform) {
        double sign = Math.signum(transform.divisor());
        rows = Arrays.stream(transform.undividedRows())
                .mapToObj(entry -> BigDecimal.valueOf(sign * entry))
                .toList();
        divisor = BigDecimal.valueOf(sign * transform.divisor());
    }

    /** The old coordinates in terms of the new, by Cramer's rule. */
    Map<String, Polynomial> inverse() {
        BigDecimal determinant = BigDecimal.ZERO;
        for (int column = 0; column < 3; column++) {
            determinant = determinant.add(entry(0, column).multiply(cofactor(0, column)));
        }
        if (determinant.signum() == 0) {
            throw new InvalidInputException("the transform flattens space, so a surface has no equation after it");
        }
        Polynomial scale = new Polynomial(Sparse.constant(determinant).reciprocal());
        Map<String, Polynomial> old = new HashMap<>();
        for (int row = 0; row < 3; row++) {
            Polynomial unshifted = Polynomial.variable(Names.SPACE.get(row))
                    .times(Polynomial.constant(divisor))
                    .minus(Polynomial.constant(entry(row, 3)));
            for (int column = 0; column < 3; column++) {
                Polynomial share = unshifted.times(Polynomial.constant(cofactor(row, column)));
                old.merge(Names.SPACE.get(column), share.times(scale), Polynomial::plus);
            }
        }
        return old;
    }

    /** The box around the image of a box. */
    List<Domain.Range> around(List<Domain.Range> box) {
        List<Domain.Range> image = new ArrayList<>();
        for (int row = 0; row < 3; row++) {
            BigDecimal low = entry(row, 3);
            BigDecimal high = low;
            for (int column = 0; column < 3; column++) {
                BigDecimal a = entry(row, column).multiply(box.get(column).low());
                BigDecimal b = entry(row, column).multiply(box.get(column).high());
                low = low.add(a.min(b));
                high = high.add(a.max(b));
            }
            image.add(new Domain.Range(low.divide(divisor, DOWN), high.divide(divisor, UP)));
        }
        return image;
    }

    private BigDecimal cofactor(int row, int column) {
        int r1 = (row + 1) % 3;
        int r2 = (row + 2) % 3;
        int c1 = (column + 1) % 3;
        int c2 = (column + 2) % 3;
        return entry(r1, c1).multiply(entry(r2, c2)).subtract(entry(r1, c2).multiply(entry(r2, c1)));
    }

    private BigDecimal entry(int row, int column) {
        return rows.get(4 * row + column);
    }
}
