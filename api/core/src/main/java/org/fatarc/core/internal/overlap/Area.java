package org.fatarc.core.internal.overlap;

import java.util.List;
import java.util.SortedSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;

/** The area of a region, by Gauss-Legendre rules along lines of constant v and then across them. An estimate. */
final class Area {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(7, 0, 1);
    private static final double RELATIVE_ERROR = 1e-8;

    /** The area element's own rounding in the frame. On a very narrow patch it is all that a finer rule would chase. */
    private static final double ROUNDING = 0x1p-46;

    private static final int DEEPEST = 12;

    private final Sheet sheet;
    private final Region.Fitted part;

    private Area(Sheet sheet, Region.Fitted part) {
        this.sheet = sheet;
        this.part = part;
    }

    static double of(Region region) {
        List<Region.Fitted> parts =
                region.parts.stream().filter(part -> !part.chart().isOutside()).toList();
        boolean clipped = parts.stream().anyMatch(part -> part.chart().overshoot() > Cut.NOISE);
        List<double[]> corners = region.target == null || !clipped
                ? List.of()
                : region.target.corners().stream().map(region.sheet::foot).toList();
        return parts.stream()
                .mapToDouble(part -> new Area(region.sheet, part).between(corners))
                .sum();
    }

    /**
     * The signed area between a curve, given by two rows of parameters, and a border of the sheet. It adds up to the
     * area within an anticlockwise loop. A pole sweeps none.
     */
    static double sweptBy(Sheet sheet, Spine spine, int row) {
        int across = sheet.pole == 0 || sheet.pole == 1 ? 1 : 0;
        int along = row + 1 - across;
        double flat = sheet.isFlat() ? Vectors.length(sheet.normalAt(new double[2])) : 0;
        if (Polynomials.swing(spine.rows, along * Spine.ROW, Spine.DEGREE) < ROUNDING * 64) {
            return 0;
        }
        DoubleUnaryOperator strip = t -> {
            double fixed = spine.value(along, t);
            double end = spine.value(row + across, t);
            return spine.slope(along, t)
                    * (flat > 0
                            ? flat * end
                            : integral(
                                    at -> Vectors.length(sheet.normalAt(Sheet.onBorder(2 * across, fixed, at))),
                                    0,
                                    end));
        };
        return (1 - 2 * across) * integral(strip, -1, 1);
    }

    /** The lines change abruptly only at the target's corners, and where its borders leave the tile. */
    private double between(List<double[]> corners) {
        SortedSet<Double> stations = new Cut(part.chart(), 0, 0).stations();
        stations.addAll(new Cut(part.chart(), 0, 1).stations());
        corners.forEach(corner -> stations.add(Math.max(0, Math.min(1, part.local(1, corner[1])))));
        double sum = 0;
        double from = 0;
        for (double to : stations) {
            sum += to - from > Cut.NOISE ? integral(this::line, from, to) : 0;
            from = to;
        }
        return sum * Boxes.width(part.tile().domain, 0) * Boxes.width(part.tile().domain, 1);
    }

    private double line(double v) {
        Cut cut = new Cut(part.chart(), 1, v);
        double sum = 0;
        double from = 0;
        for (double to : cut.stations()) {
            if (to > from && cut.depth(0.5 * (from + to)) > 0) {
                sum += integral(u -> element(u, v), from, to);
            }
            from = to;
        }
        return sum;
    }

    private double element(double u, double v) {
        double[] jet = sheet.feet.jet(part.global(0, u), part.global(1, v));
        return Vectors.length(Vectors.cross(Vectors.at(jet, 3), Vectors.at(jet, 6)));
    }

    private static double integral(DoubleUnaryOperator function, double from, double to) {
        double whole = rule(function, from, to);
        return refined(function, from, to, whole, RELATIVE_ERROR * Math.abs(whole) + ROUNDING, 0);
    }

    private static double refined(
            DoubleUnaryOperator function, double from, double to, double whole, double error, int depth) {
        double middle = 0.5 * (from + to);
        double left = rule(function, from, middle);
        double right = rule(function, middle, to);
        double allowed = Math.max(error, RELATIVE_ERROR * Math.abs(left + right));
        return depth == DEEPEST || to - from < 0x1p-16 || !(Math.abs(left + right - whole) > 16 * allowed)
                ? left + right
                : refined(function, from, middle, left, allowed, depth + 1)
                        + refined(function, middle, to, right, allowed, depth + 1);
    }

    private static double rule(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            sum += RULE.getWeight(i) * function.applyAsDouble(from + (to - from) * RULE.getPoint(i));
        }
        return sum * (to - from);
    }
}
