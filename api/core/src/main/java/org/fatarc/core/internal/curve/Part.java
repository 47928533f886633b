package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.patch.CurveSpan;
import org.fatarc.core.internal.patch.Piece;
import org.jspecify.annotations.Nullable;

/** A dyadic part of a span of the curve that is being followed. For one thread. */
final class Part {
    /** No range of a parameter is halved below this, so that its ends and middle stay exact. */
    static final double NARROWEST = 0x1p-48;

    final CurveSpan span;
    final PowerCurve whole;
    final Piece piece;
    final double from;
    final double to;
    final double[] points;
    final double pointError;
    final double[] box = Boxes.empty(3);
    final double size;
    private @Nullable PowerCurve curve;

    Part(CurveSpan span, PowerCurve whole, Piece piece) {
        this.span = span;
        this.whole = whole;
        this.piece = piece;
        double[] domain = new double[4];
        piece.domain(domain, 0);
        from = domain[0];
        to = domain[1];
        points = piece.net().points();
        pointError = piece.net().pointError() + 2 * UNIT;
        for (int at = 0; at < points.length; at += 4) {
            for (int axis = 0; axis < 3; axis++) {
                Boxes.include(box, axis, points[at + axis] - pointError, points[at + axis] + pointError);
            }
        }
        size = piece.slab().size();
    }

    /** The halves are not kept, so that a long search leaves no tree behind. */
    Part half(int which) {
        return new Part(span, whole, piece.split()[which]);
    }

    /** The curve for bounds on distances alone. At a high degree the whole span's power form is too blurred for them. */
    PowerCurve values() {
        return piece.net().degree(0) > Polynomials.MAX_DEGREE ? PowerCurve.ofValues(piece) : curve();
    }

    PowerCurve curve() {
        if (curve == null) {
            curve = whole.about(from + to - 1, to - from);
        }
        return curve;
    }
}
