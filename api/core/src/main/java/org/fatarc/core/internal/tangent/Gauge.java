package org.fatarc.core.internal.tangent;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;
import static org.fatarc.core.internal.tangent.Stretch.DEGREE;
import static org.fatarc.core.internal.tangent.Stretch.JOINT;
import static org.fatarc.core.internal.tangent.Stretch.ROW;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Lobatto;
import org.fatarc.core.internal.numeric.Minors;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Majorant;
import org.fatarc.core.internal.trace.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the gap, its slopes and the image's misfit along one proposed spine, from samples and a remainder. See "Along
 * the valley" in docs/tangency.md.
 */
final class Gauge {
    private static final Lobatto CHECK = new Lobatto(16);
    private static final double[] DISCS = {2, 4, 8};

    private final Sheets sheets;
    private final int n;
    private final double[] spine;
    private final Bound gap = new Bound();
    private final Bound misfit = new Bound();
    private final Bound[] tilt;

    /** The spine is measured from the sheets' present centre and origin. */
    Gauge(Sheets sheets, double[] spine) {
        this.sheets = sheets;
        this.spine = spine;
        n = sheets.unknowns();
        tilt = new Bound[Local.leading(sheets)];
        Arrays.setAll(tilt, running -> new Bound());
        sample();
        for (double disc : DISCS) {
            boundRemainders(disc);
        }
    }

    /** The length of a polynomial map along the spine. Its first sample is taken out, so a constant costs nothing. */
    private static final class Bound {
        private double @Nullable [] first;
        private double offset;
        private double swing;
        private double remainder = Double.POSITIVE_INFINITY;

        void add(double... sample) {
            if (first == null) {
                first = sample.clone();
                offset = Vectors.length(sample);
            }
            swing = Math.max(swing, Vectors.distance(first, sample));
        }

        void offer(double another) {
            remainder = another < remainder ? another : remainder;
        }

        double with(double sampleError, double noise) {
            return (offset + CHECK.lebesgue() * (swing + sampleError) + remainder + noise) * UP;
        }
    }

    /** The part of the bound on a minor that is not rounding. */
    double roughTilt(int running) {
        return tilt[running].with(0, 0) / sheets.minorScale();
    }

    /** The stretch, if the sheets are proven to be within the contact distance all along it. */
    @Nullable
    Stretch prove(int running, double[] centre, Precision precision) {
        double[] extent = sizes(1);
        double[] reach = new double[n];
        double[] drift = new double[n];
        double[] joint = new double[n];
        Arrays.fill(joint, JOINT + 2 * UNIT);
        for (int j = 0; j < n; j++) {
            drift[j] = Polynomials.ROUNDING * extent[j];
            reach[j] = (extent[j] + drift[j] + joint[j]) * UP;
        }
        Envelope near = sheets.majorise(reach);
        Majorant equations = near.equations;
        double widest = gap.with(sampleError(equations, drift), equations.noise + Vectors.dot(equations.slope, joint));
        if (!(near.leastWeight > 0 && widest * UP <= precision.contact * sheets.leastScale())) {
            return null;
        }
        double size = imageSize(1);
        double weightError = sampleError(near.weight, drift) + Polynomials.ROUNDING * near.weight.value;
        double miss = misfit.with(
                sampleError(near.point, drift) + size * weightError, near.point.noise + size * near.weight.noise);
        miss = miss / near.leastWeight
                + joint[0] * Arrays.stream(near.speed, 0, tilt.length).sum();
        miss += Polynomials.ROUNDING * (Vectors.length(sheets.origin()) + size);
        double[] tilts = new double[tilt.length];
        Arrays.setAll(tilts, j -> boundTilt(j, equations, drift, joint) / sheets.minorScale() * UP);
        double[] placed = spine.clone();
        for (int row = 0; row < n + 3; row++) {
            placed[row * ROW] += row < n ? centre[row] : sheets.origin()[row - n];
        }
        return miss <= precision.tolerance / 8
                ? new Stretch(running, placed, tilts, near.speed.clone(), widest * UP / sheets.leastScale(), miss * UP)
                : null;
    }

    private void sample() {
        double[] at = new double[n];
        double[] values = new double[n - 1];
        double[] columns = new double[n * (n - 1)];
        double[] minors = new double[n];
        double[] miss = new double[3];
        for (int node = 0; node <= CHECK.degree(); node++) {
            // The middle comes first: the others differ least from it.
            double t = CHECK.node((node + CHECK.degree() / 2) % (CHECK.degree() + 1));
            Arrays.setAll(at, j -> Polynomials.value(spine, j * ROW, DEGREE, t));
            sheets.sample(at, values, columns);
            Minors.of(columns, n, minors);
            double[] image = sheets.image();
            Arrays.setAll(miss, axis -> image[axis] - image[3] * Polynomials.value(spine, (n + axis) * ROW, DEGREE, t));
            gap.add(values);
            misfit.add(miss);
            for (int running = 0; running < tilt.length; running++) {
                tilt[running].add(minors[running]);
            }
        }
    }

    private void boundRemainders(double disc) {
        Envelope far = sheets.majorise(sizes(disc));
        double share = CHECK.remainder(disc);
        gap.offer(share * far.equations.value);
        misfit.offer(share * (far.point.value + far.weight.value * imageSize(disc)));
        for (int running = 0; running < tilt.length; running++) {
            tilt[running].offer(share * columnProduct(far.equations, running, running));
        }
    }

    private double boundTilt(int running, Majorant equations, double[] drift, double[] joint) {
        double error = (Minors.rounding(n) + 32 * UNIT) * columnProduct(equations, running, running);
        double noise = 0;
        for (int j = 0; j < n; j++) {
            double others = j == running ? 0 : columnProduct(equations, running, j);
            double[] bends = Arrays.copyOfRange(equations.bend, j * n, (j + 1) * n);
            error += others * (Local.columnError(sheets, equations, j) + Vectors.dot(bends, drift));
            noise += others * Vectors.dot(bends, joint);
        }
        return tilt[running].with(error, noise);
    }

    /** Hadamard's bound on the determinant of all columns but two, which may be the same. */
    private double columnProduct(Majorant equations, int first, int second) {
        double product = UP;
        for (int j = 0; j < n; j++) {
            product *= j == first || j == second ? 1 : equations.slope[j];
        }
        return product;
    }

    private double sampleError(Majorant map, double[] drift) {
        return Local.rounding(sheets) * map.value + Vectors.dot(map.slope, Arrays.copyOf(drift, map.slope.length));
    }

    private double[] sizes(double disc) {
        double[] sizes = new double[n];
        Arrays.setAll(sizes, j -> Polynomials.majorant(spine, j * ROW, DEGREE, disc) * UP);
        return sizes;
    }

    private double imageSize(double disc) {
        double[] sizes = new double[3];
        Arrays.setAll(sizes, axis -> Polynomials.majorant(spine, (n + axis) * ROW, DEGREE, disc));
        return Vectors.length(sizes) * UP;
    }
}
