package org.fatarc.core.internal.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.FormulaException;

/** Text to polynomials, and back. */
public final class Formulas {
    private Formulas() {}

    public static Sparse polynomial(String text) {
        return new Expander(text).expand(Parser.parse(text, false));
    }

    /** The left side of an equation less its right. */
    public static Sparse equation(String text) {
        if (!(Parser.parse(text, false) instanceof Node.Relation relation)) {
            throw new FormulaException(text, text.stripTrailing().length(), "an equation needs '=': add \"= 0\"");
        }
        Token sign = relation.token();
        if (!sign.text().matches("==?")) {
            throw new FormulaException(
                    text, sign.start(), "'" + sign.text() + "' makes an inequality, and only equations are taken");
        }
        return new Expander(text).difference(relation);
    }

    public static Logic logic(String text) {
        return new Logic(text, Parser.parse(text, true));
    }

    /** The value of a formula, if it is a number with a last decimal digit. */
    public static Optional<BigDecimal> decimal(String text) {
        Sparse value = polynomial(text);
        return value.isConstant() ? decimal(value.constantNumerator(), value.denominator()) : Optional.empty();
    }

    public static String write(Sparse polynomial) {
        StringBuilder text = new StringBuilder();
        List<String> variables = polynomial.variables();
        polynomial.numerators(variables).forEach((exponents, numerator) -> {
            List<String> factors = new ArrayList<>();
            for (int i = 0; i < variables.size(); i++) {
                if (exponents.get(i) > 0) {
                    factors.add(variables.get(i) + (exponents.get(i) > 1 ? "^" + exponents.get(i) : ""));
                }
            }
            if (factors.isEmpty() || !numerator.abs().equals(polynomial.denominator())) {
                factors.add(0, write(numerator.abs(), polynomial.denominator()));
            }
            boolean negative = numerator.signum() < 0;
            text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ");
            text.append(String.join("*", factors));
        });
        return text.isEmpty() ? "0" : text.toString();
    }

    private static String write(BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator);
        return decimal(numerator, denominator)
                .map(BigDecimal::toPlainString)
                .orElseGet(() -> numerator.divide(common) + "/" + denominator.divide(common));
    }

    private static Optional<BigDecimal> decimal(BigInteger numerator, BigInteger denominator) {
        try {
            return Optional.of(new BigDecimal(numerator).divide(new BigDecimal(denominator)));
        } catch (ArithmeticException endless) {
            return Optional.empty();
        }
    }
}
