package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Majorant;

/**
 * A patch P/w about a point as T + R/w, where T is the start of its power series and R = P - T w. The weights cancel in
 * T, so a long patch's length does not enter the bounds on its bending across. Scratch space for one thread.
 */
public final class Quotient {
    private static final int RATIONAL_ORDER = 3;

    /** The last {@link #evaluate}: the point and a 1, then its derivative along u, then along v, four numbers apart. */
    public final double[] jet = {0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0};

    /** The last {@link #majorise}. Its noise includes three times the rounding of an evaluation. */
    public final Majorant point = new Majorant(2);

    private final Expansion expansion = new Expansion();
    private final Majorant reciprocal = new Majorant(2);
    private final Majorant restError = new Majorant(2);
    private final Majorant head = new Majorant(2);
    private final Majorant rest = new Majorant(2);
    private final Majorant tail = new Majorant(2);

    /** The coefficients of T and then of R, three numbers each, u running fastest; and a size for each. */
    private double[] terms = new double[0];

    private double[] lengths = new double[0];
    private double[] heights = new double[0];
    private int orderU;
    private int orderV;
    private int restU;
    private int restV;
    private int restStart;
    private int count;
    private double reachU;
    private double reachV;

    /** Expands about a point of the unit square. Call {@link #measureFrom} before anything but {@link #centre}. */
    public void expandAt(Net net, double u, double v) {
        expansion.load(net);
        expansion.expandAt(u, v);
        orderU = net.rational ? RATIONAL_ORDER : Math.max(2, net.degreeU);
        orderV = net.rational ? RATIONAL_ORDER : Math.max(2, net.degreeV);
        restU = net.rational ? orderU + net.degreeU : 0;
        restV = net.rational ? orderV + net.degreeV : 0;
        restStart = (orderU + 1) * (orderV + 1);
        count = restStart + (restU + 1) * (restV + 1);
        if (lengths.length < count) {
            terms = new double[3 * count];
            lengths = new double[count];
            heights = new double[count];
        }
    }

    public void centre(double[] out) {
        expansion.centre(out);
    }

    public void measureFrom(double[] origin) {
        expansion.measureFrom(origin);
        Net net = expansion.net();
        double[] taylor = expansion.taylor();
        Arrays.fill(terms, 0, 3 * count, 0);
        for (int j = 0; j <= net.degreeV; j++) {
            for (int i = 0; i <= net.degreeU; i++) {
                int term = net.rational ? restStart + j * (restU + 1) + i : j * (orderU + 1) + i;
                System.arraycopy(taylor, 4 * (j * (net.degreeU + 1) + i), terms, 3 * term, 3);
            }
        }
        for (int j = 0; j <= orderV && net.rational; j++) {
            for (int i = 0; i <= orderU; i++) {
                divideOut(i, j, net, taylor);
            }
        }
        for (int i = 0; i < count; i++) {
            lengths[i] = Vectors.length(terms[3 * i], terms[3 * i + 1], terms[3 * i + 2]) * UP;
        }
    }

    /** One step of long division. */
    private void divideOut(int i, int j, Net net, double[] taylor) {
        int from = 3 * (restStart + j * (restU + 1) + i);
        int to = 3 * (j * (orderU + 1) + i);
        double x = terms[from] / taylor[3];
        double y = terms[from + 1] / taylor[3];
        double z = terms[from + 2] / taylor[3];
        terms[to] = x;
        terms[to + 1] = y;
        terms[to + 2] = z;
        for (int row = 0, weight = 3; row <= net.degreeV; row++) {
            for (int k = 0, at = from + 3 * row * (restU + 1); k <= net.degreeU; k++, at += 3, weight += 4) {
                terms[at] -= x * taylor[weight];
                terms[at + 1] -= y * taylor[weight];
                terms[at + 2] -= z * taylor[weight];
            }
        }
    }

    public void evaluate(double u, double v) {
        expansion.evaluate(u, v);
        double[] raw = expansion.jet;
        double inverse = 1 / raw[3];
        for (int axis = 0; axis < 3; axis++) {
            jet[axis] = raw[axis] * inverse;
            jet[4 + axis] = (raw[4 + axis] - jet[axis] * raw[7]) * inverse;
            jet[8 + axis] = (raw[8 + axis] - jet[axis] * raw[11]) * inverse;
        }
    }

    /** About how fast the patch moves along an axis at the centre. */
    public double pace(int axis) {
        return lengths[axis == 0 ? 1 : orderU + 1];
    }

    /** Fills {@link #point} for offsets up to the given sizes. False, with nothing proven, if the weight may vanish. */
    public boolean majorise(double u, double v) {
        reachU = u;
        reachV = v;
        expansion.majorise(u, v);
        double least = expansion.leastWeight();
        if (!(least > 0)) {
            return false;
        }
        Majorant weight = expansion.weight;
        double inverse = UP / least;
        reciprocal.setConstant(inverse);
        for (int a = 0; a < 2; a++) {
            reciprocal.slope[a] = weight.slope[a] * inverse * inverse;
            for (int b = 0; b < 2; b++) {
                double bend = weight.bend[2 * a + b] + 2 * weight.slope[a] * weight.slope[b] * inverse;
                reciprocal.bend[2 * a + b] = bend * inverse * inverse;
            }
        }
        head.setPolynomial(lengths, 0, 1, orderU, orderV, u, v);
        boundRestError();
        boundTail(lengths, 1);
        point.setConstant(0);
        point.add(UP, head);
        point.add(UP, tail);
        boundNoise(inverse);
        return true;
    }

    /** R is off by the error of P, T times that of w, and the rounding of the division. */
    private void boundRestError() {
        Net net = expansion.net();
        double gain = 4.0 * Math.max(net.degreeU, net.degreeV);
        double rounding = ((RATIONAL_ORDER + 1) * (RATIONAL_ORDER + 1) + 2) * UNIT;
        rest.setConstant(0);
        rest.addNoise(expansion.weight.noise, gain);
        rest.add(rounding, expansion.weight);
        restError.setConstant(0);
        restError.addProductInSameUnknowns(head, rest);
        restError.addNoise(expansion.point.noise, gain);
        restError.add(rounding, expansion.point);
    }

    private void boundTail(double[] sizes, double errorShare) {
        rest.setPolynomial(sizes, restStart, 1, restU, restV, reachU, reachV);
        rest.add(errorShare, restError);
        tail.setConstant(0);
        tail.addProductInSameUnknowns(rest, reciprocal);
    }

    private void boundNoise(double inverse) {
        Majorant top = expansion.point;
        Majorant weight = expansion.weight;
        double rounding = (4 * expansion.totalDegree() + 12) * UNIT;
        double weightNoise = weight.noise + 3 * rounding * weight.value;
        point.noise = (top.noise + 3 * rounding * top.value + point.value * weightNoise) * inverse * UP;
        point.slopeNoise = 0;
        for (int a = 0; a < 2; a++) {
            double noise = top.slopeNoise + point.value * weight.slopeNoise;
            noise += rounding * (top.slope[a] + point.value * weight.slope[a]);
            noise += point.noise * weight.slope[a] + point.slope[a] * weightNoise;
            point.slopeNoise = Math.max(point.slopeNoise, noise * inverse * UP);
        }
    }

    /**
     * Writes the second derivatives of the component along a vector at the centre, by rows, and how far they stray within
     * the last {@link #majorise}.
     */
    public void bendsAlong(double[] direction, double[] central, double[] doubt) {
        for (int i = 0; i < count; i++) {
            heights[i] = Vectors.dot(direction, 0, terms, 3 * i);
        }
        central[0] = 2 * heights[2];
        central[1] = heights[orderU + 2];
        central[2] = central[1];
        central[3] = 2 * heights[2 * (orderU + 1)];
        double length = Vectors.length(direction) * UP;
        boundTail(heights, length);
        head.setPolynomial(heights, 0, 1, orderU, orderV, reachU, reachV);
        for (int i = 0; i < 4; i++) {
            double growth = head.bend[i] * UP - Math.abs(central[i]);
            doubt[i] = (growth + tail.bend[i] + 4 * UNIT * length * point.bend[i]) * UP;
        }
    }
}
