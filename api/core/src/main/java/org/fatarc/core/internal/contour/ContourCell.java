package org.fatarc.core.internal.contour;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.trace.Cell;
import org.fatarc.core.internal.trace.Window;
import org.jspecify.annotations.Nullable;

/** A dyadic rectangle of a patch, with the equation on it. */
final class ContourCell implements Cell {
    private final Net net;
    private final Field field;
    private final Window window;
    private final double[] domain;
    private double @Nullable [] box;
    private ContourCell @Nullable [] halves;

    ContourCell(Net net, Field field, Window window) {
        this(net, field, window, new double[] {0, 1, 0, 1});
    }

    private ContourCell(Net net, Field field, Window window, double[] domain) {
        this.net = net;
        this.field = field;
        this.window = window;
        this.domain = domain;
    }

    @Override
    public double[] domain() {
        return domain;
    }

    @Override
    public double[] box() {
        if (box == null) {
            box = net.box();
        }
        return box;
    }

    @Override
    public double size() {
        return Boxes.diagonal(box());
    }

    @Override
    public boolean isEmpty(double distance) {
        return field.exceeds(distance) || (window.isBounded() && window.misses(box(), distance));
    }

    @Override
    public boolean isFlush(double distance) {
        return field.isWithin(distance);
    }

    @Override
    public void tangentSigns(double[] beyond, int[] signs) {
        field.tangentSigns(beyond, signs);
    }

    @Override
    public Cell half(int which) {
        if (halves == null) {
            int axis = splitAxis();
            Net[] nets = net.halves(axis);
            Field[] fields = field.halves(axis);
            halves = new ContourCell[2];
            for (int side = 0; side < 2; side++) {
                double[] part = domain.clone();
                part[2 * axis + 1 - side] = Boxes.middle(domain, axis);
                halves[side] = new ContourCell(nets[side], fields[side], window, part);
            }
        }
        ContourCell[] both = halves;
        // The second half is asked for last. Letting go of both keeps a search's memory to the cells that wait.
        halves = which == 0 ? both : null;
        return both[which];
    }

    /** The rougher axis, unless the cell is already a sliver across it. */
    private int splitAxis() {
        int rougher = field.roughness(0) >= field.roughness(1) ? 0 : 1;
        return net.length(1 - rougher) > 64 * net.length(rougher) && Boxes.width(domain, rougher) < 0x1p-8
                ? 1 - rougher
                : rougher;
    }
}
