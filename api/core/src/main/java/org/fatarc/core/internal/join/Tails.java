package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.jspecify.annotations.Nullable;

/** The strands' parts around one undecided cluster. End 2i starts strand i, and end 2i + 1 ends it. */
final class Tails {
    private static final int MOST_CRUMBS = 1 << 12;

    /** The ends there that no other strand continues. */
    final List<Integer> looseEnds = new ArrayList<>();

    /** Small boxes around the strands that begin and stall within the cluster. They are no curves of their own. */
    final List<double[]> crumbs = new ArrayList<>();

    private final List<Strand> all;
    private final Precision precision;
    private final boolean[] crumbled;
    private final List<Near> near = new ArrayList<>();
    private final boolean passedThrough;
    private final boolean doubled;

    /** A segment by the cluster, and the slack that it has taken on. */
    private static final class Near {
        final int strand;
        final int index;
        final Path path;
        final double[] box;
        double slack;

        Near(int strand, int index, Path path) {
            this.strand = strand;
            this.index = index;
            this.path = path;
            box = path.box();
        }
    }

    Tails(List<Strand> strands, double[] around, Precision precision) {
        all = strands;
        this.precision = precision;
        crumbled = new boolean[strands.size()];
        List<Integer> inside = new ArrayList<>();
        for (int i = 0; i < strands.size(); i++) {
            Strand strand = strands.get(i);
            double[] box = strand.path.box();
            if (!Boxes.meet(box, around, 0)) {
                continue;
            }
            crumbled[i] = isFragment(i, box, around);
            if (crumbled[i]) {
                crumble(strand.path);
                strand.twins.forEach(this::crumble);
                continue;
            }
            collectNear(i, around);
            for (int side = 0; side < 2 && !strand.closed; side++) {
                if (Boxes.meet(Boxes.around(strand.end(side), 0), around, 0)) {
                    inside.add(2 * i + side);
                }
            }
        }
        inside.stream().filter(end -> !isContinued(end, inside)).forEach(looseEnds::add);
        // Equations have no patch borders, so two ends that meet in a speck beside loose ones have stalled there too.
        if (!looseEnds.isEmpty()
                && Boxes.width(around, 0) <= 2 * (precision.pole + precision.snap)
                && inside.stream().allMatch(this::isOfEquations)) {
            looseEnds.clear();
            looseEnds.addAll(inside);
        }
        passedThrough = looseEnds.isEmpty() && !inside.isEmpty();
        doubled = inside.stream().anyMatch(a -> inside.stream().anyMatch(b -> a / 2 != b / 2 && runsAlong(a, b)));
    }

    private boolean isOfEquations(int end) {
        Strand strand = all.get(end / 2);
        return !strand.isTangential()
                && strand.path.segments().get(0).step().placements().isEmpty();
    }

    /** Whether two curves of contact leave from their ends side by side. */
    private boolean runsAlong(int end, int otherEnd) {
        Strand strand = all.get(end / 2);
        Strand other = all.get(otherEnd / 2);
        double length = strand.path.length();
        return strand.isTangential()
                && other.isTangential()
                && strand.mayJoin(other)
                && length > 16 * precision.tolerance
                && other.path.distanceTo(strand.path.pointAt(length * (1 + 2 * (end % 2)) / 4)) <= precision.tolerance;
    }

    /** Whether one curve of contact seems to have been found twice there. */
    boolean isDoubled() {
        return doubled;
    }

    private boolean isFragment(int index, double[] box, double[] around) {
        Strand strand = all.get(index);
        if (!Boxes.holds(around, box) || strand.path.length() > MOST_CRUMBS * precision.tolerance / 8) {
            return false;
        }
        if (Boxes.diagonal(box) <= precision.tolerance / 8) {
            return true;
        }
        // A longer one that goes on in a neighbouring patch is part of a curve.
        for (int end = 0; end < 2 * all.size(); end++) {
            if (areInLine(2 * index, end) || areInLine(2 * index + 1, end)) {
                return false;
            }
        }
        return !strand.closed;
    }

    private void crumble(Path path) {
        int count = 1 + (int) (16 * path.length() / precision.tolerance);
        for (int i = 0; i < count; i++) {
            double to = i == count - 1 ? path.length() : path.length() * (i + 1) / count;
            Path part = path.part(path.length() * i / count, to);
            double[] box = part.box();
            double slack =
                    part.segments().stream().mapToDouble(Segment::slack).max().orElse(0);
            for (int side = 0; side < box.length; side++) {
                box[side] += side % 2 == 0 ? -slack : slack;
            }
            crumbs.add(box);
        }
    }

    private void collectNear(int strand, double[] around) {
        Path path = all.get(strand).path;
        for (int index = 0; index < path.segments().size(); index++) {
            Near part = new Near(strand, index, new Path(List.of(path.segments().get(index)), path.dimension));
            if (Boxes.meet(part.box, around, 0)) {
                near.add(part);
            }
        }
    }

    private boolean isContinued(int end, List<Integer> others) {
        List<Integer> close = others.stream()
                .filter(other -> other != end && areClose(end, other))
                .toList();
        return close.size() == 1 && areInLine(end, close.get(0));
    }

    private boolean areClose(int a, int b) {
        return Vectors.distance(all.get(a / 2).end(a % 2), all.get(b / 2).end(b % 2)) <= precision.snap;
    }

    private boolean areInLine(int a, int b) {
        return a != b
                && areClose(a, b)
                && Vectors.dot(
                                all.get(a / 2).path.departure(a % 2),
                                all.get(b / 2).path.departure(b % 2))
                        < -0.9;
    }

    boolean isNearACurve() {
        return !near.isEmpty();
    }

    /** Whether strands end there, and each is continued by another. */
    boolean isPassedThrough() {
        return passedThrough;
    }

    /** Charges a small box to a segment that passes close by, if there is one. */
    boolean absorbs(double[] box) {
        double allowed = precision.tolerance / 2;
        for (Near part : near) {
            if (Boxes.meet(part.box, box, allowed)) {
                double reach = (part.path.distanceTo(Boxes.centre(box)) + Boxes.diagonal(box) / 2) * Rounding.UP;
                if (reach <= allowed) {
                    part.slack = Math.max(part.slack, reach);
                    return true;
                }
            }
        }
        return false;
    }

    /** All strands, with the slack that they took on, with an arm that runs to each loose end, and without the crumbs. */
    List<Strand> strands(IntFunction<@Nullable Segment> arms) {
        List<Strand> changed = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (!crumbled[i]) {
                changed.add(extended(i, arms));
            }
        }
        return changed;
    }

    private Strand extended(int index, IntFunction<@Nullable Segment> arms) {
        Strand strand = all.get(index);
        List<Segment> segments = new ArrayList<>(strand.path.segments());
        for (Near part : near) {
            if (part.strand == index && part.slack > 0) {
                segments.set(part.index, segments.get(part.index).withSlack(part.slack));
            }
        }
        for (int side = 0; side < 2; side++) {
            Segment arm = looseEnds.contains(2 * index + side) ? arms.apply(2 * index + side) : null;
            if (arm != null) {
                segments.add(side * segments.size(), side == 0 ? arm : arm.reversed());
            }
        }
        if (segments.equals(strand.path.segments())) {
            return strand;
        }
        Strand longer = new Strand(new Path(segments, strand.path.dimension), strand.hugsBorder, strand.closed);
        longer.twins.addAll(strand.twins);
        return longer;
    }
}
