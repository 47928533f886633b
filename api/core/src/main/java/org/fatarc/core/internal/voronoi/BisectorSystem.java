package org.fatarc.core.internal.voronoi;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Cell;
import org.fatarc.core.internal.trace.CurveSystem;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Majorant;
import org.fatarc.core.internal.trace.Placement;
import org.jspecify.annotations.Nullable;

/** The difference of two distances on a box, for the tracer. Its curves run with the left site on their left. */
final class BisectorSystem implements CurveSystem {
    /** How far a point of the unit box may be from its exact place in the frame, on each axis. */
    private static final double PLACING = 8 * UNIT;

    private final Metric metric;
    private final int left;
    private final int right;
    private final double[] box;
    private final double[] widths;
    private final double[] origin = new double[2];
    private final double[] image = {0, 0, 1};
    private final double[] sample = new double[3];
    private final Envelope envelope = new Envelope(2, new Majorant(2), new Majorant(2));
    private @Nullable Expansion difference;

    /** A power of two that makes the gradient at the centre about 1. */
    private double gain = 1;

    BisectorSystem(Metric metric, int left, int right, double[] box) {
        this.metric = metric;
        this.left = left;
        this.right = right;
        this.box = box;
        widths = new double[] {Boxes.width(box, 0), Boxes.width(box, 1)};
        envelope.weight.setConstant(1);
        envelope.leastWeight = 1;
        System.arraycopy(widths, 0, envelope.speed, 0, 2);
    }

    Cell whole() {
        return new Part(new double[] {0, 1, 0, 1});
    }

    private double place(int axis, double unknown) {
        return box[2 * axis] + widths[axis] * unknown;
    }

    @Override
    public int unknowns() {
        return 2;
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public int degree() {
        return metric.degree();
    }

    @Override
    public List<Placement> placements() {
        return List.of();
    }

    @Override
    public void expandAt(double[] centre) {
        origin[0] = place(0, centre[0]);
        origin[1] = place(1, centre[1]);
        difference = metric.difference(left, right, origin[0], origin[1]);
        double slope = Math.abs(difference.slope(0)) * widths[0] + Math.abs(difference.slope(1)) * widths[1];
        gain = slope > 0x1p-900 ? Rounding.unitScale(slope) : 1;
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public double pace(int unknown) {
        return widths[unknown];
    }

    @Override
    public void locate(double[] at) {
        image[0] = widths[0] * at[0];
        image[1] = widths[1] * at[1];
    }

    @Override
    public double[] image() {
        return image;
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        locate(at);
        Objects.requireNonNull(difference).evaluate(image[0], image[1], sample);
        values[0] = gain * sample[0];
        jacobian[0] = gain * widths[0] * sample[1];
        jacobian[1] = gain * widths[1] * sample[2];
    }

    @Override
    public Envelope majorise(double[] reach) {
        Majorant bounds = envelope.equations;
        double rx = widths[0] * reach[0] * UP + PLACING;
        double ry = widths[1] * reach[1] * UP + PLACING;
        Objects.requireNonNull(difference).majorise(rx, ry, bounds);
        // The centre's place is rounded once for all samples, and each offset from it is rounded too.
        double shift = PLACING + 3 * UNIT * (rx + ry);
        bounds.noise = gain * (bounds.noise + shift * (bounds.slope[0] + bounds.slope[1])) * UP;
        double bends = bounds.bend[0] + bounds.bend[1] + bounds.bend[3];
        bounds.slopeNoise = gain * Math.max(widths[0], widths[1]) * (bounds.slopeNoise + shift * bends) * UP;
        bounds.value *= gain;
        for (int a = 0; a < 2; a++) {
            bounds.slope[a] *= gain * widths[a] * UP;
            for (int b = 0; b < 2; b++) {
                bounds.bend[2 * a + b] *= gain * widths[a] * widths[b] * UP;
            }
        }
        envelope.point.setConstant((rx + ry) * UP);
        System.arraycopy(widths, 0, envelope.point.slope, 0, 2);
        envelope.point.addNoise(2 * shift, 1);
        return envelope;
    }

    private final class Part implements Cell {
        private final double[] domain;
        private final Expansion local;

        Part(double[] domain) {
            this.domain = domain;
            local = metric.difference(
                    left, right, place(0, Boxes.middle(domain, 0)), place(1, Boxes.middle(domain, 1)));
        }

        private double radius(int axis, double beyond) {
            return widths[axis] * Boxes.width(domain, axis) * (0.5 + beyond) * UP + PLACING;
        }

        @Override
        public double[] domain() {
            return domain;
        }

        @Override
        public double[] box() {
            double[] placed = new double[4];
            Arrays.setAll(placed, i -> place(i / 2, domain[i]) + (i % 2 == 0 ? -2 : 2) * PLACING);
            return placed;
        }

        @Override
        public double size() {
            return 2 * Vectors.length(radius(0, 0), radius(1, 0), 0);
        }

        @Override
        public boolean isEmpty(double distance) {
            return Math.abs(local.value()) > local.swing(radius(0, 0) + distance, radius(1, 0) + distance);
        }

        @Override
        public boolean isFlush(double distance) {
            return false;
        }

        @Override
        public void tangentSigns(double[] beyond, int[] signs) {
            double rx = radius(0, beyond[0]);
            double ry = radius(1, beyond[1]);
            signs[0] = sign(1, rx, ry);
            signs[1] = -sign(0, rx, ry);
        }

        private int sign(int axis, double rx, double ry) {
            double slope = local.slope(axis);
            return Math.abs(slope) > local.slopeSwing(axis, rx, ry) ? (int) Math.signum(slope) : 0;
        }

        @Override
        public Cell half(int which) {
            int axis = radius(0, 0) >= radius(1, 0) ? 0 : 1;
            double[] part = domain.clone();
            part[2 * axis + 1 - which] = Boxes.middle(domain, axis);
            return new Part(part);
        }
    }
}
