package org.fatarc.core.internal.numeric;

/** n - 1 smooth equations in n unknowns. */
public interface Equations {
    int unknowns();

    /** Writes the n - 1 values at a point, and the Jacobian matrix by columns. */
    void evaluate(double[] at, double[] values, double[] jacobian);
}
