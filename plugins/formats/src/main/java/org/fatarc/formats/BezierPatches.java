package org.fatarc.formats;

import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;

/** Reads the control points of Bézier patches, as BPT and BezierView files list them. */
final class BezierPatches {
    private BezierPatches() {}

    /** A tensor-product patch with v running fastest. A rational point is multiplied by its weight, which comes last. */
    static NurbsSurface tensor(Tokens tokens, int degreeU, int degreeV, boolean rational, String coordinate) {
        double[] net = new double[4 * (degreeU + 1) * (degreeV + 1)];
        for (int i = 0; i <= degreeU; i++) {
            for (int j = 0; j <= degreeV; j++) {
                int at = 4 * (j * (degreeU + 1) + i);
                for (int axis = 0; axis < 4; axis++) {
                    net[at + axis] = axis < 3 || rational ? tokens.number(coordinate) : 1;
                }
            }
        }
        return NurbsSurface.rational(Knots.bezier(degreeU), Knots.bezier(degreeV), net);
    }

    /**
     * A triangular patch, row by row from its long edge to its apex, as a tensor-product patch whose edge v = 1 is
     * collapsed. At the barycentric coordinates ((1 - u)(1 - v), u(1 - v), v) the triangle is the sum of its rows, as
     * Bézier curves in u, times the Bernstein polynomials of v. So each row only needs raising to the full degree.
     */
    static NurbsSurface triangle(Tokens tokens, int degree) {
        int rowLength = 3 * (degree + 1);
        double[] net = new double[rowLength * (degree + 1)];
        for (int row = 0; row <= degree; row++) {
            double[] curve = Vertices.read(tokens, degree + 1 - row);
            while (curve.length < rowLength) {
                curve = raiseDegree(curve);
            }
            System.arraycopy(curve, 0, net, row * rowLength, rowLength);
        }
        return NurbsSurface.of(Knots.bezier(degree), Knots.bezier(degree), net);
    }

    /** End points and repeated points stay exact, so neighbouring patches still share their edges to the last bit. */
    private static double[] raiseDegree(double[] xyz) {
        int degree = xyz.length / 3;
        double[] raised = new double[xyz.length + 3];
        for (int at = 0; at < raised.length; at++) {
            int i = at / 3;
            double before = xyz[i == 0 ? at : at - 3];
            double after = xyz[i == degree ? at - 3 : at];
            raised[at] = after + (before - after) * i / degree;
        }
        return raised;
    }
}
