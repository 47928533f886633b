package org.fatarc.core.internal.join;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;

import org.fatarc.core.FatArc;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Vectors;

/** The directions of an arc: along its chord, and from the chord towards the arc. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Bow(double[] along, double[] across, double halfTurn) {
    static Bow of(FatArc arc) {
        double[] start = arc.start().toArray();
        double[] along = direction(Vectors.sum(arc.end().toArray(), -1, start));
        double[] rise = Vectors.sum(arc.mid().toArray(), -1, start);
        return new Bow(along, direction(Vectors.sum(rise, -Vectors.dot(rise, along), along)), arc.turn() / 2);
    }

    /** A unit vector, or zero for zero. */
    static double[] direction(double[] vector) {
        double length = Vectors.length(vector);
        return Vectors.sum(new double[vector.length], length > 0 ? 1 / length : 0, vector);
    }

    /** How far {@link FatArc#pointAt} may be off, in the frame. It grows as two of the three points draw together. */
    static double rounding(FatArc arc, Frame frame) {
        double least = Math.min(arc.start().distanceTo(arc.mid()), arc.mid().distanceTo(arc.end()));
        double spread = arc.length() / Math.min(least, arc.start().distanceTo(arc.end()));
        return 16 * spread * spread * (frame.rounding() + 4 * UNIT * arc.length() * frame.scale());
    }

    /** The unit tangent at a share of the way, turned on by some right angles. */
    double[] tangent(double share, int rightAngles) {
        double angle = (2 * share - 1) * halfTurn + (rightAngles % 4) * Math.PI / 2;
        double[] tangent = Vectors.sum(new double[along.length], StrictMath.cos(angle), along);
        return Vectors.sum(tangent, -StrictMath.sin(angle), across);
    }
}
