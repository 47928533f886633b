package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fatarc.core.internal.algebra.Monomials;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;

/** The equations C w - P z = 0 of a part C / z of a curve and a piece P / w of a patch or of another curve. */
final class MeetingSystem {
    /** The monomials, and the number of each product of a power of t and a term of the net, or -1. */
    private static final class Layout {
        final Monomials monomials;
        final int[] numbers;

        Layout(Degrees degrees) {
            int variables = degrees.v == 0 ? 2 : 3;
            List<List<Integer>> all = new ArrayList<>();
            for (int t = 0; t <= degrees.t; t++) {
                for (int v = 0; v <= degrees.v; v++) {
                    for (int u = 0; u <= degrees.u; u++) {
                        all.add(List.of(t, u, v).subList(0, variables));
                    }
                }
            }
            List<List<Integer>> pure = List.of(
                    all.get(all.size() / (degrees.t + 1) - 1),
                    List.of(degrees.t, 0, 0).subList(0, variables));
            monomials = Monomials.dividing(variables, degrees.mixed ? all : pure);
            numbers = all.stream().mapToInt(monomials::indexOf).toArray();
        }
    }

    /** Without weights, no term mixes the curve's parameter with the others. */
    private record Degrees(int t, int u, int v, boolean mixed) {}

    private static final Map<Degrees, Layout> LAYOUTS = new ConcurrentHashMap<>();

    final List<Taylor> equations = new ArrayList<>(3);

    /** About the change in an equation for a unit of distance. */
    final double unit;

    MeetingSystem(Part part, Net net) {
        double[] centre = Vectors.at(part.points, 0);
        PowerNet patch = new PowerNet(net, centre);
        Taylor[] curve = part.curve().from(centre);
        Taylor weight = part.curve().weight();
        Net own = part.piece.net();
        Degrees degrees =
                new Degrees(own.degree(0), net.degree(0), net.degree(1), own.isRational() || net.isRational());
        Layout layout = LAYOUTS.computeIfAbsent(degrees, Layout::new);
        for (int axis = 0; axis < 3; axis++) {
            double[] sum = new double[layout.monomials.size()];
            double error = addProduct(sum, layout, 1, curve[axis], patch, 3)
                    + addProduct(sum, layout, -1, weight, patch, axis);
            equations.add(new Taylor(layout.monomials, sum, error));
        }
        unit = weight.coefficient(0) * patch.coefficients[3][0];
    }

    /** Returns a bound on the error that this adds. */
    private static double addProduct(
            double[] sum, Layout layout, int sign, Taylor series, PowerNet patch, int component) {
        double[] terms = patch.coefficients[component];
        double size = 0;
        for (int j = 0; j < terms.length; j++) {
            size += Math.abs(terms[j]);
            for (int t = 0; t < Series.length(series); t++) {
                double product = sign * series.coefficient(t) * terms[j];
                if (product != 0) {
                    sum[layout.numbers[t * terms.length + j]] += product;
                }
            }
        }
        return series.error() * size + series.magnitude() * (patch.errors[component] + 2 * UNIT * size);
    }

    /** For two curves: the equations along the plane of their tangents. */
    List<Taylor> withinPlane() {
        double[] along = Vectors.unit(tangent(0));
        return List.of(
                Taylor.combination(along, equations), Taylor.combination(Vectors.cross(normal(), along), equations));
    }

    /** For two curves: the equation across that plane. */
    Taylor acrossPlane() {
        return Taylor.combination(normal(), equations);
    }

    private double[] normal() {
        return Vectors.unit(Vectors.cross(tangent(0), tangent(1)));
    }

    private double[] tangent(int axis) {
        return equations.stream().mapToDouble(equation -> equation.slope(axis)).toArray();
    }
}
