package org.fatarc.core.internal.fractions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.internal.algebra.Divisors;
import org.fatarc.core.internal.algebra.Ratio;
import org.fatarc.core.internal.algebra.WholeTerms;
import org.fatarc.core.internal.numeric.Boxes;

/** A factor of all equations. Where it has no zero, the cofactors have the same roots with the same multiplicities. */
record CommonFactor(Map<List<Integer>, BigInteger> factor, List<Map<List<Integer>, BigInteger>> cofactors) {
    static Optional<CommonFactor> of(List<Map<List<Integer>, BigInteger>> polynomials) {
        Optional<Map<List<Integer>, BigInteger>> common = Optional.of(Map.of());
        for (Map<List<Integer>, BigInteger> terms : polynomials) {
            common = common.flatMap(divisor -> Divisors.gcd(divisor, terms));
        }
        return common.filter(factor -> WholeTerms.degree(factor) > 0)
                .map(factor -> new CommonFactor(
                        factor,
                        polynomials.stream()
                                .map(terms -> Divisors.quotient(terms, factor).orElseThrow())
                                .toList()));
    }

    /** Whether the factor is proven to have no zero in the box. */
    boolean clears(Unresolved part) {
        return clears(outline(part));
    }

    /** Puts the cofactors' multiple roots in place of each box that is clear of the factor and of their simple ones. */
    Result completing(Result searched, List<Enclosure> roots, Function<List<Enclosure>, Result> rounding) {
        List<Enclosure> multiple = new ArrayList<>();
        List<Unresolved> left = new ArrayList<>();
        for (Unresolved part : searched.unresolved()) {
            double[] box = outline(part);
            List<Enclosure> held = roots.stream()
                    .filter(root -> Boxes.meet(root.outline(), box, 0))
                    .toList();
            if (clears(box) && held.stream().allMatch(root -> root.multiplicity() > 1 && clears(root.outline()))) {
                held.stream().filter(root -> !multiple.contains(root)).forEach(multiple::add);
            } else {
                left.add(part);
            }
        }
        Result rounded = rounding.apply(multiple);
        left.addAll(rounded.unresolved());
        List<FatPoint> points = Stream.concat(searched.points().stream(), rounded.points().stream())
                .sorted(Comparator.comparing(point -> point.at().toArray(), Arrays::compare))
                .toList();
        return Result.of(Math.max(searched.tolerance(), rounded.tolerance()), List.of(), points, left);
    }

    /** A box that reaches the largest double stands for everything beyond it too. */
    private boolean clears(double[] box) {
        if (!Arrays.stream(box).allMatch(end -> Math.abs(end) < Math.nextDown(Double.MAX_VALUE))
                || Form.size(Form.degrees(List.of(factor), cofactors.size())) > ContinuedFractions.MOST_COEFFICIENTS) {
            return false;
        }
        List<Homography> axes = IntStream.range(0, cofactors.size())
                .mapToObj(axis -> Homography.between(Ratio.of(box[2 * axis]), Ratio.of(Math.nextUp(box[2 * axis + 1]))))
                .toList();
        return Cell.of(axes, Form.alike(List.of(factor), axes.size())).isEmpty();
    }

    private double[] outline(Unresolved part) {
        return IntStream.range(0, 2 * cofactors.size())
                .mapToDouble(i -> (i % 2 == 0 ? part.box().min() : part.box().max()).get(i / 2))
                .toArray();
    }
}
