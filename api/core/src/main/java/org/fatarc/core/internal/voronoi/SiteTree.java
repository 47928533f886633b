package org.fatarc.core.internal.voronoi;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.fatarc.core.internal.numeric.Boxes;

/** Weighted points in nested boxes, halved along their longer side. */
final class SiteTree {
    private static final int LEAF = 6;

    final double[] box = Boxes.empty(2);

    /** The largest radius of any site. */
    final double radius;

    /** A leaf has sites, and any other node has two halves. */
    final int[] sites;

    final List<SiteTree> halves;

    SiteTree(List<Seed.Power> all, int[] members) {
        double largest = 0;
        for (int member : members) {
            Seed.Power site = all.get(member);
            Boxes.include(box, 0, site.x(), site.x());
            Boxes.include(box, 1, site.y(), site.y());
            largest = Math.max(largest, site.r());
        }
        radius = largest;
        int axis = Boxes.width(box, 0) >= Boxes.width(box, 1) ? 0 : 1;
        double middle = Boxes.middle(box, axis);
        IntPredicate below =
                member -> (axis == 0 ? all.get(member).x() : all.get(member).y()) < middle;
        int[] low = members.length <= LEAF
                ? new int[0]
                : Arrays.stream(members).filter(below).toArray();
        sites = low.length == 0 ? members : new int[0];
        halves = low.length == 0
                ? List.of()
                : List.of(
                        new SiteTree(all, low),
                        new SiteTree(
                                all,
                                Arrays.stream(members).filter(below.negate()).toArray()));
    }

    /** The square of the box's distance from a point. */
    double squareFrom(double x, double y) {
        double dx = Math.max(0, Math.max(box[0] - x, x - box[1]));
        double dy = Math.max(0, Math.max(box[2] - y, y - box[3]));
        return dx * dx + dy * dy;
    }
}
