package org.fatarc.core.internal.intersect;

import org.fatarc.core.internal.gap.CloseSheets;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.patch.Secants;
import org.fatarc.core.internal.patch.Sight;
import org.fatarc.core.internal.trace.Cell;
import org.jspecify.annotations.Nullable;

/** A piece of each of two patches A(u,v) and B(s,t). */
public final class PairCell implements Cell {
    /** The cosine between the normals above which bowls are worth their cost. */
    private static final double PARALLEL = 0.995;

    /** The same for a model of the gap, on sheets that have one somewhere. */
    private static final double ROUGHLY_PARALLEL = 0.9;

    private final Piece a;
    private final Piece b;
    private @Nullable Sight aOnB;
    private @Nullable Sight bOnA;
    private double @Nullable [] domain;

    /** The largest piece around a on which a model of the gap may serve. */
    private final Piece top;

    private @Nullable CloseSheets sheets;
    private @Nullable Cell modelled;
    private boolean offered;

    public PairCell(Piece a, Piece b) {
        this(a, b, a, null);
    }

    private PairCell(Piece a, Piece b, Piece top, @Nullable CloseSheets sheets) {
        this.top = top;
        this.sheets = sheets;
        this.a = a;
        this.b = b;
    }

    private Sight aOnB() {
        if (aOnB == null) {
            aOnB = b.slab().sightOf(a.slab());
        }
        return aOnB;
    }

    private Sight bOnA() {
        if (bOnA == null) {
            bOnA = a.slab().sightOf(b.slab());
        }
        return bOnA;
    }

    @Override
    public double[] domain() {
        if (domain == null) {
            domain = new double[8];
            a.domain(domain, 0);
            b.domain(domain, 4);
        }
        return domain;
    }

    @Override
    public double[] box() {
        return Boxes.common(a.box(), b.box());
    }

    @Override
    public double size() {
        return 2 * Math.min(a.slab().extent(), b.slab().extent());
    }

    @Override
    public boolean isEmpty(double distance) {
        return aOnB().missesAFace(distance)
                || bOnA().missesAFace(distance)
                || aOnB().missesAcrossEdges(distance)
                || isWalledOff(distance)
                || isGapWider(distance)
                || (areCloseSheets() && a.bowl().misses(b.bowl(), bOnA(), aOnB(), distance));
    }

    private boolean isWalledOff(double distance) {
        return aOnB().parallelism() > ROUGHLY_PARALLEL && sheets().haveClearance(a, b, bOnA(), distance);
    }

    private CloseSheets sheets() {
        if (sheets == null) {
            sheets = new CloseSheets(a, b, (first, second, shared) -> new PairCell(first, second, first, shared));
        }
        return sheets;
    }

    private boolean isGapWider(double distance) {
        if (sheets != null && sheets.hasModels()) {
            offerTo(sheets);
        }
        return modelled != null && modelled.isEmpty(distance);
    }

    private void offerTo(CloseSheets shared) {
        if (!offered && aOnB().parallelism() > (shared.hasModels() ? ROUGHLY_PARALLEL : PARALLEL)) {
            modelled = shared.modelled(top, a, b);
        }
        offered = true;
    }

    private boolean areCloseSheets() {
        return aOnB().parallelism() > PARALLEL
                && a.slab().isShallow()
                && b.slab().isShallow();
    }

    @Override
    public boolean isFlush(double distance) {
        return bOnA().isFlush(distance);
    }

    /** The signed minors are (Av . nB, -Au . nB, -Bt . nA, Bs . nA), up to positive factors. */
    @Override
    public void tangentSigns(double[] beyond, int[] signs) {
        Secants first = a.secants(beyond[0], beyond[1]);
        Secants second = b.secants(beyond[2], beyond[3]);
        first.signsAcross(second, aOnB(), 1, signs, 0);
        second.signsAcross(first, bOnA(), -1, signs, 2);
    }

    @Override
    public Cell half(int which) {
        offerTo(sheets());
        if (modelled != null) {
            return modelled.half(which);
        }
        return a.roughness() >= b.roughness()
                ? new PairCell(a.half(which), b, top, sheets)
                : new PairCell(a, b.half(which), top, sheets);
    }
}
