package org.fatarc.formats.internal.cad;

import static org.fatarc.formats.internal.cad.Triples.vector;

import java.util.Arrays;
import java.util.TreeSet;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;

/** Offset surfaces: exact where they are of their basis's kind, and otherwise interpolated and checked at samples. */
final class Offsets {
    private static final int DEGREE = 5;
    private static final int MOST_SPANS = 16_000;

    /** The fit may have this many spans for each of its basis's, so that the work keeps in step with the file's size. */
    private static final int MOST_GROWTH = 400;

    private static final int SPARE_SPANS = 1600;
    private static final int MOST_HALVINGS = 16;

    /** Shares of a span that lie midway between nodes. */
    private static final double[] CHECKS = {0.2, 0.5, 0.8};

    private static final double[][] TO_BERNSTEIN = interpolation();

    private final NurbsSurface basis;
    private final double distance;
    private final double tolerance;

    private Offsets(NurbsSurface basis, double distance, double accuracy) {
        this.basis = basis;
        this.distance = distance;
        double size = basis.hull().diagonal() + Math.abs(distance);
        tolerance = Math.max(1e-10 * size, accuracy > 0 ? Math.min(accuracy / 4, 1e-6 * size) : 1e-8 * size);
    }

    static NurbsSurface of(Carrier.Offset offset, Outline outline, double accuracy) {
        Carrier basis = offset.basis();
        double by = offset.distance();
        Carrier exact;
        if (basis instanceof Carrier.Offset inner) {
            exact = new Carrier.Offset(inner.basis(), inner.distance() + by);
        } else if (by == 0) {
            exact = basis;
        } else if (basis instanceof Carrier.Plane plane) {
            Axes axes = plane.axes();
            exact = new Carrier.Plane(new Axes(axes.at(0, 0, by), axes.z(), axes.x()));
        } else if (basis instanceof Carrier.Cylinder cylinder) {
            exact = new Carrier.Cylinder(cylinder.axes(), cylinder.radius() + by);
        } else if (basis instanceof Carrier.Cone cone) {
            double radius = cone.radius() + by / StrictMath.cos(cone.semiAngle());
            exact = new Carrier.Cone(cone.axes(), radius, cone.semiAngle());
        } else if (basis instanceof Carrier.Sphere sphere) {
            exact = new Carrier.Sphere(sphere.axes(), sphere.radius() + by);
        } else if (basis instanceof Carrier.Torus torus) {
            exact = new Carrier.Torus(torus.axes(), torus.major(), torus.minor() + by, torus.outer());
        } else {
            return new Offsets(Carriers.surface(basis, outline, accuracy), by, accuracy).fitted();
        }
        return Carriers.surface(exact, outline, accuracy);
    }

    private static double node(int i) {
        return (1 - StrictMath.cos(Math.PI * i / DEGREE)) / 2;
    }

    private static double[][] interpolation() {
        double[][] values = new double[DEGREE + 1][DEGREE + 1];
        for (int i = 0; i <= DEGREE; i++) {
            double s = node(i);
            Arrays.setAll(
                    values[i],
                    k -> CombinatoricsUtils.binomialCoefficientDouble(DEGREE, k)
                            * StrictMath.pow(s, k)
                            * StrictMath.pow(1 - s, DEGREE - k));
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(values))
                .getSolver()
                .getInverse()
                .getData();
    }

    private NurbsSurface fitted() {
        double[] us = basis.knotsU().breakpoints();
        double[] vs = basis.knotsV().breakpoints();
        double most = Math.min(MOST_SPANS, SPARE_SPANS + MOST_GROWTH * (us.length - 1.0) * (vs.length - 1.0));
        for (int round = 0; round < MOST_HALVINGS && (us.length - 1.0) * (vs.length - 1.0) < most; round++) {
            NurbsSurface fit = interpolant(us, vs);
            double[] missesU = misses(fit, 0, us, vs);
            double[] missesV = misses(fit, 1, vs, us);
            // Across a fold the misses do not shrink, so this soon outgrows the limit, long before the fit would.
            if (!(leastSpans(missesU) * leastSpans(missesV) < most)) {
                break;
            }
            double[] moreUs = refined(us, missesU);
            double[] moreVs = refined(vs, missesV);
            if (moreUs.length == us.length && moreVs.length == vs.length) {
                return fit;
            }
            us = moreUs;
            vs = moreVs;
        }
        throw new InvalidInputException(
                "the offset surface cannot be fitted: its basis has a crease or a sharp bend, or is too large");
    }

    /** For each span of one axis, its widest miss on some lines of the other, in tolerances. */
    private double[] misses(NurbsSurface fit, int axis, double[] breaks, double[] lines) {
        double[] misses = new double[breaks.length - 1];
        for (int i = 0; i < misses.length; i++) {
            for (int k = 0; k < CHECKS.length * (2 * lines.length - 1); k++) {
                double at = breaks[i] + CHECKS[k % CHECKS.length] * (breaks[i + 1] - breaks[i]);
                int half = k / CHECKS.length;
                double line = lines[half / 2] + (half % 2 == 0 ? 0 : node(2) * (lines[half / 2 + 1] - lines[half / 2]));
                double u = axis == 0 ? at : line;
                double v = axis == 0 ? line : at;
                misses[i] = Math.max(misses[i], exact(u, v).distance(vector(fit.pointAt(u, v))) / tolerance);
            }
        }
        return misses;
    }

    /** How many spans the misses call for, if each falls with the power of the width that the degree allows. */
    private static double leastSpans(double[] misses) {
        return Arrays.stream(misses)
                .map(miss -> StrictMath.pow(Math.max(1, miss), 1.0 / (DEGREE + 1)))
                .sum();
    }

    private static double[] refined(double[] breaks, double[] misses) {
        TreeSet<Double> more = new TreeSet<>();
        Arrays.stream(breaks).forEach(more::add);
        for (int i = 0; i < misses.length; i++) {
            if (misses[i] > 1) {
                more.add((breaks[i] + breaks[i + 1]) / 2);
            }
        }
        return more.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private NurbsSurface interpolant(double[] us, double[] vs) {
        double[] columns = nodes(us);
        double[] rows = nodes(vs);
        double[] points = new double[3 * columns.length * rows.length];
        for (int k = 0; k < points.length / 3; k++) {
            System.arraycopy(
                    exact(columns[k % columns.length], rows[k / columns.length]).toArray(), 0, points, 3 * k, 3);
        }
        for (int k = 0; k < 3 * rows.length; k++) {
            toBernstein(points, 3 * columns.length * (k / 3) + k % 3, 3, us.length - 1);
        }
        for (int k = 0; k < 3 * columns.length; k++) {
            toBernstein(points, k, 3 * columns.length, vs.length - 1);
        }
        return NurbsSurface.of(knots(us), knots(vs), points);
    }

    private static void toBernstein(double[] values, int first, int stride, int spans) {
        double[] rises = new double[DEGREE + 1];
        for (int span = 0; span < spans; span++) {
            int start = first + span * DEGREE * stride;
            Arrays.setAll(rises, i -> values[start + i * stride] - values[start]);
            for (int k = 1; k < DEGREE; k++) {
                double sum = 0;
                for (int i = 1; i <= DEGREE; i++) {
                    sum += TO_BERNSTEIN[k][i] * rises[i];
                }
                values[start + k * stride] = values[start] + sum;
            }
        }
    }

    private static double[] nodes(double[] breaks) {
        double[] nodes = new double[DEGREE * (breaks.length - 1) + 1];
        for (int k = 0; k < nodes.length; k++) {
            int span = k / DEGREE;
            nodes[k] = breaks[span] + (k % DEGREE == 0 ? 0 : node(k % DEGREE) * (breaks[span + 1] - breaks[span]));
        }
        return nodes;
    }

    private static Knots knots(double[] breaks) {
        double[] values = new double[DEGREE * breaks.length + 2];
        Arrays.setAll(values, i -> breaks[Math.min(breaks.length - 1, Math.max(0, i - 1) / DEGREE)]);
        return Knots.of(DEGREE, values);
    }

    private Vector3D exact(double u, double v) {
        return vector(basis.pointAt(u, v)).add(distance, normal(u, v));
    }

    /** At a pole, the limit from inside. */
    private Vector3D normal(double u, double v) {
        double widthU = basis.knotsU().end() - basis.knotsU().start();
        double widthV = basis.knotsV().end() - basis.knotsV().start();
        Vector3D slopeU = vector(basis.derivativeUAt(u, v));
        Vector3D slopeV = vector(basis.derivativeVAt(u, v));
        double alongU = widthU * slopeU.getNorm();
        double alongV = widthV * slopeV.getNorm();
        Vector3D area = slopeU.crossProduct(slopeV);
        if (area.getNorm() * widthU * widthV > 1e-9 * (alongU * alongU + alongV * alongV)) {
            return area.normalize();
        }
        double du = alongU > alongV ? 1e-5 * (basis.knotsU().start() + widthU / 2 - u) : 0;
        double dv = alongU > alongV ? 0 : 1e-5 * (basis.knotsV().start() + widthV / 2 - v);
        Vector3D near = area(u + du, v + dv);
        Vector3D further = area(u + 2 * du, v + 2 * dv);
        if (!(near.getNorm() > 0 && further.getNorm() > 0)) {
            throw new InvalidInputException("the basis of an offset surface has a point without a normal");
        }
        return new Vector3D(2, near.normalize(), -1, further.normalize());
    }

    private Vector3D area(double u, double v) {
        return vector(basis.derivativeUAt(u, v)).crossProduct(vector(basis.derivativeVAt(u, v)));
    }
}
