package org.fatarc.core.internal.trace;

import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A point of contact at which the gap has a plain extremum or saddle, and a large box about it whose solutions all lie in
 * its zones or on its arms. See "Plain points" in docs/guarantee.md.
 */
final class PlainPoint {
    private static final double WIDEST = 0.25;
    private static final int MOST_BOXES = 8;

    /** The form's size at a zone's corner, as a share of the gap allowed. */
    private static final double ZONE_LEVEL = 0.7;

    /** The share of a zone that the solutions may take. */
    private static final double FILLING = 0.9;

    /** The core of a saddle reaches along its arms by at most this many times its square. */
    private static final double LONGEST_CORE = 16;

    private static final double ROUNDING = 0x1p-50;

    final MorseForm form;
    final List<Zone> zones = new ArrayList<>();

    /** The cells that it settled and that meet its core. */
    final List<Cell> cells = new ArrayList<>();

    /** A box of the frame around the solutions in the core. */
    double[] image = {};

    /** The gap allowed in the zones, and the sizes of the coordinates that bound the central square and the core. */
    private final double level;

    private final double square;
    private final double core;
    private double[] box = {};
    private double[] coreBox = {};
    private double radius;

    /** For each quarter, by axis and then sign: up to which coordinate its solutions are accounted for. */
    private final double[] accounted = new double[4];

    private PlainPoint(MorseForm form, double level, double tolerance) {
        this.form = form;
        this.level = level;
        square = FILLING * Math.sqrt(ZONE_LEVEL * level);
        // A straight arm errs by about the square of its length.
        double longest = Math.sqrt(tolerance) / 32 / Vectors.length(form.axes[0]) / square;
        double times = Math.min(Math.min(LONGEST_CORE, longest), 0.4 * level / form.depth());
        core = form.isSaddle() ? square * Math.max(1, times) : square;
    }

    /** Null unless the core is proven to lie in zones. The arms of a saddle are still to be added. */
    static @Nullable PlainPoint of(MorseForm form, Survey survey, double level, double tolerance) {
        PlainPoint point = new PlainPoint(form, level, tolerance);
        return point.chooseBox() && point.layZones(survey) ? point : null;
    }

    private boolean chooseBox() {
        double[] span = form.isSaddle() ? form.span(1, 1) : form.roundSpan();
        radius = WIDEST / Math.max(Math.max(span[0], span[1]), Math.max(span[2], span[3]));
        for (int attempt = 0; attempt < MOST_BOXES && radius > 16 * core; attempt++) {
            double[] reach = scaled(radius, span);
            double excess = form.enclose(reach) ? excess() : Double.NaN;
            if (excess < 1) {
                box = around(reach, -ROUNDING);
                for (int quarter = 0; quarter < 4; quarter++) {
                    accounted[quarter] = !form.isSaddle() || isOutside(quarter) ? Double.POSITIVE_INFINITY : 0;
                }
                return true;
            }
            radius *= excess < 16 ? Math.min(0.85, 0.9 / Math.sqrt(excess)) : 0.35;
        }
        return false;
    }

    /** Below 1 only if, beyond the core, an extremum has no solution, and a saddle one at most on a line across a quarter. */
    private double excess() {
        if (!form.isSaddle()) {
            return 2 * form.leeway(form.roundSpan(), core);
        }
        double most = 0;
        for (int axis = 0; axis < 2; axis++) {
            double[] span = sector(axis, opening(axis));
            double[] across = form.span(axis, 1 - axis);
            double[] slip = form.secantSlip(across);
            double departure = form.departure(span, form.slip(span, core), across, slip);
            most = Math.max(most, (departure + form.tilt(across, slip) / core) * UP);
        }
        return most;
    }

    /** Beyond the core, a bound on a solution's smaller coordinate over its larger, which is along an axis. */
    private double opening(int axis) {
        double opening = 1;
        for (int round = 0; round < 3; round++) {
            opening = Math.min(opening, form.leeway(sector(axis, opening), core));
        }
        return opening;
    }

    private double[] sector(int axis, double opening) {
        return axis == 0 ? form.span(1, opening) : form.span(opening, 1);
    }

    /** Whether a quarter's solutions beyond the core are all outside one face of the unit box. */
    private boolean isOutside(int quarter) {
        int axis = quarter / 2;
        double opening = opening(axis);
        double[] slip = form.slip(sector(axis, opening), core);
        for (int j = 0; j < 4; j++) {
            double move = signOf(quarter) * form.axes[axis][j];
            double least = Math.abs(move) / UP - (opening * Math.abs(form.axes[1 - axis][j]) + slip[j]) * UP;
            if (least * core / 2 > (move > 0 ? 1 - form.centre[j] : form.centre[j]) + 0x1p-30) {
                return true;
            }
        }
        return false;
    }

    private static int signOf(int quarter) {
        return 1 - 2 * (quarter % 2);
    }

    /** The core is enclosed afresh, which leaves next to no doubt about its square and the strips along the axes. */
    private boolean layZones(Survey survey) {
        double[] span = form.span(1, 1);
        double[] reach = form.slip(span, core);
        Vectors.add(reach, 1, span);
        reach = scaled(core * UP, reach);
        coreBox = around(reach, ROUNDING);
        if (!(Boxes.holds(box, coreBox) && form.enclose(reach))) {
            return false;
        }
        image = form.image();
        double[] slip = form.slip(span, square);
        double width =
                form.depth() / square + form.tilt(span, slip) + form.departure(span, slip, span, slip) * core / 2;
        double room = ZONE_LEVEL * level * FILLING / core;
        double[] stray = scaled(core * UP, slip);
        if (!addZone(survey, 0, square, square, square / FILLING, stray)) {
            return false;
        }
        for (int axis = 0; axis < 2 && core > square; axis++) {
            if (!addZone(survey, axis, core, width * UP, room, stray)) {
                return false;
            }
        }
        return true;
    }

    /** A zone of some half width that holds the points within a length along an axis, a width across it, and a stray. */
    private boolean addZone(Survey survey, int axis, double length, double width, double room, double[] stray) {
        Zone zone = width < room
                ? survey.zoneOn(scaled(length / FILLING, form.axes[axis]), scaled(room, form.axes[1 - axis]))
                : null;
        double[][] sweeps = {scaled(length * UP, form.axes[axis]), scaled(width * UP, form.axes[1 - axis])};
        return zone != null && zone.holds(around(stray, ROUNDING), sweeps) && zones.add(zone);
    }

    /** Whether a quarter still needs its arm. */
    boolean lacksArm(int quarter) {
        return accounted[quarter] == 0;
    }

    /** A small box that a quarter's arm should pass, well short of where branches end outside the unit box. */
    double[] startOf(int quarter) {
        double[] along = form.axes[quarter / 2];
        double distance = Math.min(radius / 4, Branches.MARGIN / 4 / Vectors.length(along));
        double[] start = around(form.span(distance / 4, distance / 4), 0);
        for (int i = 0; i < start.length; i++) {
            start[i] += signOf(quarter) * distance * along[i / 2];
        }
        return start;
    }

    /** Takes the branch through a link's t as a quarter's arm, if it runs from the core to well beyond it. */
    boolean addArm(int quarter, Link link, double t) {
        Arm arm = new Arm(form, quarter / 2, signOf(quarter), box);
        arm.walk(link, t, core);
        accounted[quarter] = arm.inner <= core && arm.outer > 8 * core ? arm.outer : 0;
        return accounted[quarter] > 0;
    }

    /** About how near to the centre, in the unknowns, the arms must be followed. */
    double nearness() {
        return 0.5 * core * Math.min(Vectors.length(form.axes[0]), Vectors.length(form.axes[1]));
    }

    /** Whether all solutions of a cell lie in the zones or on the arms. */
    boolean settles(Cell cell) {
        double[] domain = cell.domain();
        if (!Boxes.holds(box, domain)) {
            return false;
        }
        double u = Boxes.middle(domain, 0) - form.centre[0];
        double v = Boxes.middle(domain, 1) - form.centre[1];
        double halfU = Boxes.width(domain, 0) / 2 + 0x1p-30 * Math.abs(u) + ROUNDING;
        double halfV = Boxes.width(domain, 1) / 2 + 0x1p-30 * Math.abs(v) + ROUNDING;
        for (int quarter = 0; quarter < 4; quarter++) {
            int axis = quarter / 2;
            double furthest = signOf(quarter) * form.coordinate(axis, u, v) + form.coordinateSize(axis, halfU, halfV);
            if (!(furthest <= accounted[quarter])) {
                return false;
            }
        }
        if (Boxes.meet(coreBox, domain, 0)) {
            cells.add(cell);
        }
        return true;
    }

    private double[] around(double[] reach, double more) {
        double[] around = new double[8];
        Arrays.setAll(around, i -> form.centre[i / 2] + (i % 2 == 0 ? -1 : 1) * (reach[i / 2] + more));
        return around;
    }

    private static double[] scaled(double factor, double[] vector) {
        double[] product = new double[vector.length];
        Vectors.add(product, factor, vector);
        return product;
    }
}
