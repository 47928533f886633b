package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Subdivision;

/** The cells of a quadtree or octree that may hold zeros of a field, each so small that the zeros are flat in it. */
final class CellTree implements Subdivision.Search<CellTree.Part> {
    /** The terms beyond the linear ones may be this share of those, or else a cell could hide a second sheet. */
    private static final double BEND = 0.3;

    /** All those terms together overstate by about this much how far a chord strays. */
    private static final double OVERSTATEMENT = 2;

    /** Cells that never get flat, as at a singular point, stop at a radius of this many deviations. */
    private static final double LEAST_RADIUS = 2;

    /** A square or cube of the field's lattice, by its lowest corner. */
    record Leaf(long corner, int side) {}

    /** A cube that has been halved along the axes before this one. */
    record Part(Taylor polynomial, long corner, int side, int axis) {}

    final List<Leaf> leaves = new ArrayList<>();
    final double deviation;

    private final Field field;
    private final int maxLeaves;
    private final Set<Long> nodes = new HashSet<>();
    private final List<Leaf> split = new ArrayList<>();
    private boolean whole = true;

    private CellTree(Field field, double deviation, int maxLeaves) {
        this.field = field;
        this.deviation = deviation;
        this.maxLeaves = maxLeaves;
    }

    /** The finest tree that the cap allows, down to the deviation. */
    static CellTree of(Field field, double deviation, int maxLeaves) {
        for (double allowed = Math.max(deviation, field.radius(1) / LEAST_RADIUS); ; allowed *= 2) {
            CellTree tree = new CellTree(field, allowed, maxLeaves);
            Subdivision.run(
                    new Part(field.polynomial, 0, Field.SIDE, 0),
                    tree,
                    Job.builder().start());
            if (tree.whole) {
                tree.split.forEach(tree::addNodes);
                return tree;
            }
        }
    }

    /** Whether a lattice point is a corner of some cell, so that larger cells beside it must heed its sign. */
    boolean isNode(long point) {
        return nodes.contains(Field.scrambled(point));
    }

    private void addNodes(Leaf cell) {
        for (int k = 0; k < (field.dimension == 2 ? 9 : 27); k++) {
            long offset = k % 3 * Field.step(0) + k / 3 % 3 * Field.step(1) + k / 9 * Field.step(2);
            nodes.add(Field.scrambled(cell.corner + offset * (cell.side / 2)));
        }
    }

    @Override
    public boolean settle(Part part) {
        if (part.polynomial.keepsSign()) {
            return true;
        }
        if (part.axis != 0) {
            return false;
        }
        boolean fine = part.side == 1 || field.radius(part.side) <= LEAST_RADIUS * deviation || isFlat(part);
        (fine ? leaves : split).add(new Leaf(part.corner, part.side));
        return fine;
    }

    private boolean isFlat(Part part) {
        Taylor polynomial = part.polynomial;
        double linear = 0;
        double gradient = 0;
        for (int axis = 0; axis < field.dimension; axis++) {
            linear = Math.hypot(linear, polynomial.slope(axis));
            gradient = Math.hypot(gradient, polynomial.slope(axis) / field.radius(part.side, axis));
        }
        double rest = 0;
        for (int i = field.dimension + 1; i < polynomial.monomials().size(); i++) {
            rest += Math.abs(polynomial.coefficient(i));
        }
        return rest <= BEND * linear && rest <= OVERSTATEMENT * deviation * gradient;
    }

    @Override
    public Part half(Part part, int which) {
        int next = (part.axis + 1) % field.dimension;
        return new Part(
                part.polynomial.half(part.axis, which),
                part.corner + which * Field.step(part.axis) * (part.side / 2),
                next == 0 ? part.side / 2 : part.side,
                next);
    }

    @Override
    public Optional<Reason> exhausted() {
        return leaves.size() > maxLeaves || split.size() > 2L * maxLeaves + 64
                ? Optional.of(Reason.LIMIT)
                : Optional.empty();
    }

    @Override
    public void abandon(Part part, Reason reason) {
        whole = false;
    }
}
