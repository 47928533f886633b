package org.fatarc.core.internal.trace;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The branches known so far. Each is followed from a seed until it is clear of the unit box, runs into a known end, or
 * stalls. A stall loses nothing: the cells beyond it stay uncovered.
 */
final class Branches {
    /** How far beyond the unit box a branch is followed, so that no cell inside comes near its end. */
    static final double MARGIN = 1.0 / 64;

    private static final double FIRST_STRIDE = 1.5;
    /** A step is stretched this much to leave the box. */
    private static final double STRETCH = 1.2;
    /** A first step may spend this share of its length on the nearer way out. */
    private static final double LOPSIDED = 0.8;

    private static final double LEAST_STRIDE = 0x1p-38;
    private static final int MOST_LINKS = 1 << 14;

    /** The share of the way to a branch point that one step can take. */
    private static final double APPROACH = 0.8;

    private static final class Goal {
        final double[] point;
        final double distance;

        Goal(double[] point, double distance) {
            this.point = point;
            this.distance = distance;
        }
    }

    private final List<Goal> goals = new ArrayList<>();
    private final Stepper stepper;
    private final Heading heading;
    private final double[] speeds;
    private final double[] end;
    private final List<Link> links = new ArrayList<>();

    /** The first and last links of each branch. */
    private final List<Link> tips = new ArrayList<>();

    /** The length, in the unknowns, of the next step to try. */
    private double stride;

    private int swampings;

    Branches(Stepper stepper) {
        this.stepper = stepper;
        int n = stepper.system.unknowns();
        heading = new Heading(n);
        speeds = new double[n];
        end = new double[n];
    }

    List<Link> links() {
        return links;
    }

    void clear() {
        links.clear();
        tips.clear();
        goals.clear();
    }

    /** Branches that run into a branch point slow down before it, and stop within a distance of the unknowns. */
    void addGoal(double[] point, double distance) {
        goals.add(new Goal(point, distance));
    }

    void dropLastGoal() {
        goals.remove(goals.size() - 1);
    }

    /** Shortens the stride for a goal that lies ahead, in a direction of the tangent. False if one is reached. */
    private boolean approachGoals(int direction) {
        for (int i = 0; i < goals.size(); i++) {
            Goal goal = goals.get(i);
            double distance = Vectors.distance(goal.point, heading.point);
            double ahead = Vectors.dot(goal.point, heading.tangent) - Vectors.dot(heading.point, heading.tangent);
            if (direction * ahead > 0.9 * distance * Vectors.length(heading.tangent)) {
                if (distance <= goal.distance) {
                    return false;
                }
                stride = Math.min(stride, APPROACH * distance);
            }
        }
        return true;
    }

    /** Whether the last seed or step failed because the curve there is too poorly conditioned for the tolerance. */
    boolean isHopeless() {
        return swampings >= 4;
    }

    /** Adds the branch through a point of the curve that no link passes. False if nothing is added. */
    boolean follow(Heading seed) {
        stepper.expandNear(seed.point);
        for (int j = 0; j < speeds.length; j++) {
            heading.point[j] = seed.point[j];
            heading.tangent[j] = seed.tangent[j];
            speeds[j] = stepper.system.pace(j);
        }
        heading.chooseRunning(speeds);
        stride = FIRST_STRIDE;
        approachGoals(1);
        approachGoals(-1);
        Step step = advance(1, 1, 0);
        if (step == null || !step.passes(seed.point)) {
            return false;
        }
        Link first = new Link(step);
        double seedT = step.section(seed.point[step.running]);
        stopAtTip(first, 0, seedT);
        stopAtTip(first, 1, seedT);
        links.add(first);
        tips.add(first);
        double firstStride = stride;
        extend(first, 1);
        stride = firstStride;
        extend(first, 0);
        return true;
    }

    private void extend(Link start, int side) {
        Link last = start;
        while (last.isOpen(side) && links.size() < MOST_LINKS) {
            heading.set(last.step, last.end(side));
            if (outside(heading.point) > MARGIN || !approachGoals(2 * side - 1)) {
                break;
            }
            for (int j = 0; j < speeds.length; j++) {
                speeds[j] = last.step.speed(j);
            }
            heading.chooseRunning(speeds);
            // Starting a little early makes the new step hold the old one's last solution.
            Step step = advance(1 - side, side, 2 * last.step.endRadius(heading.running) + 4 * Polynomials.ROUNDING);
            if (step == null || !step.holds(last.step, last.end(side))) {
                break;
            }
            Link next = new Link(step);
            next.meet(1 - side, last);
            stopAtTip(next, side, next.end(1 - side));
            links.add(next);
            last = next;
        }
        if (last != start) {
            tips.add(last);
        }
    }

    /** Steps from the heading, backward and forward by the given shares of the stride, shortening it until proven. */
    private @Nullable Step advance(int backward, int forward, double overlap) {
        int running = heading.running;
        double[] tangent = heading.tangent;
        double length = Vectors.length(tangent);
        double speed = 0;
        for (int j = 0; j < tangent.length; j++) {
            speed += Math.abs(tangent[j]) / length * speeds[j];
        }
        double roomBehind = backward * runway(-1) * length;
        double roomAhead = forward * runway(1) * length;
        double at = heading.point[running];
        double rate = tangent[running] / length;
        double early = Math.copySign(overlap, rate);
        swampings = 0;
        double stretch = STRETCH;
        while (stride > LEAST_STRIDE && stride * speed > stepper.precision.speck / 2 && !isHopeless()) {
            // A short rest would cost a whole step, so the nearer way out is taken at once, and a step may stretch.
            double room = roomBehind + roomAhead;
            double span = room < stretch * stride ? room : stride;
            double nearer = Math.min(roomBehind, roomAhead);
            double lesser = nearer < LOPSIDED * span ? nearer : span / 2;
            double behind = roomBehind < roomAhead ? lesser : span - lesser;
            double from = at - behind * rate - early;
            double to = at + (span - behind) * rate + early;
            Step step = stepper.attempt(heading, from, to, Rule.LONG, stepper.precision.stepTarget);
            adjustStride(span, stepper.advice());
            if (step != null) {
                swampings = 0;
                return step;
            }
            stretch = 1;
            swampings += stepper.wasSwamped() ? 1 : 0;
        }
        return null;
    }

    /** The curve ahead is seldom as easy as an easy step suggests, and a step that the box cut short says little. */
    private void adjustStride(double span, double advice) {
        stride = advice <= 1
                ? span * advice
                : Math.max(span * (0.6 + 0.4 * advice), Math.min(stride, 2 * span * advice));
    }

    /** The multiple of the tangent that leads well clear of the unit box. */
    private double runway(int direction) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < speeds.length; j++) {
            double rate = direction * heading.tangent[j];
            double room = (rate > 0 ? 1 - heading.point[j] : heading.point[j]) + 1.5 * MARGIN;
            least = Math.min(least, room / Math.abs(rate));
        }
        return 1.03 * least;
    }

    /** How far a point lies outside the unit box. */
    static double outside(double[] point) {
        double most = -1;
        for (double coordinate : point) {
            most = Math.max(most, Math.max(-coordinate, coordinate - 1));
        }
        return most;
    }

    /** Ends a new link at the first open end that it meets beyond t. This closes loops, and nothing is traced twice. */
    private void stopAtTip(Link link, int side, double t) {
        Link nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Link tip : tips) {
            if (tip.isOpen(1 - side)) {
                tip.step.unknownsAt(tip.end(1 - side), end);
                double ahead = (2 * side - 1) * (link.step.section(end[link.step.running]) - t);
                if (ahead > 0 && ahead < least && link.step.passes(end)) {
                    nearest = tip;
                    least = ahead;
                }
            }
        }
        if (nearest != null) {
            link.meet(side, nearest);
        }
    }
}
