package org.fatarc.core.internal.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fatarc.core.FormulaException;
import org.fatarc.core.InvalidInputException;

/** Multiplies out the parts of one formula. The cost of each product is judged before it is paid. */
final class Expander {
    /** Coefficients of this many bits double the cost of multiplying two terms. */
    private static final double BITS_PER_TERM = 512;

    private final String text;
    private double work;

    Expander(String text) {
        this.text = text;
    }

    /** The left side less the right. */
    Sparse difference(Node.Relation relation) {
        Token sign = relation.token();
        return expand(new Node.Sum(sign, List.of(relation.left(), new Node.Negation(sign, relation.right()))));
    }

    Sparse expand(Node node) {
        if (node instanceof Node.Leaf) {
            return paidFor(checked(node, () -> leaf(node.token())), node);
        } else if (node instanceof Node.Negation negation) {
            return expand(negation.operand()).negated();
        } else if (node instanceof Node.Sum sum) {
            List<Sparse> terms = new ArrayList<>();
            for (Node term : sum.terms()) {
                terms.add(expand(term));
            }
            return checked(node, () -> Sparse.sum(terms));
        } else if (node instanceof Node.Product product) {
            Sparse value = expand(product.factors().get(0));
            for (Node factor : product.factors().subList(1, product.factors().size())) {
                value = times(value, expand(factor), factor);
            }
            return value;
        } else if (node instanceof Node.Divisor divisor) {
            return reciprocal(expand(divisor.operand()), node);
        } else if (node instanceof Node.Power power) {
            return power(expand(power.base()), exponent(power.exponent()), node);
        }
        throw fault(node, "'" + node.token().text() + "' cannot stand inside a polynomial");
    }

    private static Sparse leaf(Token token) {
        String word = token.text();
        return switch (token.kind()) {
            case NAME -> Sparse.variable(word);
            case FRACTION -> Sparse.ratio(new BigInteger(word.substring(0, 1)), new BigInteger(word.substring(2)));
            default -> Sparse.constant(number(word));
        };
    }

    private static BigDecimal number(String digits) {
        if (digits.length() > Limits.DIGITS) {
            throw new InvalidInputException(Limits.LONG_NUMBER);
        }
        try {
            return new BigDecimal(digits);
        } catch (NumberFormatException exponentTooLong) {
            throw new InvalidInputException(Limits.LONG_NUMBER, exponentTooLong);
        }
    }

    private Sparse reciprocal(Sparse value, Node where) {
        if (!value.isConstant()) {
            throw fault(where, "division is by numbers only, as a formula must be a polynomial: multiply through");
        }
        if (value.size() == 0) {
            throw fault(where, "division by zero");
        }
        return value.reciprocal();
    }

    private int exponent(Node node) {
        Sparse value = expand(node);
        if (!value.isConstant() || !value.denominator().equals(BigInteger.ONE)) {
            throw fault(node, "an exponent must be a whole number, as a formula must be a polynomial");
        }
        if (value.bits() >= Integer.SIZE - 1) {
            throw fault(node, "the exponent is beyond the limit: the degree may be " + Limits.DEGREE + " at most");
        }
        return value.constantNumerator().intValueExact();
    }

    private Sparse power(Sparse base, int exponent, Node where) {
        if (exponent < 0) {
            if (!base.isConstant()) {
                throw fault(where, "a negative exponent divides by a variable, and a formula must be a polynomial");
            }
            return power(reciprocal(base, where), -exponent, where);
        }
        requireDegree((long) base.degree() * exponent, where);
        if ((base.bits() - 1L) * exponent > Limits.BITS) {
            throw fault(where, Limits.LONG_NUMBER);
        }
        if (base.size() <= 1) {
            return paidFor(checked(where, () -> base.power(exponent)), where);
        }
        Sparse power = Sparse.ONE;
        for (int i = 0; i < exponent; i++) {
            // The steps get dearer, so there is no need to take them all to know that they cost too much.
            requireWork((exponent - i) * cost((long) power.size() * base.size(), power.bits(), base.bits()), where);
            power = times(power, base, where);
        }
        return power;
    }

    private Sparse times(Sparse a, Sparse b, Node where) {
        requireDegree(a.degree() + b.degree(), where);
        if (a.variables().stream().noneMatch(b.variables()::contains) && (long) a.size() * b.size() > Limits.TERMS) {
            throw fault(where, Limits.MANY_TERMS);
        }
        pay((long) a.size() * b.size(), a.bits(), b.bits(), where);
        return checked(where, () -> a.times(b));
    }

    /** A long number costs about as much as multiplying its halves. */
    private Sparse paidFor(Sparse term, Node where) {
        pay(1, term.bits() / 2, term.bits() / 2, where);
        return term;
    }

    private void pay(long pairs, int bits, int otherBits, Node where) {
        double cost = cost(pairs, bits, otherBits);
        requireWork(cost, where);
        work += cost;
    }

    private static double cost(long pairs, int bits, int otherBits) {
        double length = bits / BITS_PER_TERM;
        double otherLength = otherBits / BITS_PER_TERM;
        return pairs * (1 + (length + otherLength + length * otherLength) / 2);
    }

    private void requireWork(double more, Node where) {
        if (work + more > Limits.WORK) {
            throw fault(where, "multiplying this out takes more than the limit of " + Limits.WORK + " products");
        }
    }

    private void requireDegree(long degree, Node where) {
        if (degree > Limits.DEGREE) {
            throw fault(where, Limits.highDegree(degree));
        }
    }

    private Sparse checked(Node where, Supplier<Sparse> step) {
        Sparse value;
        try {
            value = step.get();
        } catch (InvalidInputException e) {
            throw fault(where, String.valueOf(e.getMessage()));
        }
        Optional<String> passed = Limits.passedBy(value);
        if (passed.isPresent()) {
            throw fault(where, passed.get());
        }
        return value;
    }

    private FormulaException fault(Node where, String reason) {
        return new FormulaException(text, where.token().start(), reason);
    }
}
