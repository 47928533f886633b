package org.fatarc.core.internal.trace;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a known branch holds every solution of a cell. The branch is walked both ways until it has left the cell
 * along an unknown that is monotone there; any solution in the cell then lies between the two exits, and so on the
 * branch. See "Covered cells" in docs/guarantee.md.
 */
final class Cover {
    /** A branch further from a cell than this many of its widths is not tried. */
    static final double NEAR = 0.3;

    /** A point of a branch this near is a good enough start. */
    private static final double CLOSE = 1.0 / 256;

    private static final double STRAY = 0.5;
    private static final double STRAY_OF_TWO = 1.45;
    private static final int MOST_PACES = 48;
    /** The walk aims this many widths past a face. */
    private static final double OVERSHOOT = 1.0 / 512;

    private final int n;
    private final Heading heading;
    private final double[] hull;
    private final double[] beyond;
    private final int[] exits;
    private final int[] widenedSigns;
    private double footT;
    private double stray;

    Cover(int unknowns) {
        n = unknowns;
        heading = new Heading(n);
        hull = new double[2 * n];
        beyond = new double[n];
        exits = new int[n];
        widenedSigns = new int[n];
    }

    /** The link that comes nearest to a cell, if any is near. */
    @Nullable
    Link nearest(List<Link> links, double[] cell) {
        return nearest(links, cell, 0, 0);
    }

    /** The same among those that do not run against a direction, 1 or -1, of an unknown. */
    private @Nullable Link nearest(List<Link> links, double[] cell, int unknown, int direction) {
        Link nearest = null;
        double least = NEAR;
        for (int i = links.size() - 1; i >= 0 && least > CLOSE; i--) {
            Link link = links.get(i);
            if (isNear(link.box, cell)) {
                Step step = link.step;
                double t = link.clamp(step.section(Boxes.middle(cell, step.running)));
                for (int round = 0; round < 3; round++) {
                    heading.set(step, t);
                    double outside = heading.outside(cell);
                    if (outside < least && (direction == 0 || direction * step.slope(unknown, t) > 0)) {
                        least = outside;
                        nearest = link;
                        footT = t;
                    }
                    double slid = least > CLOSE && round < 2 ? link.clamp(t + heading.slideInto(cell)) : t;
                    if (!(Math.abs((slid - t) * step.rate()) > round * Boxes.width(cell, step.running) / 16)) {
                        break;
                    }
                    t = slid;
                }
            }
        }
        return nearest;
    }

    /** The link that passes through a point of the curve, if any does. It then stands for the nearest. */
    @Nullable
    Link through(List<Link> links, double[] point) {
        for (Link link : links) {
            if (link.step.passes(point)) {
                footT = link.clamp(link.step.section(point[link.step.running]));
                return link;
            }
        }
        return null;
    }

    private static boolean isNear(double[] box, double[] cell) {
        for (int i = 0; i < cell.length; i += 2) {
            double allowed = NEAR * (cell[i + 1] - cell[i]);
            if (box[i] > cell[i + 1] + allowed || box[i + 1] < cell[i] - allowed) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether the branch through the link just found by {@link #nearest} holds all solutions of the cell.
     *
     * @param signs the cell's {@link Cell#tangentSigns}, unwidened
     */
    boolean covers(Link link, Cell cell, int[] signs) {
        double[] domain = cell.domain();
        System.arraycopy(signs, 0, exits, 0, n);
        stray = STRAY;
        // An unknown may be monotone in the cell but not out to the branch; then the others get their turn.
        for (boolean hope = true; hope; ) {
            System.arraycopy(domain, 0, hull, 0, hull.length);
            int entry = walk(link, 0, domain, exits);
            int exit = entry < 0 ? -1 : walk(link, 1, domain, exits);
            if (exit < 0) {
                return false;
            }
            measureHull(domain);
            cell.tangentSigns(beyond, widenedSigns);
            if (widenedSigns[entry] == exits[entry] && widenedSigns[exit] == exits[exit]) {
                return true;
            }
            hope = false;
            for (int j = 0; j < n; j++) {
                exits[j] = widenedSigns[j] == exits[j] ? exits[j] : 0;
                hope |= exits[j] != 0;
            }
        }
        return false;
    }

    /**
     * Whether two known branches that run side by side hold all solutions of the cell. A line across them holds at most
     * two solutions, and branches that pass it in opposite directions account for both.
     */
    boolean coversWithTwo(List<Link> links, Cell cell) {
        double[] domain = cell.domain();
        stray = STRAY_OF_TWO;
        for (int across = 0; across < 2 && !links.isEmpty(); across++) {
            Arrays.fill(beyond, 0);
            if (cell.isBentAlong(across, beyond)) {
                System.arraycopy(domain, 0, hull, 0, hull.length);
                if (passes(links, domain, 1 - across, 1) && passes(links, domain, 1 - across, -1)) {
                    measureHull(domain);
                    if (cell.isBentAlong(across, beyond)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Whether a branch runs past the cell's whole range of an unknown in a direction. The hull grows to hold it. */
    private boolean passes(List<Link> links, double[] cell, int unknown, int direction) {
        Link link = nearest(links, cell, unknown, direction);
        Arrays.fill(exits, 0);
        exits[unknown] = direction;
        return link != null && walk(link, 0, cell, exits) >= 0 && walk(link, 1, cell, exits) >= 0;
    }

    private void measureHull(double[] cell) {
        for (int j = 0; j < n; j++) {
            double out = Math.max(cell[2 * j] - hull[2 * j], hull[2 * j + 1] - cell[2 * j + 1]);
            beyond[j] = out / Boxes.width(cell, j) * UP;
        }
    }

    /** Grows the hull along the branch from the foot. Returns the unknown along which it leaves the cell, or -1. */
    private int walk(Link start, int side, double[] cell, int[] signs) {
        int direction = 2 * side - 1;
        Link link = start;
        double t = footT;
        double pace = 0;
        for (int paces = 0; paces < MOST_PACES; paces++) {
            Step step = link.step;
            if (!include(link, t, pace, cell)) {
                return -1;
            }
            double next = 2;
            for (int j = 0; j < n; j++) {
                int outward = direction * signs[j];
                if (outward != 0) {
                    double left = outward * (cell[2 * j + (outward + 1) / 2] - heading.point[j]) + step.radius(j);
                    if (left < 0) {
                        return j;
                    }
                    double rate = signs[j] * step.slope(j, t);
                    next = rate > 0 ? Math.min(next, (left + OVERSHOOT * Boxes.width(cell, j)) / rate) : next;
                }
            }
            if (t != link.end(side)) {
                next = withLittleSag(link, next, cell);
                double further = link.clamp(t + direction * next);
                pace = further - t;
                t = further;
            } else {
                Link neighbour = link.neighbour(side);
                if (neighbour == null) {
                    return -1;
                }
                link = neighbour;
                t = link.end(1 - side);
                pace = 0;
            }
        }
        return -1;
    }

    /** Shortens a pace until the spine cannot sag from its chord by more than an eighth of the cell. */
    private double withLittleSag(Link link, double pace, double[] cell) {
        double shorter = pace;
        for (int j = 0; j < n; j++) {
            if (link.bend[j] * shorter * shorter > Boxes.width(cell, j)) {
                shorter = Math.sqrt(Boxes.width(cell, j) / link.bend[j]);
            }
        }
        return shorter;
    }

    /**
     * Moves the heading's point to t, and grows the hull to hold the solutions over the pace that led there. False if the
     * branch has strayed too far from the cell to be of use.
     */
    private boolean include(Link link, double t, double pace, double[] cell) {
        for (int j = 0; j < n; j++) {
            double here = link.step.value(j, t);
            double before = pace == 0 ? here : heading.point[j];
            double sag = link.bend[j] * pace * pace / 8 * UP + link.step.radius(j);
            double low = Math.min(before, here) - sag;
            double high = Math.max(before, here) + sag;
            double allowed = stray * Boxes.width(cell, j);
            if (!(low > cell[2 * j] - allowed && high < cell[2 * j + 1] + allowed)) {
                return false;
            }
            hull[2 * j] = Math.min(low, hull[2 * j]);
            hull[2 * j + 1] = Math.max(high, hull[2 * j + 1]);
            heading.point[j] = here;
        }
        return true;
    }
}
