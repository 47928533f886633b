package org.fatarc.core.internal.gap;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.trace.Cell;
import org.jspecify.annotations.Nullable;

/** A piece of each of two close sheets, decided on a model of their gap. Only the first piece is halved. */
final class GapCell implements Cell {
    private static final int GAP = 2;
    private static final double MOST_OBLONG = 8;

    /** A series whose error exceeds this share of its size has no more to tell. */
    private static final double COARSE = 1.0 / 16;

    /** What a cell hands down. The leeway is the model's for the second piece. */
    static final class Setting {
        private final CloseSheets sheets;
        private final GapModel model;
        private final Piece second;
        private final double[] leeway;

        Setting(CloseSheets sheets, GapModel model, Piece second, double[] leeway) {
            this.sheets = sheets;
            this.model = model;
            this.second = second;
            this.leeway = leeway;
        }
    }

    private final Setting setting;
    private final Piece first;
    private final Excerpt[] series;
    private final double[] domain = new double[8];
    private final double[] rectangle = new double[4];
    private Piece @Nullable [] halves;
    private int splitAxis;

    GapCell(Setting setting, Piece first, Excerpt[] series) {
        this.setting = setting;
        this.first = first;
        this.series = series;
        first.domain(domain, 0);
        setting.second.domain(rectangle, 0);
        for (int axis = 0; axis < 2; axis++) {
            // The partners' range is slid into the second piece rather than cut, as a sliver cannot be covered.
            double low = lowest(axis);
            double high = highest(axis);
            domain[4 + 2 * axis] = Math.max(rectangle[2 * axis], Math.min(low, rectangle[2 * axis + 1] - (high - low)));
            domain[5 + 2 * axis] =
                    Math.min(rectangle[2 * axis + 1], Math.max(high, rectangle[2 * axis] + (high - low)));
        }
    }

    private double lowest(int axis) {
        return Math.nextDown(setting.model.anchor[axis] + series[axis].lower);
    }

    private double highest(int axis) {
        return Math.nextUp(setting.model.anchor[axis] + series[axis].upper);
    }

    /** Whether the model is too vague for cells of this size. */
    boolean isCoarse() {
        return !(series[GAP].error() <= COARSE * series[GAP].magnitude())
                || (!setting.model.isSharp() && ValleyFloor.isLost(series[GAP]))
                || !(series[0].error() <= COARSE * (series[0].upper - series[0].lower))
                || !(series[1].error() <= COARSE * (series[1].upper - series[1].lower));
    }

    @Override
    public double[] domain() {
        return domain;
    }

    @Override
    public double[] box() {
        return Boxes.common(first.box(), setting.second.box());
    }

    @Override
    public double size() {
        return 2 * Math.min(first.slab().extent(), setting.second.slab().extent());
    }

    @Override
    public boolean isEmpty(double distance) {
        for (int axis = 0; axis < 2; axis++) {
            double outside = Math.max(lowest(axis) - rectangle[2 * axis + 1], rectangle[2 * axis] - highest(axis));
            if (outside > distance * setting.leeway[axis] * UP) {
                return true;
            }
        }
        double margin = distance * setting.leeway[GAP] * UP;
        return Math.max(series[GAP].lower, -series[GAP].upper) > margin || ValleyFloor.clears(series[GAP], margin);
    }

    @Override
    public boolean isFlush(double distance) {
        return 2 * first.slab().half(2) + series[GAP].magnitude() < distance;
    }

    /** A secant between two zeros of the gap is normal to its mean gradient, and the partners follow. */
    @Override
    public void tangentSigns(double[] beyond, int[] signs) {
        Arrays.fill(signs, 0);
        double x = (1 + 2 * beyond[0]) * UP;
        double y = (1 + 2 * beyond[1]) * UP;
        double[] gain = {gain(0, x), gain(1, y)};
        if (!(Math.max(x, y) <= Excerpt.REACH && gain[0] > 0 && gain[1] > 0 && arePartnersUnique(beyond))) {
            return;
        }
        double[] gap = series[GAP].gradient(x, y, gain);
        signs[0] = sign(-gap[2], gap[3]);
        signs[1] = sign(gap[0], gap[1]);
        if (signs[0] == 0 && signs[1] == 0) {
            return;
        }
        for (int axis = 0; axis < 2; axis++) {
            double[] map = series[axis].gradient(x, y, gain);
            double doubt = productDoubt(map, 0, gap, 2) + productDoubt(map, 2, gap, 0);
            signs[2 + axis] = sign(map[2] * gap[0] - map[0] * gap[2], doubt * UP);
        }
    }

    @Override
    public boolean isBentAlong(int unknown, double[] beyond) {
        double along = (1 + 2 * beyond[unknown]) * UP;
        double across = (1 + 2 * beyond[1 - unknown]) * UP;
        double gain = gain(unknown, along);
        return Math.max(along, across) <= Excerpt.REACH
                && gain > 0
                && gain(1 - unknown, across) > 0
                && series[GAP].isBent(unknown, along, across, gain)
                && arePartnersUnique(beyond);
    }

    /** Cauchy's estimate for the model's remainder, in the cell's units. Not positive beyond the model's square. */
    private double gain(int axis, double size) {
        GapModel model = setting.model;
        double half = 0.5 * Boxes.width(domain, axis);
        double offset = Math.abs(Boxes.middle(domain, axis) - Boxes.middle(model.domain, axis));
        double room = model.radius(axis) - (offset + size * half) * UP;
        return room > 0 ? half / room * UP : 0;
    }

    private boolean arePartnersUnique(double[] beyond) {
        double[] widened = new double[4];
        for (int axis = 0; axis < 2; axis++) {
            double more = beyond[2 + axis] * Boxes.width(domain, 2 + axis) * UP;
            widened[2 * axis] = domain[4 + 2 * axis] - more;
            widened[2 * axis + 1] = domain[5 + 2 * axis] + more;
        }
        return beyond[2] + beyond[3] == 0 || setting.model.leeway(widened) != null;
    }

    private static double productDoubt(double[] a, int i, double[] b, int j) {
        return Math.abs(a[i]) * (b[j + 1] + 2 * UNIT * Math.abs(b[j])) + a[i + 1] * (Math.abs(b[j]) + b[j + 1]);
    }

    private static int sign(double middle, double radius) {
        return middle > radius ? 1 : middle < -radius ? -1 : 0;
    }

    @Override
    public Cell half(int which) {
        if (halves == null) {
            splitAxis = chooseAxis();
            halves = first.split(splitAxis);
        }
        if (isCoarse() || CloseSheets.isTiny(first)) {
            return setting.sheets.unmodelled(halves[which], setting.second);
        }
        Excerpt[] parts = new Excerpt[series.length];
        Arrays.setAll(parts, k -> series[k].half(splitAxis, which));
        return new GapCell(setting, halves[which], parts);
    }

    private int chooseAxis() {
        double oblong = first.halfLength(0) / first.halfLength(1);
        if (oblong > MOST_OBLONG || oblong < 1 / MOST_OBLONG) {
            return oblong > 1 ? 0 : 1;
        }
        return series[GAP].roughness(0) >= series[GAP].roughness(1) ? 0 : 1;
    }
}
