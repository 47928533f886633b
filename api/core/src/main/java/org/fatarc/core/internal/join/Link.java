package org.fatarc.core.internal.join;

import java.util.List;
import org.fatarc.core.FatArc;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * A segment of a {@link Course}, and the joint at its start.
 *
 * @param jumps whether the parameters jump there
 * @param shadows the second copies of the curve that start there
 * @param arc for a curve without a spine, the arc that starts there
 */
record Link(
        Segment segment,
        Station start,
        Turn turn,
        boolean jumps,
        List<Shadow> shadows,
        @Nullable FatArc arc) {
    /** What changes at a joint: nothing, the curvature, or the direction. */
    enum Turn {
        NONE,
        BEND,
        CORNER
    }

    /** A second copy of some segments in a row. */
    record Shadow(Path path, int segments) {}

    /** The unit tangent and the curvature vector on one side of a joint, with an estimate of the error in each. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Side(double[] tangent, double[] curvature, double tangentDoubt, double curvatureDoubt) {
        /** The least share by which the curvature must change. */
        private static final double BEND = 0.02;

        static Side of(Segment segment, double t, int dimension) {
            Step step = segment.step();
            double[] slope = new double[dimension];
            double[] bend = new double[dimension];
            double[] taylor = new double[Polynomials.MAX_DEGREE + 1];
            // The bound of a step is far above its error, which the last two Chebyshev coefficients tell better.
            double tail = step.degree() < Polynomials.MAX_DEGREE ? step.bound() : 0x1p-42;
            for (int axis = 0; axis < dimension; axis++) {
                step.restrict(step.unknowns() + axis, -1, 1, taylor, 0);
                tail += (2 * Math.abs(taylor[7]) + Math.abs(taylor[8])) / 128;
                step.restrict(step.unknowns() + axis, t - 1, t + 1, taylor, 0);
                slope[axis] = segment.to() < segment.from() ? -taylor[1] : taylor[1];
                bend[axis] = 2 * taylor[2];
            }
            double speed = Vectors.length(slope);
            double[] tangent = Bow.direction(slope);
            double[] normal = Vectors.sum(bend, -Vectors.dot(bend, tangent), tangent);
            double[] curvature = Vectors.sum(new double[dimension], 1 / (speed * speed), normal);
            double error = Math.min(step.bound(), tail);
            return new Side(tangent, curvature, 8 * error / speed, 64 * error / (speed * speed));
        }

        /** This only proposes where to cut: whatever is fitted is measured afterwards. */
        Turn into(Side next) {
            if (Vectors.distance(tangent, next.tangent)
                    > Chain.CORNER + Math.min(0.25, tangentDoubt + next.tangentDoubt)) {
                return Turn.CORNER;
            }
            double larger = Math.max(Vectors.length(curvature), Vectors.length(next.curvature));
            double change = Vectors.distance(curvature, next.curvature);
            return change > BEND * larger + curvatureDoubt + next.curvatureDoubt ? Turn.BEND : Turn.NONE;
        }
    }

    Link with(Turn other) {
        return new Link(segment, start, other, jumps, shadows, arc);
    }
}
