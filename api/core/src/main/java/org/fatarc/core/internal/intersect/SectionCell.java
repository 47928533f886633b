package org.fatarc.core.internal.intersect;

import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.trace.Cell;

/** A piece of a patch, against a plane. */
final class SectionCell implements Cell {
    private final Piece piece;
    private final Level level;
    private final double[] domain = new double[4];

    SectionCell(Piece piece, Level level) {
        this.piece = piece;
        this.level = level;
        piece.domain(domain, 0);
    }

    @Override
    public double[] domain() {
        return domain;
    }

    @Override
    public double[] box() {
        return piece.box();
    }

    @Override
    public double size() {
        return 2 * piece.slab().extent();
    }

    @Override
    public boolean isEmpty(double distance) {
        return piece.slab().misses(level.normal, level.offset, level.margin(distance));
    }

    @Override
    public boolean isFlush(double distance) {
        return piece.slab().isFlush(level.normal, level.margin(distance));
    }

    /** The signed minors of the one equation f are (fv, -fu). */
    @Override
    public void tangentSigns(double[] beyond, int[] signs) {
        piece.secants(beyond[0], beyond[1]).signsAlong(level.normal, signs);
    }

    @Override
    public Cell half(int which) {
        return new SectionCell(piece.half(which), level);
    }
}
