package org.fatarc.core.internal.fractions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;

/** Groups boxes that touch. */
final class Clusters {
    private Clusters() {}

    /** The boxes' numbers, in groups that are linked by steps of at most a distance. */
    static List<List<Integer>> of(List<double[]> boxes, double distance) {
        List<List<Integer>> clusters = new ArrayList<>();
        boolean[] taken = new boolean[boxes.size()];
        for (int first = 0; first < taken.length; first++) {
            if (taken[first]) {
                continue;
            }
            List<Integer> cluster = new ArrayList<>();
            Deque<Integer> frontier = new ArrayDeque<>(List.of(first));
            taken[first] = true;
            while (!frontier.isEmpty()) {
                int member = frontier.pop();
                cluster.add(member);
                for (int other = first + 1; other < taken.length; other++) {
                    if (!taken[other] && Boxes.meet(boxes.get(member), boxes.get(other), distance)) {
                        taken[other] = true;
                        frontier.push(other);
                    }
                }
            }
            clusters.add(cluster);
        }
        return clusters;
    }

    /** Adds a box to some that lie apart, and keeps them apart by merging those that come within a distance. */
    static void absorb(List<double[]> hulls, double[] box, double distance) {
        double[] hull = box.clone();
        for (int i = hulls.size() - 1; i >= 0; i--) {
            if (Boxes.meet(hull, hulls.get(i), distance)) {
                Boxes.include(hull, hulls.remove(i));
                i = hulls.size();
            }
        }
        hulls.add(hull);
    }
}
