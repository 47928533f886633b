package org.fatarc.core.internal.trace;

import java.util.Arrays;

/**
 * Upper bounds on the length of a polynomial map and of its derivatives, for all complex offsets up to given sizes. They
 * hold both for the exact map and for the stored one, whose coefficients are rounded.
 */
public final class Majorant {
    public double value;

    /** For each unknown. */
    public final double[] slope;

    /** For each pair of unknowns, by rows. */
    public final double[] bend;

    /** How far the stored map may be from the exact one. Real offsets are enough here. */
    public double noise;

    /** The same for any one first derivative. */
    public double slopeNoise;

    public Majorant(int unknowns) {
        slope = new double[unknowns];
        bend = new double[unknowns * unknowns];
    }

    public void setConstant(double size) {
        value = size;
        noise = 0;
        slopeNoise = 0;
        Arrays.fill(slope, 0);
        Arrays.fill(bend, 0);
    }

    /** For two unknowns: evaluates the polynomial of the coefficients' sizes, u running fastest. */
    public void setPolynomial(double[] c, int offset, int spacing, int degreeU, int degreeV, double u, double v) {
        double f = 0, fu = 0, fv = 0, halfFuu = 0, fuv = 0, halfFvv = 0;
        int at = offset + spacing * ((degreeU + 1) * (degreeV + 1) - 1);
        for (int j = degreeV; j >= 0; j--) {
            double row = 0, rowSlope = 0, halfBend = 0;
            for (int i = degreeU; i >= 0; i--, at -= spacing) {
                halfBend = halfBend * u + rowSlope;
                rowSlope = rowSlope * u + row;
                row = row * u + Math.abs(c[at]);
            }
            halfFvv = halfFvv * v + fv;
            fv = fv * v + f;
            f = f * v + row;
            fuv = fuv * v + fu;
            fu = fu * v + rowSlope;
            halfFuu = halfFuu * v + halfBend;
        }
        value = f;
        noise = 0;
        slopeNoise = 0;
        slope[0] = fu;
        slope[1] = fv;
        bend[0] = 2 * halfFuu;
        bend[1] = fuv;
        bend[2] = fuv;
        bend[3] = 2 * halfFvv;
    }

    /** Allows for an error of some size, each of whose derivatives is at most {@code gain} times the one before. */
    public void addNoise(double size, double gain) {
        noise += size;
        slopeNoise += gain * size;
        value += size;
        for (int i = 0; i < slope.length; i++) {
            slope[i] += gain * size;
        }
        for (int i = 0; i < bend.length; i++) {
            bend[i] += gain * gain * size;
        }
    }

    /** Adds a multiple of a map of the same unknowns. */
    public void add(double factor, Majorant other) {
        value += factor * other.value;
        noise += factor * other.noise;
        slopeNoise += factor * other.slopeNoise;
        for (int i = 0; i < slope.length; i++) {
            slope[i] += factor * other.slope[i];
        }
        for (int i = 0; i < bend.length; i++) {
            bend[i] += factor * other.bend[i];
        }
    }

    /** Adds the product of a map of the leading unknowns and a map of the rest. */
    public void addProduct(Majorant first, Majorant second) {
        value += first.value * second.value;
        noise += first.noise * second.value + first.value * second.noise;
        slopeNoise += first.slopeNoiseTimes(second) + second.slopeNoiseTimes(first);
        int n = slope.length;
        int split = first.slope.length;
        addBlock(first, 0, second.value);
        addBlock(second, split, first.value);
        for (int a = 0; a < split; a++) {
            for (int b = split; b < n; b++) {
                double mixed = first.slope[a] * second.slope[b - split];
                bend[a * n + b] += mixed;
                bend[b * n + a] += mixed;
            }
        }
    }

    /** For four unknowns: a b + c d, where a and c are maps of the first two, and b and d of the others. */
    public void setProducts(Majorant a, Majorant b, Majorant c, Majorant d) {
        value = a.value * b.value + c.value * d.value;
        noise = a.noise * b.value + a.value * b.noise + c.noise * d.value + c.value * d.noise;
        slopeNoise = a.slopeNoise * b.value
                + (a.slope[0] + a.slope[1]) * b.noise
                + b.slopeNoise * a.value
                + (b.slope[0] + b.slope[1]) * a.noise
                + c.slopeNoise * d.value
                + (c.slope[0] + c.slope[1]) * d.noise
                + d.slopeNoise * c.value
                + (d.slope[0] + d.slope[1]) * c.noise;
        for (int i = 0; i < 2; i++) {
            slope[i] = a.slope[i] * b.value + c.slope[i] * d.value;
            slope[2 + i] = b.slope[i] * a.value + d.slope[i] * c.value;
            for (int j = 0; j < 2; j++) {
                bend[4 * i + j] = a.bend[2 * i + j] * b.value + c.bend[2 * i + j] * d.value;
                bend[4 * i + j + 10] = b.bend[2 * i + j] * a.value + d.bend[2 * i + j] * c.value;
                bend[4 * i + j + 2] = a.slope[i] * b.slope[j] + c.slope[i] * d.slope[j];
                bend[4 * j + i + 8] = bend[4 * i + j + 2];
            }
        }
    }

    /** Adds the product of two maps of the same unknowns as this one. */
    public void addProductInSameUnknowns(Majorant first, Majorant second) {
        value += first.value * second.value;
        noise += first.noise * second.value + first.value * second.noise;
        slopeNoise += first.slopeNoiseTimes(second) + second.slopeNoiseTimes(first);
        addBlock(first, 0, second.value);
        addBlock(second, 0, first.value);
        for (int a = 0; a < slope.length; a++) {
            for (int b = 0; b < slope.length; b++) {
                bend[a * slope.length + b] += first.slope[a] * second.slope[b] + first.slope[b] * second.slope[a];
            }
        }
    }

    private double slopeNoiseTimes(Majorant other) {
        double steepest = 0;
        for (double each : slope) {
            steepest += each;
        }
        return slopeNoise * other.value + steepest * other.noise;
    }

    private void addBlock(Majorant factor, int at, double scale) {
        int size = factor.slope.length;
        for (int a = 0; a < size; a++) {
            slope[at + a] += scale * factor.slope[a];
            for (int b = 0; b < size; b++) {
                bend[(at + a) * slope.length + at + b] += scale * factor.bend[a * size + b];
            }
        }
    }
}
