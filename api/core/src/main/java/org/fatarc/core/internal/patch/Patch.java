package org.fatarc.core.internal.patch;

import java.util.List;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/** A Bézier patch and the root of its tree of pieces. For one thread. */
public final class Patch {
    private final Net net;
    private final List<Placement> placements;
    private double @Nullable [] box;
    private @Nullable Piece whole;
    private @Nullable Normals normals;

    /** The normals may be given, to stand in for the patch's own. */
    Patch(Net net, List<Placement> placements, @Nullable Normals normals) {
        this.net = net;
        this.placements = placements;
        this.normals = normals;
    }

    public Net net() {
        return net;
    }

    /** Its place on a parametric input; none for a triangle. */
    public List<Placement> placements() {
        return placements;
    }

    /** The two halves along an axis, as patches in their own right. */
    public Patch[] halves(int axis) {
        Net[] nets = net.halves(axis);
        return new Patch[] {half(nets[0], axis, 0), half(nets[1], axis, 1)};
    }

    private Patch half(Net part, int axis, int which) {
        return new Patch(
                part, placements.stream().map(place -> place.half(axis, which)).toList(), null);
    }

    /** A box around the control points. Not to be changed. */
    public double[] box() {
        if (box == null) {
            box = net.box();
        }
        return box;
    }

    public Piece whole() {
        if (whole == null) {
            whole = new Piece(net);
        }
        return whole;
    }

    /** A border no longer than the contact distance counts as a pole. */
    public Normals normals(double contact) {
        if (normals == null) {
            Trim trim = placements.isEmpty() ? null : placements.get(0).trim();
            normals = Normals.of(net, contact, trim != null && trim.reversed);
        }
        return normals;
    }

    /** A patch that is on no input. */
    public static Patch of(Net net) {
        return new Patch(net, List.of(), null);
    }
}
