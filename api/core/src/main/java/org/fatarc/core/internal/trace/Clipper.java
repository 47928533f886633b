package org.fatarc.core.internal.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * Cuts branches to the unit box and the window. A part is dropped only if its whole tube is outside. Wherever a tube touches a face,
 * that part is traced again to rounding level, so that neighbouring boxes agree on their crossings and a curve along a
 * border is told from one just outside it. See "Borders" in docs/guarantee.md.
 */
final class Clipper {
    /** The shortest and longest fine steps, in the running unknown. Rounding grows with the length. */
    private static final double SHORTEST = 0x1p-36;

    private static final double LONGEST = 0.25;
    private static final int MOST_FAILURES = 12;
    /** Steps that succeed but keep shrinking would never arrive. */
    private static final int MOST_ATTEMPTS = 1 << 12;

    private final Stepper stepper;
    private final Precision precision;
    private final Heading heading;
    private final Clearance clearance;
    private final List<Segment> kept = new ArrayList<>();
    private boolean hugsBorder;

    /** Whether nothing of the branch has been dropped yet, and otherwise whether its very start was kept. */
    private boolean whole = true;

    private boolean startKept;
    private Findings findings;

    Clipper(Stepper stepper) {
        this.stepper = stepper;
        precision = stepper.precision;
        clearance = new Clearance(stepper.system, precision.contact);
        heading = new Heading(stepper.system.unknowns());
        findings = new Findings(precision);
    }

    void clip(List<Link> links, Findings out) {
        findings = out;
        Set<Link> done = new HashSet<>();
        for (Link link : links) {
            if (link.neighbour(0) == null) {
                clipBranch(link, done);
            }
        }
        for (int i = 0; done.size() < links.size(); i++) {
            clipBranch(links.get(i), done);
        }
    }

    private void clipBranch(Link first, Set<Link> done) {
        int firstEdge = findings.edges.size();
        for (Link link = first; link != null && done.add(link); link = link.neighbour(1)) {
            int faces = 0;
            for (int face = 0; face < link.box.length; face++) {
                double depth = face % 2 == 0 ? link.box[face] : 1 - link.box[face];
                faces |= depth > Branches.MARGIN ? 0 : 1 << face;
            }
            faces |= ((1 << stepper.system.window().faces.length) - 1) << link.box.length;
            clip(link.step, link.end(0), link.end(1), faces, false);
            if (link.neighbour(1) == first) {
                closeLoop(firstEdge);
            }
        }
        endEdge();
        whole = true;
    }

    /** A loop was traced from an arbitrary point, which must not become an end. */
    private void closeLoop(int firstEdge) {
        if (whole && !kept.isEmpty()) {
            findings.edges.add(new Edge(List.copyOf(kept), hugsBorder, true));
            kept.clear();
        } else if (startKept && !kept.isEmpty()) {
            Edge start = findings.edges.remove(firstEdge);
            kept.addAll(start.segments());
            hugsBorder |= start.hugsBorder();
        }
    }

    /** Keeps what is inside all the faces of a bit set. */
    private void clip(Step step, double from, double to, int faces, boolean fine) {
        if (!(from < to)) {
            return;
        }
        int undecided = faces;
        int chosen = -1;
        int measured = -1;
        for (int rest = faces; rest != 0; rest &= rest - 1) {
            measured = Integer.numberOfTrailingZeros(rest);
            clearance.set(step, measured, from, to);
            if (clearance.high < -doubt()) {
                undecided &= ~(1 << measured);
            } else if (fine && clearance.high <= band()) {
                undecided &= ~(1 << measured);
                hugsBorder |= length(step, from, to) > precision.snap / 2;
            } else if (clearance.low > (fine ? clearance.radius : doubt())) {
                endEdge();
                return;
            } else if (chosen < 0 || clearance.isSteep()) {
                chosen = measured;
            }
        }
        if (chosen < 0) {
            keep(step, from, to);
            return;
        }
        if (chosen != measured) {
            clearance.set(step, chosen, from, to);
        }
        if (!(fine ? cut(step, from, to, undecided, chosen) : narrow(step, from, to, undecided, chosen))) {
            double middle = 0.5 * (from + to);
            clip(step, from, middle, undecided, fine);
            clip(step, middle, to, undecided, fine);
        }
    }

    /** Within this distance of a face, only a fine step decides. */
    private double doubt() {
        return 4 * (clearance.radius + clearance.contact);
    }

    /** A fine spine that is no further outside than this counts as on the border. */
    private double band() {
        return Math.max(clearance.contact, 2 * clearance.radius);
    }

    /** Finds the zone where a coarse tube touches the face, and has it refined. False if there is no clear zone. */
    private boolean narrow(Step step, double from, double to, int faces, int face) {
        if (!clearance.isSteep()) {
            boolean level = clearance.high - clearance.low < 4 * doubt();
            if (level) {
                refine(step, from, to, faces);
            }
            return level;
        }
        double crossing = clearance.crossing(0);
        double zone = (Math.abs(clearance.value(crossing)) + doubt()) / clearance.leastSlope;
        double start = between(from, to, crossing - zone);
        double end = between(from, to, crossing + zone);
        boolean leaving = clearance.outward() > 0;
        keepIf(leaving, step, from, start, faces & ~(1 << face));
        refine(step, start, end, faces);
        keepIf(!leaving, step, end, to, faces & ~(1 << face));
        return true;
    }

    /** Cuts a fine step just where its tube has left the box. False if there is no single such place. */
    private boolean cut(Step step, double from, double to, int faces, int face) {
        if (!clearance.isSteep()) {
            return false;
        }
        double crossing = clearance.crossing(1.5 * clearance.radius);
        double outside = clearance.value(crossing);
        if (!(outside > clearance.radius && outside <= band())) {
            return false;
        }
        boolean leaving = clearance.outward() > 0;
        boolean grazing = 2 * band() / clearance.leastSlope * length(step, from, to) > precision.snap;
        double at = between(from, to, crossing);
        // The true crossing is a little before the cut, and at a shallow angle that shows.
        double overrun = (outside + clearance.radius) / clearance.leastSlope * 0.5 * (to - from) * speed(step);
        if (!leaving) {
            endEdge();
        }
        hugsBorder |= grazing;
        int before = kept.size();
        clip(step, leaving ? from : at, leaving ? at : to, faces & ~(1 << face), true);
        int outermost = leaving ? kept.size() - 1 : before;
        if (outermost >= 0 && outermost < kept.size() && overrun <= precision.tolerance / 4) {
            kept.set(outermost, kept.get(outermost).withSlack(overrun));
        }
        if (leaving) {
            endEdge();
        }
        return true;
    }

    /** A bound on how fast a step's image moves with t. */
    private double speed(Step step) {
        double sum = 0;
        for (int axis = 0; axis < stepper.system.dimension(); axis++) {
            sum += step.steepest(step.unknowns() + axis);
        }
        return sum * Rounding.UP;
    }

    private void keepIf(boolean inside, Step step, double from, double to, int otherFaces) {
        if (inside) {
            clip(step, from, to, otherFaces, false);
        } else if (from < to) {
            endEdge();
        }
    }

    private static double between(double from, double to, double t) {
        return t <= -1 ? from : t >= 1 ? to : Math.max(from, Math.min(to, 0.5 * (from + to) + 0.5 * (to - from) * t));
    }

    /** Traces part of a coarse step again, to rounding level, and clips that. */
    private void refine(Step coarse, double from, double to, int faces) {
        double longest = LONGEST / Math.abs(coarse.rate());
        double stride = longest;
        double start = from;
        heading.set(coarse, 0.5 * (from + to));
        Rule rule = Rule.toResolve((to - from) * Vectors.length(heading.tangent));
        for (int failures = 0, attempts = 0;
                start < to && failures < MOST_FAILURES && attempts < MOST_ATTEMPTS;
                attempts++) {
            double end = to - start <= stride ? to : start + (to - start) / Math.ceil((to - start) / stride);
            if (refineOnce(coarse, start, end, faces, rule)) {
                stride = Math.min(longest, (end - start) * stepper.advice());
                start = end;
                failures = 0;
            } else if (rule != Rule.LONG) {
                rule = Rule.LONG;
            } else {
                stride = (end - start) * Math.min(0.9, stepper.advice());
                failures++;
            }
        }
        if (start < to) {
            endEdge();
            findings.leftovers.add(imageBox(coarse, start, to), Reason.UNDECIDABLE);
        }
    }

    private boolean refineOnce(Step coarse, double from, double to, int faces, Rule rule) {
        double middle = 0.5 * (from + to);
        heading.set(coarse, middle);
        double rate = coarse.rate();
        double half = Math.max(0.5 * (to - from) * Math.abs(rate) + 8 * Polynomials.ROUNDING, SHORTEST);
        double centre = heading.point[coarse.running];
        Step fine = stepper.attempt(
                heading, centre - Math.copySign(half, rate), centre + Math.copySign(half, rate), rule, 0);
        // One common point makes the two steps one curve. It is taken on the inner side, where the coarse one is
        // proven.
        if (fine == null || !coarse.holds(fine, middle > 0 ? -0.5 : 0.5)) {
            return false;
        }
        double doubt = fine.sectionDoubt(coarse, 0);
        double start = fine.section(coarse.value(coarse.running, from)) - doubt;
        double end = fine.section(coarse.value(coarse.running, to)) + doubt;
        if (start < -1 || end > 1) {
            return false;
        }
        clip(fine, start, end, faces, true);
        return true;
    }

    private double length(Step step, double from, double to) {
        return new Segment(step, from, to, 0).length(stepper.system.dimension());
    }

    private double[] imageBox(Step step, double from, double to) {
        double[] box = Boxes.empty(stepper.system.dimension());
        new Segment(step, from, to, 0).enclose(box);
        return box;
    }

    private void keep(Step step, double from, double to) {
        int last = kept.size() - 1;
        if (last >= 0 && kept.get(last).step() == step && kept.get(last).to() == from) {
            kept.set(
                    last,
                    new Segment(step, kept.get(last).from(), to, kept.get(last).slack()));
        } else {
            kept.add(new Segment(step, from, to, 0));
        }
    }

    private void endEdge() {
        startKept = whole ? !kept.isEmpty() : startKept;
        whole = false;
        if (!kept.isEmpty()) {
            findings.edges.add(new Edge(List.copyOf(kept), hugsBorder, false));
            kept.clear();
        }
        hugsBorder = false;
    }
}
