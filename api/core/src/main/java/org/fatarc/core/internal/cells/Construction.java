package org.fatarc.core.internal.cells;

import static org.fatarc.core.internal.cells.MedianCircle.DEGREE;
import static org.fatarc.core.internal.cells.MedianCircle.ROW;
import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.List;
import org.fatarc.core.Traces.Median;
import org.fatarc.core.internal.algebra.Shell;
import org.fatarc.core.internal.algebra.Spheres;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.cells.Finding.Without;
import org.fatarc.core.internal.numeric.Polynomials;

/**
 * One cell's fat arc: spherical shells, the circle where they meet, and a width that holds both ways. It works in the
 * surround's coordinates, from -1 to 1. See "One cell" in docs/papers.md.
 */
final class Construction {
    private final Spheres spheres;
    private final Median kind;

    Construction(int variables, Median kind) {
        spheres = new Spheres(variables);
        this.kind = kind;
    }

    /**
     * Accounts for the solutions in the part of a cube that lies in a box of the frame. An arc runs on beyond the cube
     * by at least the margin, and its tube again beyond that.
     */
    Finding in(Cube cube, double[] box, double widest, double margin) {
        List<Taylor> equations = cube.equations(cube.scale());
        Spheres.Combination combination =
                kind == Median.LEAST_SQUARES ? LeastSquaresCircle.of(equations.get(0), spheres) : spheres.of(equations);
        if (combination == null) {
            return Without.IRREGULAR;
        }
        List<Shell> shells = combination.shells();
        if (shells.stream().anyMatch(shell -> shell.polynomial.keepsSign())) {
            return Without.EMPTY;
        }
        Axes axes = new Axes(shells, cube.radius / cube.scale());
        MedianCircle median = MedianCircle.of(axes, shells);
        double residual = median.residual(shells);
        double reach = reach(shells, axes, median, residual);
        if (!(reach < 1 && axes.defect < 0x1p-30)) {
            return Without.IRREGULAR;
        }
        double[] cell = local(cube, box);
        double from = median.entry(-1, cell, reach);
        double to = median.entry(1, cell, reach);
        if (from > to) {
            return Without.EMPTY;
        }
        Sections sections = new Sections(shells, axes);
        if (!(combination.faithful() && sections.growth >= Sections.LEAST_GROWTH)) {
            return Without.IRREGULAR;
        }
        // The ends lie outside the cell, and so well inside their neighbours' arcs.
        double extra = 0x1p-9 + margin / (cube.scale() * axes.span);
        return arc(cube, sections, median, residual, from - extra, to + extra, extra, widest);
    }

    /**
     * How far a point of the cube that lies in all the shells can be from the median's point in its cross-section. The
     * median may be outside the surround there, so only the spheres' own equations are used.
     */
    private static double reach(List<Shell> shells, Axes axes, MedianCircle median, double residual) {
        double sum = 0;
        for (Shell shell : shells) {
            sum += shell.bend * shell.bend;
        }
        double bend = Math.sqrt(sum) * UP;
        double growth = 1 / UP - axes.defect - bend * (Math.sqrt(axes.n) + median.size + median.skew) * UP;
        return growth >= 0.25 ? (residual + 4 * median.skew) / growth * UP : Double.NaN;
    }

    private Finding arc(
            Cube cube,
            Sections sections,
            MedianCircle circle,
            double shellResidual,
            double from,
            double to,
            double extra,
            double widest) {
        double first = from - extra;
        double last = to + extra;
        if (!(first >= -1 && last <= 1)) {
            return Without.WIDE;
        }
        MedianCircle median = circle;
        double residual = shellResidual;
        if (kind == Median.INTERPOLATING) {
            double[][] points = {
                sections.solve(circle, from), sections.solve(circle, 0.5 * (from + to)), sections.solve(circle, to)
            };
            median = MedianCircle.through(sections.axes, points);
            residual = ChebyshevSum.largestAlong(sections.shells.get(0).polynomial, median.part(first, last));
        }
        double width = (residual + 8 * median.skew) / sections.growth * UP;
        if (!(width * cube.scale() <= widest && isInside(median.part(first, last), width))) {
            return Without.WIDE;
        }
        Tube tube = new Tube(cube, sections.axes, median, first, last, width * cube.scale() * UP);
        return new Finding.Arc(cube, sections, median, tube, from, to);
    }

    private static boolean isInside(double[] series, double width) {
        for (int at = 0; at < series.length; at += ROW) {
            if (!(Polynomials.largest(series, at, DEGREE) + width < 1 - 0x1p-20)) {
                return false;
            }
        }
        return true;
    }

    private static double[] local(Cube cube, double[] box) {
        double[] local = new double[box.length];
        for (int i = 0; i < box.length; i++) {
            double offset = Math.max(-cube.radius, Math.min(cube.radius, box[i] - cube.centre[i / 2]));
            local[i] = offset / cube.scale() + (i % 2 == 0 ? -4 : 4) * UNIT;
        }
        return local;
    }
}
