package org.fatarc.core.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;

/** A box of the search with the equations on it, each scaled to a magnitude near 1. It shrinks as it is reduced. */
final class Cell {
    /** The share of an equation's magnitude that may be rounding error before it is expanded afresh. */
    private static final double BLUR = 0x1p-36;

    /** How many splits led here. */
    final int depth;

    private final Problem problem;
    private double[] box;
    private List<Bernstein> equations;

    Cell(Problem problem, double[] box) {
        this(
                problem,
                box,
                0,
                IntStream.range(0, problem.n)
                        .mapToObj(i -> problem.expand(i, box))
                        .toList());
    }

    private Cell(Problem problem, double[] box, int depth, List<Bernstein> equations) {
        this.problem = problem;
        this.box = box;
        this.depth = depth;
        this.equations = equations;
    }

    double[] box() {
        return box;
    }

    double size() {
        return problem.size(box);
    }

    List<Bernstein> equations() {
        return equations;
    }

    Cell half(int which) {
        int axis = problem.longestAxis(box);
        double[] part = box.clone();
        part[2 * axis + 1 - which] = Boxes.middle(box, axis);
        Cell half = new Cell(problem, box, depth + 1, equations);
        half.shrinkTo(part);
        return half;
    }

    void shrinkTo(double[] part) {
        // Near a tangency the equations differ only by the square of the size, so small cells bear less error.
        double blur = Math.min(BLUR, problem.size(part) / 64);
        List<Bernstein> restricted = new ArrayList<>();
        for (int i = 0; i < problem.n; i++) {
            Bernstein f = equations.get(i).restrict(box, part);
            boolean sharp = f.error() < blur * f.magnitude();
            restricted.add(sharp ? f.times(Rounding.unitScale(f.magnitude())) : problem.expand(i, part));
        }
        equations = restricted;
        box = part;
    }

    /** A box of the domain's coordinates that holds a part of the unit box. */
    double[] enclose(double[] local) {
        double[] global = new double[box.length];
        Arrays.setAll(global, i -> {
            double outwards = i % 2 == 0 ? -1 : 1;
            double offset = (local[i] + outwards * 4 * Rounding.UNIT) * Boxes.width(box, i / 2);
            return Math.nextAfter(box[i - i % 2] + offset, outwards * Double.POSITIVE_INFINITY);
        });
        return global;
    }
}
