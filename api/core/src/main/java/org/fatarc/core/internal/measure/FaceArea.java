package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.fatarc.core.Face;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * The area of a face by Green's theorem. With F(u, v) the integral of |Su x Sv| along u, a loop encloses the integral
 * of F dv along it.
 */
public final class FaceArea {
    private static final double RELATIVE_ERROR = 1e-7;

    /** Two rules share one list of nodes on [0, 1], in ascending order. Each has weight zero at the other's. */
    private record Node(double at, double coarse, double fine) {}

    private static final List<Node> NODES = nodes(5);

    /** Along a fold the rules converge slowly, so each integral has a budget of halvings. */
    private static final int MAX_HALVINGS = 24;

    /** A part of the domain of a function, which gives its values at many places at once. */
    private record Interval(Function<double[], double[]> function, double from, double to) {}

    private record Estimate(Interval interval, double value, double error) {}

    private final SurfaceSampler sampler;

    private FaceArea(Face face) {
        sampler = new SurfaceSampler(face.surface());
    }

    public static double of(Face face) {
        FaceArea area = new FaceArea(face);
        boolean[] holes = Nesting.holes(face.loops());
        double sum = 0;
        for (int i = 0; i < holes.length; i++) {
            List<NurbsCurve> loop = face.loops().get(i);
            double left =
                    loop.stream().mapToDouble(c -> c.hull().min().x()).min().orElseThrow();
            sum += (holes[i] ? -1 : 1) * Math.abs(area.within(Leg.of(loop, face.surface()), left));
        }
        return Math.max(0, sum) * area.sampler.net.unit * area.sampler.net.unit;
    }

    private double within(List<Leg> legs, double left) {
        List<Interval> parts = new ArrayList<>();
        for (Leg leg : legs) {
            parts.add(new Interval(fractions -> flux(leg, left, fractions), 0, 1));
        }
        return integral(parts, MAX_HALVINGS + 4 * legs.size());
    }

    private double[] flux(Leg leg, double left, double[] fractions) {
        double[] values = new double[fractions.length];
        for (int i = 0; i < values.length; i++) {
            double rise = leg.rate(1, fractions[i]);
            values[i] = Math.abs(rise) <= 1e-14 * sampler.v.length() ? 0 : rise * strip(left, leg.at(fractions[i]));
        }
        return values;
    }

    /** F at a point. There is no area beyond the surface's domain. */
    private double strip(double left, Point end) {
        int spanV = sampler.v.find(end.y());
        double height = sampler.v.fraction(spanV, end.y());
        if (height < -1e-9 || height > 1 + 1e-9) {
            return 0;
        }
        Station row = sampler.v.at(spanV, height);
        List<Interval> parts = new ArrayList<>();
        for (int span = sampler.u.find(left); span <= sampler.u.find(end.x()); span++) {
            int spanU = span;
            double from = Math.max(0, sampler.u.fraction(span, left));
            double to = Math.min(1, sampler.u.fraction(span, end.x()));
            if (from < to) {
                parts.add(new Interval(fractions -> stretches(spanU, row, fractions), from, to));
            }
        }
        return integral(parts, MAX_HALVINGS) / sampler.v.width(spanV);
    }

    private double[] stretches(int span, Station row, double[] fractions) {
        Station[] columns = new Station[fractions.length];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = sampler.u.at(span, fractions[i]);
        }
        double[] samples = sampler.row(columns, row);
        double[] values = new double[columns.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Vectors.length(SurfaceSampler.normal(samples, i));
        }
        return values;
    }

    /** Halves the interval on which the two rules differ most. */
    private static double integral(List<Interval> parts, int halvings) {
        Queue<Estimate> worstFirst =
                new PriorityQueue<>(Comparator.comparingDouble(Estimate::error).reversed());
        double sum = 0;
        double error = 0;
        List<Interval> fresh = parts;
        for (int left = halvings; ; left--) {
            for (Interval interval : fresh) {
                Estimate estimate = estimate(interval);
                sum += estimate.value;
                error += estimate.error;
                worstFirst.add(estimate);
            }
            if (left == 0 || !(error > RELATIVE_ERROR * Math.abs(sum)) || worstFirst.isEmpty()) {
                return sum;
            }
            Estimate worst = worstFirst.remove();
            sum -= worst.value;
            error -= worst.error;
            Interval whole = worst.interval;
            double middle = (whole.from + whole.to) / 2;
            fresh = List.of(
                    new Interval(whole.function, whole.from, middle), new Interval(whole.function, middle, whole.to));
        }
    }

    private static Estimate estimate(Interval interval) {
        double width = interval.to - interval.from;
        double[] places = new double[NODES.size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = interval.from + width * NODES.get(i).at;
        }
        double[] values = interval.function.apply(places);
        double coarse = 0;
        double fine = 0;
        for (int i = 0; i < values.length; i++) {
            coarse += NODES.get(i).coarse * values[i];
            fine += NODES.get(i).fine * values[i];
        }
        return new Estimate(interval, width * fine, width * Math.abs(fine - coarse));
    }

    private static List<Node> nodes(int count) {
        GaussIntegratorFactory rules = new GaussIntegratorFactory();
        GaussIntegrator coarse = rules.legendre(count, 0, 1);
        GaussIntegrator fine = rules.legendre(count + 1, 0, 1);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i <= count; i++) {
            nodes.add(new Node(fine.getPoint(i), 0, fine.getWeight(i)));
            if (i < count) {
                nodes.add(new Node(coarse.getPoint(i), coarse.getWeight(i), 0));
            }
        }
        return List.copyOf(nodes);
    }
}
