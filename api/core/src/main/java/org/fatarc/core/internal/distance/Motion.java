package org.fatarc.core.internal.distance;

import org.fatarc.core.internal.numeric.Vectors;

/** A point and its first two derivatives by a carrier's unknowns, with those of a Lagrange term. It only proposes. */
final class Motion {
    final double[] at = new double[3];
    final double[][] first;
    final double[][][] second;
    final double[] constraintFirst;
    final double[][] constraintSecond;

    Motion(int unknowns) {
        first = new double[unknowns][3];
        second = new double[unknowns][unknowns][3];
        constraintFirst = new double[unknowns];
        constraintSecond = new double[unknowns][unknowns];
    }

    /** The derivative of half the squared distance from a fixed point, which is at {@code at - away}. */
    double slope(int i, double[] away) {
        return Vectors.dot(first[i], away) + constraintFirst[i];
    }

    /** Its second derivative. */
    double bend(int i, int j, double[] away) {
        return Vectors.dot(first[i], first[j]) + Vectors.dot(second[i][j], away) + constraintSecond[i][j];
    }
}
