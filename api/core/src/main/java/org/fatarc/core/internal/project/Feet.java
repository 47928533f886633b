package org.fatarc.core.internal.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trim.Cutter;

/** The feet of one span that are known so far, as legs between joints. */
final class Feet {
    /** A fold leaves few stretches of unknown facing at each level of halving. A wall leaves them all. */
    private static final int FEW = 16;

    private static final int MANY = 2048;

    final List<Leg> legs = new ArrayList<>();

    /** Stretches of which it is not known whether they are behind the curve. */
    final List<Stretch> doubtful = new ArrayList<>();

    private final Source source;
    private final Precision precision;
    private final boolean ordered;
    private final Grace grace;
    private final List<Joint> edgeEnds = new ArrayList<>();

    /** Unless the feet are to be ordered, their facing is of no interest. */
    Feet(Source source, Precision precision, boolean ordered, Grace grace) {
        this.source = source;
        this.precision = precision;
        this.ordered = ordered;
        this.grace = grace;
    }

    /** A stretch this small is not halved again. */
    double grain() {
        return precision.speck / 16;
    }

    private enum Side {
        AHEAD,
        BEHIND,
        UNKNOWN
    }

    private record Sorted(Stretch stretch, Side side, int facing) {}

    void add(Findings found, FootSystem system) {
        // A foot in a hole must not hide one behind it.
        List<Edge> onFaces = new ArrayList<>();
        for (Edge whole : found.edges) {
            Cutter.Cut cut = Cutter.cut(whole, precision, grace);
            onFaces.addAll(cut.edges());
            cut.undecided().forEach(box -> found.leftovers.add(box, cut.reason()));
        }
        for (Edge edge : onFaces) {
            List<Sorted> sorted = new ArrayList<>();
            for (Segment segment : edge.segments()) {
                sorted.addAll(sort(new Stretch(segment, source), system));
            }
            addLegs(edge, system, sorted, found.leftovers);
        }
    }

    /** Forgets the legs of a patch that has been traced again. */
    void remove(FootSystem system) {
        legs.removeIf(leg -> leg.system == system);
    }

    /** Along parallel rays the depths part fast enough at a fold. */
    List<Fold> folds() {
        return source.casting instanceof AlongNormals ? Fold.among(legs, precision.pole) : List.of();
    }

    /** Halves a stretch until the side and the facing of each part are known, or cannot be. */
    private List<Sorted> sort(Stretch whole, FootSystem system) {
        List<Sorted> parts = List.of(judge(whole, 0, system));
        while (true) {
            long open = parts.stream().filter(this::isOpen).count();
            List<Sorted> next = new ArrayList<>();
            for (Sorted part : parts) {
                boolean wall = part.side == Side.AHEAD && part.stretch.isLevel();
                if (isOpen(part) && open <= (wall ? FEW : MANY)) {
                    next.add(judge(part.stretch.half(0), part.facing, system));
                    next.add(judge(part.stretch.half(1), part.facing, system));
                } else {
                    next.add(part);
                }
            }
            if (next.size() == parts.size()) {
                return parts;
            }
            parts = next;
        }
    }

    private boolean isOpen(Sorted part) {
        return (part.side == Side.UNKNOWN || (part.side == Side.AHEAD && ordered && part.facing == 0))
                && part.stretch.size() > grain();
    }

    private Sorted judge(Stretch stretch, int knownFacing, FootSystem system) {
        Side side = side(stretch);
        boolean wanted = ordered && knownFacing == 0 && side != Side.BEHIND;
        return new Sorted(stretch, side, wanted ? system.facing(stretch.unknowns()) : knownFacing);
    }

    /** The two tests overlap by the stretch's own blur, so that a curve on the surface is ahead all along. */
    private Side side(Stretch stretch) {
        if (source.casting instanceof AlongNormals) {
            return Side.AHEAD;
        }
        double contact = 2 * precision.contact;
        if (stretch.depth().upper() < -contact) {
            return Side.BEHIND;
        }
        return stretch.depth().lower() >= -contact - 8 * stretch.blur() ? Side.AHEAD : Side.UNKNOWN;
    }

    private void addLegs(Edge edge, FootSystem system, List<Sorted> parts, Leftovers leftovers) {
        Leg leg = null;
        for (int i = 0; i < parts.size(); i++) {
            Sorted part = parts.get(i);
            if (!isAhead(parts, i)) {
                if (part.side == Side.UNKNOWN) {
                    doubtful.add(part.stretch);
                }
                leg = null;
                continue;
            }
            if (leg == null || leg.facing != part.facing) {
                leg = new Leg(
                        edge, system, part.facing, leg == null ? joint(part, 0, leftovers) : leg.ends[1], leg != null);
                legs.add(leg);
            }
            leg.stretches.add(part.stretch);
            if (!isAhead(parts, i + 1)) {
                leg.ends[1] = joint(part, 1, leftovers);
            } else if (parts.get(i + 1).facing != leg.facing) {
                leg.ends[1] = new Joint(part.stretch.part(1, 1), precision.contact);
            }
        }
    }

    private static boolean isAhead(List<Sorted> parts, int i) {
        return i < parts.size() && parts.get(i).side == Side.AHEAD;
    }

    /** Ends meet as they will when the curves are joined: by distance, which at a pole is that across its speck. */
    private Joint joint(Sorted part, int side, Leftovers leftovers) {
        Joint joint = new Joint(part.stretch.part(side, side), precision.contact);
        boolean atSpeck = leftovers.clusters().stream()
                .anyMatch(cluster -> Boxes.diagonal(cluster.box) <= precision.pole
                        && Boxes.meet(cluster.box, Boxes.around(joint.point, 0), precision.pole / 3));
        double reach = atSpeck ? precision.pole : precision.snap;
        double span = 64 * reach / part.stretch.step().speed(FootSystem.T);
        if (atSpeck) {
            // A span may end in the speck.
            joint.low = joint.low < span / 16 ? Math.min(0, joint.low) : joint.low;
            joint.high = joint.high > 1 - span / 16 ? Math.max(1, joint.high) : joint.high;
        }
        for (Joint other : edgeEnds) {
            if (other.meets(joint.low - span, joint.high + span)
                    && Vectors.distance(other.point, joint.point) <= reach) {
                other.unite(joint);
            }
        }
        edgeEnds.add(joint);
        return joint;
    }

    /** Proves that every t in a range has a known foot of less than a depth. */
    boolean hide(double fromT, double toT, double depth) {
        double finest = Math.max(toT - fromT, 0x1p-10) / 4;
        return span(
                fromT,
                toT,
                depth,
                leg -> leg.stretches.stream().allMatch(each -> isAbove(each, fromT, toT, depth, finest, 6)));
    }

    private static boolean isAbove(Stretch stretch, double fromT, double toT, double depth, double finest, int levels) {
        if (!stretch.meets(fromT, toT) || stretch.depth().upper() < depth) {
            return true;
        }
        return levels > 0
                && stretch.high - stretch.low > finest
                && stretch.depth().lower() < depth
                && isAbove(stretch.half(0), fromT, toT, depth, finest, levels - 1)
                && isAbove(stretch.half(1), fromT, toT, depth, finest, levels - 1);
    }

    /**
     * Whether legs that pass a test, and joints of less than a depth, make a path from one end of a range of t to the
     * other. Such a path takes every t between. A range that lies within a joint may be given inside out.
     */
    boolean span(double fromT, double toT, double depth, Predicate<Leg> test) {
        double low = Math.min(fromT, toT);
        double high = Math.max(fromT, toT);
        List<Leg> unused = new ArrayList<>();
        Set<Joint> reached = new HashSet<>();
        for (Leg leg : legs) {
            if (leg.meets(low, high)
                    && isAbove(leg.ends[0], low, high, depth)
                    && isAbove(leg.ends[1], low, high, depth)) {
                unused.add(leg);
                for (Joint end : leg.ends) {
                    if (end.root().low <= fromT) {
                        reached.add(end.root());
                    }
                }
            }
        }
        for (int i = 0; i < unused.size(); i++) {
            Joint first = unused.get(i).ends[0].root();
            Joint last = unused.get(i).ends[1].root();
            if (reached.contains(first) || reached.contains(last)) {
                if (test.test(unused.remove(i))) {
                    if (Math.max(first.high, last.high) >= toT) {
                        return true;
                    }
                    reached.add(first);
                    reached.add(last);
                }
                i = -1;
            }
        }
        return false;
    }

    private static boolean isAbove(Joint joint, double fromT, double toT, double depth) {
        return !joint.root().meets(fromT, toT) || joint.root().deepest < depth;
    }
}
