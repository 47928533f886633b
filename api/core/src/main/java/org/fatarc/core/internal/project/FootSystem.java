package org.fatarc.core.internal.project;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Expansion;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.trace.CurveSystem;
import org.fatarc.core.internal.trace.Envelope;
import org.fatarc.core.internal.trace.Majorant;
import org.fatarc.core.internal.trace.Placement;

/** The feet on one patch of one span of the curve. The unknowns are (u, v, t), and the image is the foot. */
final class FootSystem implements CurveSystem {
    static final int T = 2;

    final FootEquations equations;

    private final Expansion patch = new Expansion();
    private final Expansion curve = new Expansion();
    private final Envelope envelope = new Envelope(3, patch.point, patch.weight);
    private final Majorant layer = new Majorant(2);
    private final Majorant power = new Majorant(1);
    private final List<Placement> placements;
    private final int[] degrees;
    private final double[] origin = new double[3];
    private final double[] expandedAt = new double[3];
    private double[][] forms = new double[0][];
    private double[] lengths = new double[0];

    FootSystem(Screen screen, Net span) {
        equations = new FootEquations(screen, span);
        degrees = equations.degrees;
        placements = screen.patch.placements();
        patch.load(screen.patch.net());
        curve.load(span);
    }

    @Override
    public int unknowns() {
        return 3;
    }

    @Override
    public int dimension() {
        return 3;
    }

    @Override
    public int degree() {
        return Math.max(patch.totalDegree(), equations.totalDegree());
    }

    @Override
    public boolean overlapsCarryOn() {
        return false;
    }

    @Override
    public List<Placement> placements() {
        return placements;
    }

    @Override
    public void expandAt(double[] centre) {
        curve.expandAt(centre[T], 0);
        curve.centre(origin);
        curve.measureFrom(origin);
        patch.expandAt(centre[0], centre[1]);
        patch.centre(origin);
        patch.measureFrom(origin);
        System.arraycopy(centre, 0, expandedAt, 0, 3);
        forms = equations.expand(centre);
        lengths = new double[forms[0].length];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = Vectors.length(forms[0][i], forms[1][i], 0);
        }
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public double pace(int unknown) {
        return unknown == T ? curve.pace(0) : patch.pace(unknown);
    }

    @Override
    public void locate(double[] at) {
        patch.evaluate(at[0], at[1]);
    }

    @Override
    public double[] image() {
        return patch.jet;
    }

    @Override
    public void sample(double[] at, double[] values, double[] jacobian) {
        locate(at);
        evaluate(at, values, jacobian);
    }

    @Override
    public void evaluate(double[] at, double[] values, double[] jacobian) {
        for (int equation = 0; equation < 2; equation++) {
            double[] form = forms[equation];
            double f = 0, fu = 0, fv = 0, ft = 0;
            for (int next = form.length - 1; next >= 0; ) {
                double g = 0, gu = 0, gv = 0;
                for (int j = degrees[1]; j >= 0; j--) {
                    double row = 0, slope = 0;
                    for (int i = degrees[0]; i >= 0; i--) {
                        slope = slope * at[0] + row;
                        row = row * at[0] + form[next--];
                    }
                    gv = gv * at[1] + g;
                    g = g * at[1] + row;
                    gu = gu * at[1] + slope;
                }
                ft = ft * at[T] + f;
                f = f * at[T] + g;
                fu = fu * at[T] + gu;
                fv = fv * at[T] + gv;
            }
            values[equation] = f;
            jacobian[equation] = fu;
            jacobian[2 + equation] = fv;
            jacobian[4 + equation] = ft;
        }
    }

    @Override
    public Envelope majorise(double[] reach) {
        patch.majorise(reach[0], reach[1]);
        curve.majorise(reach[T], 0);
        envelope.equations.setConstant(0);
        power.setConstant(1);
        for (int k = 0; k <= degrees[T]; k++) {
            layer.setPolynomial(
                    lengths, k * (degrees[0] + 1) * (degrees[1] + 1), 1, degrees[0], degrees[1], reach[0], reach[1]);
            envelope.equations.addProduct(layer, power);
            power.bend[0] = power.bend[0] * reach[T] + 2 * power.slope[0];
            power.slope[0] = power.slope[0] * reach[T] + power.value;
            power.value *= reach[T];
        }
        int highest = Math.max(degrees[0], Math.max(degrees[1], degrees[T]));
        envelope.equations.addNoise(1.4143 * equations.noise(reach), 2.0 * highest);
        // The noise itself is asked for only along spines and in tubes, which are real.
        envelope.equations.noise = 1.4143 * equations.realNoise(expandedAt, reach);
        envelope.equations.slopeNoise = 2.0 * highest * envelope.equations.noise;
        envelope.leastWeight = curve.leastWeight() > 0 ? patch.leastWeight() : 0;
        envelope.speed[0] = patch.speed(0);
        envelope.speed[1] = patch.speed(1);
        envelope.speed[T] = curve.speed(0);
        return envelope;
    }

    /** The sign that the minor of u and v has all over a box, or 0. Where it has one, t is strictly monotone on a branch. */
    int facing(double[] box) {
        double[] reach = expandOver(box);
        Majorant bounds = majorise(reach).equations;
        double minor = minor(0, 1);
        return Math.abs(minor) > minorDoubt(bounds, 0, 1, reach) ? (minor > 0 ? 1 : -1) : 0;
    }

    /**
     * Encloses the foot's velocity along its branch, times the curve's derivative at any t of a box, for all feet in the
     * box. The velocity is that which the minors give, and the product has the curve's weight for a factor.
     */
    double[] drift(double[] box) {
        double[] reach = expandOver(box);
        Envelope bounds = majorise(reach);
        patch.evaluate(0, 0);
        curve.evaluate(0, 0);
        double[] velocity = new double[3];
        double doubt = 0;
        for (int j = 0; j < 2; j++) {
            double rate = j == 0 ? minor(1, T) : -minor(0, T);
            double rateDoubt = minorDoubt(bounds.equations, 1 - j, T, reach);
            Vectors.add(velocity, rate, Vectors.at(patch.jet, 4 + 4 * j));
            doubt += rateDoubt * patch.point.slope[j] + (Math.abs(rate) + rateDoubt) * turn(patch, j, reach);
        }
        double[] heading = Vectors.at(curve.jet, 4);
        double headingDoubt = turn(curve, 0, new double[] {reach[T], 0});
        double product = Vectors.dot(velocity, heading);
        double allowed = doubt * (Vectors.length(heading) + headingDoubt) + Vectors.length(velocity) * headingDoubt;
        if (!(bounds.leastWeight > 0)) {
            return new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        }
        double[] range = {product - allowed * UP, product + allowed * UP};
        return quotient(range, bounds.leastWeight, patch.weight.value * UP);
    }

    /** The same for the velocity at which t rises by 1, where the facing is known to have a sign. */
    double[] driftWithT(double[] box, int facing) {
        double[] range = drift(box);
        double[] reach = expandOver(box);
        double minor = facing * minor(0, 1);
        double doubt = minorDoubt(majorise(reach).equations, 0, 1, reach);
        return minor > doubt
                ? quotient(facing > 0 ? range : new double[] {-range[1], -range[0]}, minor - doubt, minor + doubt)
                : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    }

    /** A range over a positive one. */
    private static double[] quotient(double[] range, double least, double most) {
        return new double[] {
            range[0] < 0 ? range[0] / least * UP : range[0] / most / UP,
            range[1] > 0 ? range[1] / least * UP : range[1] / most / UP
        };
    }

    /** How far a derivative of a rational map, times its weight, may be from its numerator's derivative at the centre. */
    private static double turn(Expansion map, int unknown, double[] reach) {
        return change(map.point, unknown, reach) + map.point.value / map.leastWeight() * map.weight.slope[unknown];
    }

    /** How far a derivative may be from the stored one at the centre, with room for rounding a few products of it. */
    private static double change(Majorant map, int unknown, double[] reach) {
        double sum = map.slopeNoise + 16 * UNIT * map.slope[unknown];
        for (int j = 0; j < map.slope.length; j++) {
            sum += map.bend[unknown * map.slope.length + j] * reach[j];
        }
        return sum;
    }

    /** The determinant of two of the Jacobian's columns at the centre. */
    private double minor(int first, int second) {
        int[] strides = {1, degrees[0] + 1, (degrees[0] + 1) * (degrees[1] + 1)};
        int a = strides[first];
        int b = strides[second];
        return forms[0][a] * forms[1][b] - forms[1][a] * forms[0][b];
    }

    private static double minorDoubt(Majorant map, int first, int second, double[] reach) {
        return (change(map, first, reach) * map.slope[second] + change(map, second, reach) * map.slope[first]) * UP;
    }

    /** Expands near the middle of a box, and returns the offsets that reach all of it. */
    private double[] expandOver(double[] box) {
        double[] centre = new double[3];
        double[] reach = new double[3];
        for (int j = 0; j < 3; j++) {
            centre[j] = Math.rint(Math.max(0, Math.min(1, Boxes.middle(box, j))) * 0x1p52) * 0x1p-52;
            reach[j] = Math.max(box[2 * j + 1] - centre[j], centre[j] - box[2 * j]) * UP;
        }
        expandAt(centre);
        return reach;
    }
}
