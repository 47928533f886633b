package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Grace;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Leftovers;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trim.Cutter;

/**
 * Joins edges into maximal chains. Which ends meet is decided by distance, and no bound rests on that: whatever a node
 * swallows becomes slack on the arcs through it. See "Joining" in docs/guarantee.md.
 */
final class Joiner {
    private static final int NONE = -1;

    /** In tolerances. */
    private static final double SLIVER = 4;

    final List<Chain> chains = new ArrayList<>();
    final List<FatPoint> points = new ArrayList<>();
    final Leftovers leftovers;

    private final Precision precision;
    private final Junctions junctions;
    private final List<Strand> strands;

    /** For each end, the end that continues it, and the slack of its node. */
    private final int[] partner;

    private final double[] slack;

    /** For each strand, whether it is still to be put in a chain. Those that a node swallowed never are. */
    private final boolean[] waiting;

    Joiner(Findings findings, Precision precision, Grace grace, int threads) {
        this.precision = precision;
        leftovers = new Leftovers(precision);
        int dimension = precision.frame.dimension();
        List<Strand> found = new ArrayList<>();
        for (Cutter.Cut cut : Tasks.map(
                findings.edges.size(),
                threads,
                () -> index -> Cutter.cut(findings.edges.get(index), precision, grace))) {
            for (Edge edge : cut.edges()) {
                found.add(Strand.of(edge, dimension));
            }
            cut.undecided().forEach(box -> leftovers.add(box, cut.reason()));
        }
        junctions = new Junctions(Borders.withoutRepeats(found, precision), findings.leftovers, precision);
        strands = junctions.strands;
        points.addAll(junctions.points);
        partner = new int[2 * strands.size()];
        slack = new double[partner.length];
        waiting = new boolean[strands.size()];
        Arrays.fill(partner, NONE);
        List<double[]> specks = new ArrayList<>();
        for (Leftovers.Cluster cluster : junctions.undecided) {
            if (cluster.reason == Reason.UNDECIDABLE && Boxes.diagonal(cluster.box) <= precision.pole) {
                specks.add(cluster.box);
            } else {
                leftovers.add(cluster.box, cluster.reason);
            }
        }
        for (Nodes.Node node : Nodes.of(strands, specks, precision)) {
            connect(node);
        }
        collectChains();
        for (Chain chain : List.copyOf(chains)) {
            giveUpIfSliver(chain, findings.leftovers);
        }
    }

    /** Beside a pole, scraps of a curve of contact may be left that join nothing. They are no curves of their own. */
    private void giveUpIfSliver(Chain chain, Leftovers clusters) {
        double length = 0;
        for (Chain.Leg leg : chain.legs()) {
            length += leg.strand().isTangential() ? leg.strand().path.length() : Double.POSITIVE_INFINITY;
        }
        if (length > SLIVER * precision.tolerance) {
            return;
        }
        double[] box = Boxes.empty(precision.frame.dimension());
        for (Chain.Leg leg : chain.legs()) {
            Boxes.include(box, leg.strand().path.box());
            leg.strand().twins.forEach(twin -> Boxes.include(box, twin.box()));
        }
        if (clusters.extentAround(box) > 0) {
            // What its segments and its nodes took on is less than twice the tolerance.
            leftovers.add(
                    Boxes.around(Boxes.centre(box), Boxes.diagonal(box) + 2 * precision.tolerance), Reason.UNDECIDABLE);
            chains.remove(chain);
        }
    }

    private void connect(Nodes.Node node) {
        node.ends.forEach(end -> waiting[end / 2] = true);
        double size = Boxes.diagonal(node.box);
        int degree = node.ends.size();
        // One curve through a speck, or ending in it, passes a pole. Anything else there may be a true singularity.
        boolean crumb = degree == 0 && (node.hasSpeck || leftovers.extentAround(node.box) > 0);
        if (size > precision.tolerance / 3 || crumb || (node.hasSpeck && degree > 2)) {
            leftovers.add(node.box, Reason.UNDECIDABLE);
            return;
        }
        if (degree == 0) {
            double bound = (size + precision.snap + precision.frame.rounding()) / precision.frame.scale();
            points.add(FatPoint.of(FatPoint.Kind.TOUCH, precision.frame.toModel(Boxes.centre(node.box)), bound));
        }
        for (int end : node.ends) {
            slack[end] = size + (degree == 2 ? 0 : precision.snap);
        }
        List<Integer> free = new ArrayList<>(node.ends);
        while (free.size() >= 2 && !junctions.holdsBranchPoint(node.box)) {
            pairStraightest(free);
        }
    }

    /** Curves of different objects can cross just on their borders; each should go straight on. */
    private void pairStraightest(List<Integer> free) {
        int first = 0;
        int second = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < free.size() && free.size() > 2; i++) {
            for (int j = i + 1; j < free.size(); j++) {
                double cosine = Vectors.dot(departure(free.get(i)), departure(free.get(j)));
                if (cosine < least) {
                    least = cosine;
                    first = i;
                    second = j;
                }
            }
        }
        int later = free.remove(second);
        int earlier = free.remove(first);
        partner[earlier] = later;
        partner[later] = earlier;
    }

    private double[] departure(int end) {
        return strands.get(end / 2).path.departure(end % 2);
    }

    private void collectChains() {
        for (int end = 0; end < partner.length; end++) {
            if (partner[end] == NONE && waiting[end / 2]) {
                chains.add(new Chain(follow(end), false));
            }
        }
        for (int i = 0; i < waiting.length; i++) {
            if (waiting[i]) {
                chains.add(new Chain(follow(2 * i), true));
            }
        }
    }

    private List<Chain.Leg> follow(int start) {
        List<Chain.Leg> legs = new ArrayList<>();
        for (int end = start; end != NONE && waiting[end / 2]; end = partner[end ^ 1]) {
            waiting[end / 2] = false;
            legs.add(new Chain.Leg(strands.get(end / 2), end % 2, slack[end], slack[end ^ 1]));
        }
        return legs;
    }
}
