package org.fatarc.core.internal.implicitize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fatarc.core.Job;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Frame;
import org.junit.jupiter.api.Test;

/** The curve and triangle of section 4.12 of Dokken's thesis, with the polynomial forced through both ends. */
class ThesisExampleTest {
    private static final NurbsCurve CURVE =
            NurbsCurve.of(Knots.bezier(7), 1, 1, 0, 0, -1, 0, 1, 1, 0, 2, -1, 0, 3, 2, 0, 4, 7, 0, 5, -1, 0, 6, 1, 0);
    private static final List<Point> TRIANGLE = List.of(Point.of(-3, -1), Point.of(10, -1), Point.of(2, 10));

    private final Frame frame = new Frame(CURVE.hull());
    private final List<Element> elements = Element.of(List.of(CURVE), frame);
    private final Chart chart = new Chart(elements, 2, frame);
    private final Job job = Job.builder().start();
    private final Fitter fitter = new Fitter(elements, chart, List.of(), Boundary.of(elements, 1e-12), job);

    private SimplexBasis basis(int degree) {
        double[][] coordinates = new double[3][];
        for (int k = 0; k < 3; k++) {
            double[] own = chart.place(TRIANGLE.get(k));
            double[] a = chart.place(TRIANGLE.get((k + 1) % 3));
            double[] b = chart.place(TRIANGLE.get((k + 2) % 3));
            double[] side = {a[1] - b[1], b[0] - a[0], a[0] * b[1] - a[1] * b[0]};
            double height = side[0] * own[0] + side[1] * own[1] + side[2];
            coordinates[k] = Arrays.stream(side).map(c -> c / height).toArray();
        }
        return new SimplexBasis(new PowerBasis(2, degree), List.of(coordinates));
    }

    /** Singular values depend on how the constraints are removed. The thesis eliminates, pivoting on the largest entry. */
    private double[] values(int degree) {
        RealMatrix d =
                new Array2DRowRealMatrix(basis(degree).rows(elements.get(0).net(), chart));
        for (int end : new int[] {0, d.getRowDimension() - 1}) {
            RealVector constraint = d.getRowVector(end);
            RealVector sizes = constraint.map(Math::abs);
            int pivot = sizes.getMaxIndex();
            d = d.subtract(d.getColumnVector(pivot).outerProduct(constraint.mapDivide(constraint.getEntry(pivot))));
        }
        RowStack stack = new RowStack(d.getColumnDimension());
        Arrays.stream(d.getData()).forEach(stack::add);
        // The two pivots' columns are zero now.
        return Arrays.copyOf(
                Spectrum.of(stack.square(), basis(degree).toPowers()).values(), d.getColumnDimension() - 2);
    }

    @Test
    void rowsAreConvexWeights() {
        double[][] rows = basis(5).rows(elements.get(0).net(), chart);
        assertThat(rows).hasDimensions(36, 21);
        for (double[] row : rows) {
            assertThat(Arrays.stream(row).min().orElseThrow()).isGreaterThan(-1e-16);
            assertThat(Arrays.stream(row).sum()).isCloseTo(1, within(1e-15));
        }
    }

    @Test
    void singularValuesAtDegreeFive() {
        double[] values = values(5);
        assertThat(values).hasSize(19);
        assertThat(values[0]).isCloseTo(0.642, withinPercentage(0.5));
        assertThat(values[16]).isCloseTo(5.24e-4, withinPercentage(0.5));
        assertThat(values[17]).isCloseTo(1.02e-4, withinPercentage(0.5));
        assertThat(values[18]).isCloseTo(2.78e-5, withinPercentage(0.5));
    }

    @Test
    void singularValuesAtDegreeSix() {
        double[] values = values(6);
        assertThat(values).hasSize(26);
        assertThat(values[0]).isCloseTo(0.682, withinPercentage(0.5));
        assertThat(values[23]).isCloseTo(6.12e-6, withinPercentage(0.5));
        assertThat(values[24]).isCloseTo(3.52e-6, withinPercentage(0.5));
        assertThat(values[25]).isCloseTo(8.7e-15, withinPercentage(5));
    }

    @Test
    void singularValuesAtDegreeSeven() {
        double[] values = values(7);
        assertThat(values).hasSize(34);
        assertThat(values[0]).isCloseTo(0.735, withinPercentage(0.5));
        assertThat(values[31]).isCloseTo(4.3e-15, withinPercentage(5));
        assertThat(values[32]).isLessThan(3e-16);
    }

    @Test
    void distances() {
        assertThat(distance(5)).isCloseTo(1.3e-3, withinPercentage(10));
        assertThat(distance(6)).isLessThan(1e-12);
        // The normal equations would give 2e-8 here.
        assertThat(distance(7)).isLessThan(2e-12);
    }

    private double distance(int degree) {
        SimplexBasis basis = basis(degree);
        double[] smallest = fitter.spectrum(basis).orElseThrow().vector(0);
        return new Candidate(smallest, new Samples(elements, chart, basis.powers), chart.noise).distance / chart.scale;
    }
}
