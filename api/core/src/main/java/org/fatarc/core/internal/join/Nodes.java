package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Member;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;

/**
 * Gathers the strands' ends into nodes. A node also swallows strands that are no longer than rounding, and specks: the
 * tiny boxes that the tracer leaves where a parametrisation collapses. End 2i starts strand i, and end 2i + 1 ends it.
 */
final class Nodes {
    /** A place where ends meet. */
    static final class Node {
        /** Holds the ends, and every true point of what was swallowed. */
        final double[] box;

        final List<Integer> ends = new ArrayList<>(2);
        final boolean hasSpeck;

        private Node(int dimension, boolean hasSpeck) {
            this.hasSpeck = hasSpeck;
            box = Boxes.empty(dimension);
        }
    }

    private final List<Strand> strands;
    private final int endCount;

    /** The ends and then the specks. */
    private final List<Member<Integer>> members;

    private Nodes(List<Strand> strands, int specks) {
        this.strands = strands;
        endCount = 2 * strands.size();
        members = Member.numbers(endCount + specks);
    }

    static boolean isPoint(Strand strand, double snap) {
        return strand.path.length() <= 2 * snap;
    }

    /** The nodes, in the order of their first ends. */
    static List<Node> of(List<Strand> strands, List<double[]> specks, Precision precision) {
        double snap = precision.snap;
        Nodes nodes = new Nodes(strands, specks.size());
        nodes.uniteCloseEnds(snap, precision.tolerance / 8);
        for (int i = 0; i < strands.size(); i++) {
            if (isPoint(strands.get(i), snap)) {
                nodes.unite(2 * i, 2 * i + 1);
            }
        }
        for (int end = 0; end < nodes.endCount && !specks.isEmpty(); end++) {
            double[] box = Boxes.around(nodes.point(end), 0);
            for (int speck = 0; speck < specks.size(); speck++) {
                if (Boxes.meet(box, specks.get(speck), precision.pole / 3)) {
                    nodes.unite(end, nodes.endCount + speck);
                }
            }
        }
        for (int speck = 0; speck < specks.size(); speck++) {
            if (nodes.root(nodes.endCount + speck) >= nodes.endCount) {
                nodes.adopt(speck, Boxes.centre(specks.get(speck)), precision.pole);
            }
        }
        return nodes.collect(specks, precision);
    }

    /** A crumb beside a pole may lie a little further out than the ends there. It goes to the nearest. */
    private void adopt(int speck, double[] centre, double furthest) {
        int nearest = -1;
        double least = furthest;
        for (int end = 0; end < endCount; end++) {
            double distance = Vectors.distance(point(end), centre);
            if (distance < least) {
                least = distance;
                nearest = end;
            }
        }
        if (nearest >= 0) {
            unite(nearest, endCount + speck);
        }
    }

    private double[] point(int end) {
        return strands.get(end / 2).end(end % 2);
    }

    /** At a shallow angle an end overruns its border by more than the snap, and its slack says by how much. */
    private double overrun(int end) {
        List<Segment> segments = strands.get(end / 2).path.segments();
        return segments.get(end % 2 * (segments.size() - 1)).slack();
    }

    private void uniteCloseEnds(double snap, double furthest) {
        double widest = snap;
        double ticks = 0x1p28;
        long[] keys = new long[endCount];
        for (int end = 0; end < endCount; end++) {
            keys[end] = (long) ((Slant.of(point(end)) + 4) * ticks) << 31 | end;
            widest = Math.max(widest, Math.min(furthest, 2 * overrun(end)));
        }
        Arrays.sort(keys);
        List<int[]> overrunning = new ArrayList<>();
        boolean[] met = new boolean[endCount];
        long window = (long) (widest * ticks) + 2;
        for (int i = 0; i < endCount; i++) {
            for (int j = i + 1; j < endCount && (keys[j] >> 31) - (keys[i] >> 31) <= window; j++) {
                int first = (int) (keys[i] & Integer.MAX_VALUE);
                int second = (int) (keys[j] & Integer.MAX_VALUE);
                double reach = Math.max(snap, Math.min(furthest, overrun(first) + overrun(second)));
                double distance = Vectors.distance(point(first), point(second));
                if (distance > reach || !strands.get(first / 2).mayJoin(strands.get(second / 2))) {
                    continue;
                }
                if (distance <= snap) {
                    unite(first, second);
                    met[first] = true;
                    met[second] = true;
                } else {
                    overrunning.add(new int[] {first, second});
                }
            }
        }
        // Ends that have met already would only make their node too large.
        for (int[] pair : overrunning) {
            if (!met[pair[0]] || !met[pair[1]]) {
                unite(pair[0], pair[1]);
            }
        }
    }

    private int root(int member) {
        return members.get(member).leader();
    }

    /** The first of a node's members leads it. */
    private void unite(int a, int b) {
        members.get(root(a) < root(b) ? a : b).absorb(members.get(root(a) < root(b) ? b : a));
    }

    private boolean isSwallowed(int strand, Node node, Precision precision) {
        boolean withinPole = node.hasSpeck && strands.get(strand).path.length() <= precision.pole;
        return isPoint(strands.get(strand), precision.snap) || (withinPole && root(2 * strand) == root(2 * strand + 1));
    }

    private List<Node> collect(List<double[]> specks, Precision precision) {
        boolean[] hasSpeck = new boolean[members.size()];
        for (int speck = endCount; speck < members.size(); speck++) {
            hasSpeck[root(speck)] = true;
        }
        List<Node> nodes = new ArrayList<>();
        int[] numbers = new int[members.size()];
        for (int member = 0; member < members.size(); member++) {
            if (root(member) == member) {
                numbers[member] = nodes.size();
                nodes.add(new Node(precision.frame.dimension(), hasSpeck[member]));
            }
            Node node = nodes.get(numbers[root(member)]);
            if (member >= endCount) {
                Boxes.include(node.box, specks.get(member - endCount));
            } else if (isSwallowed(member / 2, node, precision)) {
                Strand swallowed = strands.get(member / 2);
                Boxes.include(node.box, swallowed.path.box());
                swallowed.twins.forEach(twin -> Boxes.include(node.box, twin.box()));
            } else {
                Boxes.include(node.box, Boxes.around(point(member), 0));
                node.ends.add(member);
            }
        }
        return nodes;
    }
}
