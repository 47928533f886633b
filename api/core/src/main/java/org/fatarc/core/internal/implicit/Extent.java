package org.fatarc.core.internal.implicit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.Domain;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;

/** Narrows a box to the part that may hold zeros of one polynomial, with room to spare on each side that moves. */
public final class Extent implements Subdivision.Search<Extent.Part> {
    private static final double FINEST = 1.0 / 16;
    private static final int MOST_ROUNDS = 12;

    private final double[] hull;
    private boolean positive;
    private boolean negative;

    /** A dyadic part of the unit box. */
    public static final class Part {
        final double[] box;
        final Taylor polynomial;
        final int depth;

        private Part(double[] box, Taylor polynomial, int depth) {
            this.box = box;
            this.polynomial = polynomial;
            this.depth = depth;
        }
    }

    private Extent(int variables) {
        hull = Boxes.empty(variables);
    }

    public static List<Domain.Range> of(Map<List<Integer>, BigInteger> terms, List<Domain.Range> box, Job job) {
        ExactForm form = ExactForm.of(box.size(), List.of(terms)).get(0);
        List<Domain.Range> ranges = box;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] hull = search(form, ranges, job).hull;
            if (!(hull[0] < hull[1] && Boxes.diagonal(hull) < 0.5 * Math.sqrt(box.size()))) {
                break;
            }
            ranges = narrowed(ranges, hull);
        }
        return ranges;
    }

    /** Ranges that hold all zeros in a box, if the polynomial seems to change its sign there, as across a sheet. */
    static Optional<List<Domain.Range>> ofSheet(Map<List<Integer>, BigInteger> terms, List<Domain.Range> box, Job job) {
        List<Domain.Range> ranges = of(terms, box, job);
        Extent search = search(ExactForm.of(box.size(), List.of(terms)).get(0), ranges, job);
        return search.positive && search.negative ? Optional.of(narrowed(ranges, search.hull)) : Optional.empty();
    }

    private static Extent search(ExactForm form, List<Domain.Range> ranges, Job job) {
        double[] halves = new double[ranges.size()];
        Arrays.fill(halves, 0.5);
        double[] unitBox = new double[2 * halves.length];
        Arrays.setAll(unitBox, i -> i % 2);
        Taylor whole = form.mapped(
                        ranges.stream().map(Domain.Range::low).toList(),
                        ranges.stream().map(Extent::side).toList())
                .on(halves, halves);
        Extent search = new Extent(halves.length);
        Subdivision.run(new Part(unitBox, whole, 0), search, job);
        return search;
    }

    private static List<Domain.Range> narrowed(List<Domain.Range> ranges, double[] hull) {
        List<Domain.Range> narrowed = new ArrayList<>();
        for (int axis = 0; axis < ranges.size(); axis++) {
            Domain.Range range = ranges.get(axis);
            BigDecimal from = BigDecimal.valueOf(Math.max(0, hull[2 * axis] - FINEST / 2));
            BigDecimal to = BigDecimal.valueOf(Math.min(1, hull[2 * axis + 1] + FINEST / 2));
            narrowed.add(new Domain.Range(
                    range.low().add(from.multiply(side(range))), range.low().add(to.multiply(side(range)))));
        }
        return narrowed;
    }

    private static BigDecimal side(Domain.Range range) {
        return range.high().subtract(range.low());
    }

    @Override
    public boolean settle(Part part) {
        positive |= part.polynomial.coefficient(0) > 0;
        negative |= part.polynomial.coefficient(0) < 0;
        if (part.polynomial.keepsSign()) {
            return true;
        }
        boolean finest = Boxes.width(part.box, hull.length / 2 - 1) <= FINEST;
        if (finest) {
            Boxes.include(hull, part.box);
        }
        return finest;
    }

    @Override
    public Part half(Part part, int which) {
        int axis = part.depth % (hull.length / 2);
        double[] box = part.box.clone();
        box[2 * axis + 1 - which] = Boxes.middle(part.box, axis);
        return new Part(box, part.polynomial.half(axis, which), part.depth + 1);
    }

    @Override
    public Optional<Reason> exhausted() {
        return Optional.empty();
    }

    @Override
    public void abandon(Part part, Reason reason) {
        Boxes.include(hull, part.box);
    }
}
