package org.fatarc.core.internal.implicitize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.numeric.Vectors;

/** Points of the elements in the chart, on which a polynomial is judged and its gradient is integrated. */
final class Samples {
    /**
     * @param normal a unit vector; zero at a pole, and on a curve in space
     * @param onSpaceCurve whether it has a whole plane of normals
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Sample(double[] at, double[] normal, int object, boolean onSpaceCurve) {}

    final List<Sample> all = new ArrayList<>();
    final PowerBasis powers;
    final int objects;

    Samples(List<Element> elements, Chart chart, PowerBasis powers) {
        this.powers = powers;
        objects = 1 + elements.stream().mapToInt(Element::object).max().orElse(0);
        // The residual changes sign about as often as the polynomial has coefficients.
        int along = 4 + (8 * powers.size + 32) / elements.size();
        int across = 2 + (int) ((2 * powers.degree + 6) / Math.sqrt(elements.size()));
        for (Element element : elements) {
            Shape shape = element.placed(chart.origin, chart.factor);
            if (shape instanceof NurbsCurve curve) {
                add(curve, along, element.object());
            } else if (shape instanceof NurbsSurface surface) {
                add(surface, across, element.object(), chart.noise);
            }
        }
    }

    private void add(NurbsCurve curve, int steps, int object) {
        boolean inSpace = powers.dimension == 3;
        for (int i = 0; i <= steps; i++) {
            double t = (double) i / steps;
            double[] normal = inSpace
                    ? new double[3]
                    : Vectors.unit(Vectors.cross(curve.derivativeAt(t).toArray(), new double[] {0, 0, 1}));
            all.add(new Sample(Arrays.copyOf(curve.pointAt(t).toArray(), powers.dimension), normal, object, inSpace));
        }
    }

    private void add(NurbsSurface surface, int steps, int object, double noise) {
        for (int j = 0; j <= steps; j++) {
            for (int i = 0; i <= steps; i++) {
                double u = (double) i / steps;
                double v = (double) j / steps;
                double[] normal = Vectors.cross(
                        surface.derivativeUAt(u, v).toArray(),
                        surface.derivativeVAt(u, v).toArray());
                boolean pole = Vectors.length(normal) < 4096 * noise;
                all.add(new Sample(
                        surface.pointAt(u, v).toArray(), pole ? new double[3] : Vectors.unit(normal), object, false));
            }
        }
    }

    /** Dokken's ω, the sum of a polynomial's slopes along a direction at each sample, as a row vector. */
    double[] functional(IntFunction<double[]> direction) {
        double[] at = new double[powers.size];
        double[][] moments = new double[powers.dimension][powers.size];
        for (int i = 0; i < all.size(); i++) {
            powers.monomials.powers(all.get(i).at(), at);
            double[] along = direction.apply(i);
            for (int axis = 0; axis < powers.dimension; axis++) {
                Vectors.add(moments[axis], along[axis], at);
            }
        }
        double[] functional = new double[powers.size];
        for (int axis = 0; axis < powers.dimension; axis++) {
            for (int monomial = 0; monomial < powers.size; monomial++) {
                int exponent = powers.monomials.exponent(monomial, axis);
                functional[monomial] += exponent == 0 ? 0 : exponent * moments[axis][powers.lowered(monomial, axis)];
            }
        }
        return functional;
    }
}
