package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node in a patch's lazily built tree: a dyadic rectangle of its domain, with enclosures. For one thread. */
public final class Piece {
    /** How much a piece's length counts beside its curvature, so that flat pieces are split too, but late. */
    private static final double LENGTH_WEIGHT = 0.05;

    /** The cut that made this piece, until its net has been asked for. */
    private @Nullable Cut cut;

    private final int which;
    private @Nullable Net net;
    private final CentredForm form;
    private final double fromU;
    private final double toU;
    private final double fromV;
    private final double toV;
    private final Slab slab;
    private double roughness = -1;
    private int splitAxis;
    private double @Nullable [] box;
    private @Nullable Secants secants;
    private @Nullable Bowl bowl;
    private @Nullable Piece lower;
    private @Nullable Piece upper;

    Piece(Net net) {
        this(null, 0, net, CentredForm.of(net), 0, 1, 0, 1);
    }

    private Piece(
            @Nullable Cut cut,
            int which,
            @Nullable Net net,
            CentredForm inherited,
            double fromU,
            double toU,
            double fromV,
            double toV) {
        this.cut = cut;
        this.which = which;
        this.net = net;
        this.fromU = fromU;
        this.toU = toU;
        this.fromV = fromV;
        this.toV = toV;
        form = cut != null && cut.whole.hasDrifted() ? CentredForm.of(net()) : inherited;
        Slab tight = Slab.around(form);
        slab = tight == null ? Slab.around(net()) : tight;
    }

    /** Whether the form's own rounding shows beside the thickness, and one made afresh would have much less. */
    private boolean hasDrifted() {
        return form.drift > 0x1p-20 * slab.halfN
                && form.drift > 32 * UNIT
                && form.drift
                        > 8 * CentredForm.conversionError(form.degreeU + form.degreeV, slab.size() * form.weight(0));
    }

    /** Few pieces are ever asked for their nets, so those are halved only then. */
    private static final class Cut {
        private final Piece whole;
        private final int axis;
        private Net @Nullable [] nets;

        Cut(Piece whole, int axis) {
            this.whole = whole;
            this.axis = axis;
        }

        Net net(int which) {
            if (nets == null) {
                nets = whole.net().halves(axis);
            }
            return nets[which];
        }
    }

    /** Writes the rectangle as two axes of a box, from an index on. */
    public void domain(double[] out, int at) {
        out[at] = fromU;
        out[at + 1] = toU;
        out[at + 2] = fromV;
        out[at + 3] = toV;
    }

    public Net net() {
        if (net == null) {
            net = Objects.requireNonNull(cut).net(which);
            cut = null;
        }
        return net;
    }

    CentredForm form() {
        return form;
    }

    public Slab slab() {
        return slab;
    }

    /** A box of the frame around the piece. Not to be changed. */
    public double[] box() {
        if (box == null) {
            box = slab.box();
        }
        return box;
    }

    public Secants secants() {
        if (secants == null) {
            secants = new Secants(form, slab, 1, 1);
        }
        return secants;
    }

    /** The secants to a domain that reaches that many of its own widths beyond the piece. */
    public Secants secants(double beyondU, double beyondV) {
        return beyondU == 0 && beyondV == 0
                ? secants()
                : new Secants(form, slab, (1 + 2 * beyondU) * UP, (1 + 2 * beyondV) * UP);
    }

    public Bowl bowl() {
        if (bowl == null) {
            bowl = new Bowl(net(), slab);
        }
        return bowl;
    }

    /** A guess, as a length, at how much the enclosures gain from a split. */
    public double roughness() {
        if (roughness < 0) {
            Secants own = secants();
            double roughU = own.variation(0) + LENGTH_WEIGHT * own.speed(0);
            double roughV = own.variation(1) + LENGTH_WEIGHT * own.speed(1);
            splitAxis = roughU >= roughV || form.degreeV == 0 ? 0 : 1;
            roughness = 2 * (splitAxis == 0 ? roughU : roughV) / form.weight(0);
        }
        return roughness;
    }

    /** About half the length along u (0) or v (1). */
    public double halfLength(int axis) {
        return secants().speed(axis) / form.weight(0);
    }

    /** The lower (0) or upper (1) half along the rougher axis. */
    public Piece half(int which) {
        if (lower == null || upper == null) {
            Piece[] halves = split();
            lower = halves[0];
            upper = halves[1];
        }
        return which == 0 ? lower : upper;
    }

    /** The two halves, made afresh and not kept. */
    public Piece[] split() {
        roughness();
        return split(splitAxis);
    }

    public Piece[] split(int axis) {
        CentredForm[] forms = form.halves(axis);
        Cut made = new Cut(this, axis);
        double cutU = 0.5 * (fromU + toU);
        double cutV = 0.5 * (fromV + toV);
        return new Piece[] {
            new Piece(made, 0, null, forms[0], fromU, axis == 0 ? cutU : toU, fromV, axis == 0 ? toV : cutV),
            new Piece(made, 1, null, forms[1], axis == 0 ? cutU : fromU, toU, axis == 0 ? fromV : cutV, toV)
        };
    }
}
