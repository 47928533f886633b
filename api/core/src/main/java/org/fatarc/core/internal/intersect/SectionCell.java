package org.fatarc.core.internal.intersect;

import org.fatarc.core.internal.numeric.Rounding;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.patch.Secants;
import org.fatarc.core.internal.trace.Cell;

/** A piece of a patch, against a plane. */
final class SectionCell implements Cell {
    /** The rounding of the normal's product with a unit vector. */
    private static final double[] DOUBT = {6 * Rounding.UNIT, 6 * Rounding.UNIT, 6 * Rounding.UNIT};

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
        Secants secants = piece.secants();
        double growth = secants.growth(beyond[0], beyond[1]);
        double[] form = piece.slab().along(level.normal);
        signs[0] = secants.sign(1, growth, form, 0, DOUBT);
        signs[1] = -secants.sign(0, growth, form, 0, DOUBT);
    }

    @Override
    public Cell half(int which) {
        return new SectionCell(piece.half(which), level);
    }
}
