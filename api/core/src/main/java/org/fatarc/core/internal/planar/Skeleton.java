package org.fatarc.core.internal.planar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.internal.implicit.ImplicitCurves;
import org.fatarc.core.internal.join.Network;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.solve.ExactSolver;
import org.fatarc.core.internal.trace.Precision;

/** Each factor's curve, and the nodes at which they must be cut: common roots of two factors, and singular points. */
final class Skeleton {
    /** A point of the frame, within a radius of the true points that it stands for. */
    static final class Node {
        final double[] at;
        final BitSet factors = new BitSet();
        double radius;

        /** Whether it is a branch point of a factor's curve, or a lone point of one. */
        boolean branching;

        boolean lone;

        private Node(double[] at) {
            this.at = at;
        }
    }

    final List<Node> nodes = new ArrayList<>();
    final List<Unresolved> unresolved = new ArrayList<>();
    private final List<Network> networks;
    private final Frame frame;

    /** Points this close are one node. */
    private final double reach;

    /** The precision is finer than the result's, which leaves room to move an end onto its node. */
    Skeleton(Factors factors, Sheet sheet, Precision fine, Job job) {
        frame = fine.frame;
        reach = 2 * fine.tolerance;
        int count = factors.all.size();
        networks = Tasks.map(
                count,
                job.threads(),
                () -> k -> new Network(
                        ImplicitCurves.findings(List.of(factors.all.get(k)), sheet.ranges(), fine, job), fine, job));
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                Result common = ExactSolver.solve(
                        List.of(factors.all.get(a), factors.all.get(b)),
                        sheet.ranges(),
                        OptionalDouble.of(fine.modelTolerance / 16),
                        job);
                unresolved.addAll(common.unresolved());
                for (FatPoint root : common.points()) {
                    Node node = nodeAt(root, reach / 16);
                    node.factors.set(a);
                    node.factors.set(b);
                }
            }
        }
        for (int k = 0; k < count; k++) {
            for (FatPoint singular : networks.get(k).points) {
                Node node = nodeAt(singular, reach);
                node.factors.set(k);
                node.branching |= singular.kind() == FatPoint.Kind.BRANCH;
                node.lone |= singular.kind() == FatPoint.Kind.TOUCH;
            }
            networks.get(k)
                    .leftovers
                    .tidied()
                    .clusters()
                    .forEach(cluster -> unresolved.add(Unresolved.of(frame.enclose(cluster.box), cluster.reason)));
        }
    }

    private Node nodeAt(FatPoint point, double within) {
        double[] at = {
            (point.at().x() - frame.origin(0)) * frame.scale(), (point.at().y() - frame.origin(1)) * frame.scale()
        };
        Node node = nodes.stream()
                .filter(known -> Vectors.distance(known.at, at) <= within)
                .findFirst()
                .orElse(null);
        if (node == null) {
            node = new Node(at);
            nodes.add(node);
        }
        double radius = Vectors.distance(node.at, at) + point.bound() * frame.scale() + 2 * frame.rounding();
        node.radius = Math.max(node.radius, radius);
        return node;
    }

    List<Network.Piece> piecesOf(int factor) {
        List<double[]> stops = nodes.stream()
                .filter(node -> node.factors.get(factor))
                .map(node -> node.at)
                .toList();
        return networks.get(factor).cutAt(stops, reach);
    }
}
