package org.fatarc.core.internal.curve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.core.internal.patch.CurveSpan;

/** Decides exactly whether two spans lie in one plane: then their homogeneous control points have a rank below 4. */
final class Coplanarity {
    private Coplanarity() {}

    static boolean holds(CurveSpan first, CurveSpan second) {
        List<BigDecimal[]> pivots = new ArrayList<>();
        for (double[] point : Stream.concat(first.inputPoints().stream(), second.inputPoints().stream())
                .toList()) {
            BigDecimal[] row = Arrays.stream(point).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
            for (BigDecimal[] pivot : pivots) {
                int column = leading(pivot);
                BigDecimal factor = row[column];
                Arrays.setAll(row, k -> row[k].multiply(pivot[column]).subtract(pivot[k].multiply(factor)));
            }
            if (leading(row) < 4) {
                pivots.add(row);
            }
            if (pivots.size() == 4) {
                return false;
            }
        }
        return true;
    }

    private static int leading(BigDecimal[] row) {
        int column = 0;
        while (column < 4 && row[column].signum() == 0) {
            column++;
        }
        return column;
    }
}
