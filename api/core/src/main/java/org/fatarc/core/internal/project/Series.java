package org.fatarc.core.internal.project;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.trace.Step;

/** A function on [-1, 1] that is nowhere further than {@link #rest} from a short polynomial. Immutable. */
final class Series {
    private static final int TERMS = Polynomials.MAX_DEGREE + 1;

    private final double[] powers;
    private final double norm;
    final double rest;

    private Series(double[] powers, double rest) {
        this.powers = powers;
        this.rest = rest * UP + Double.MIN_NORMAL;
        norm = Polynomials.majorant(powers, 0, TERMS - 1, 1) * UP;
    }

    static Series constant(double value, double error) {
        double[] powers = new double[TERMS];
        powers[0] = value;
        return new Series(powers, error);
    }

    /** The polynomial that a component of a spine is between two places. The step's radii allow for its rounding. */
    static Series of(Step step, int component, double from, double to) {
        double[] powers = new double[TERMS];
        step.restrict(component, from, to, powers, 0);
        return new Series(powers, 0);
    }

    Series blurred(double error) {
        return new Series(powers, rest + error);
    }

    double middle() {
        return powers[0];
    }

    double slope() {
        return powers[1];
    }

    /** How far the function may be from its constant and linear terms. */
    double curvedPart() {
        double sum = rest + 4 * UNIT * norm;
        for (int k = 2; k < TERMS; k++) {
            sum += Math.abs(powers[k]);
        }
        return sum * UP;
    }

    double lower() {
        return middle() - Math.abs(slope()) - curvedPart();
    }

    double upper() {
        return middle() + Math.abs(slope()) + curvedPart();
    }

    Series plus(double factor, Series other) {
        double[] sum = new double[TERMS];
        for (int k = 0; k < TERMS; k++) {
            sum[k] = powers[k] + factor * other.powers[k];
        }
        return new Series(sum, rest + UNIT * norm + Math.abs(factor) * (other.rest + 2 * UNIT * other.norm));
    }

    Series times(Series other) {
        double[] product = new double[TERMS];
        double dropped = 0;
        double tail = 0;
        for (int i = 0; i < TERMS; i++) {
            for (int j = 0; i + j < TERMS; j++) {
                product[i + j] += powers[i] * other.powers[j];
            }
            dropped += Math.abs(powers[i]) * tail;
            tail += Math.abs(other.powers[TERMS - 1 - i]);
        }
        double carried = rest * (other.norm + other.rest) + norm * other.rest;
        return new Series(product, dropped + carried + TERMS * UNIT * norm * other.norm);
    }

    /** For any y with |1 - f y| at most e < 1, the reciprocal of f is within |y| e / (1 - e) of y. */
    Series reciprocal() {
        double[] inverse = new double[TERMS];
        for (int k = 0; k < TERMS; k++) {
            double sum = k == 0 ? 1 : 0;
            for (int j = 0; j < k; j++) {
                sum -= inverse[j] * powers[k - j];
            }
            inverse[k] = sum / powers[0];
        }
        Series guess = new Series(inverse, 0);
        Series miss = constant(1, 0).plus(-1, times(guess));
        double share = miss.norm + miss.rest;
        return share < 0.5 ? guess.blurred(guess.norm * share / (1 - share)) : constant(0, 0x1p200);
    }
}
