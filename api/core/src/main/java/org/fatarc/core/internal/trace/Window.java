package org.fatarc.core.internal.trace;

import java.util.List;
import org.fatarc.core.Domain;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;

/** A box of the frame to which a curve's image is cut, besides the unit box of its unknowns. */
public final class Window {
    public static final Window EVERYWHERE = new Window(new double[0]);

    /** How far a stored face may be from the exact one, and a distance from it. */
    static final double ERROR = 8 * Rounding.UNIT;

    /** Empty if there is no box. */
    final double[] faces;

    private Window(double[] faces) {
        this.faces = faces;
    }

    public static Window of(List<Domain.Range> ranges, Frame frame) {
        double[] faces = new double[2 * ranges.size()];
        for (int axis = 0; axis < ranges.size(); axis++) {
            faces[2 * axis] = frame.place(axis, ranges.get(axis).low());
            faces[2 * axis + 1] = frame.place(axis, ranges.get(axis).high());
        }
        return new Window(faces);
    }

    /** The window as a box of the frame, widened by its rounding. Empty if there is none. */
    public double[] box() {
        double[] box = faces.clone();
        for (int face = 0; face < box.length; face++) {
            box[face] += face % 2 == 0 ? -ERROR : ERROR;
        }
        return box;
    }

    public boolean isBounded() {
        return faces.length > 0;
    }

    /** True only if a box of the frame reaches no further than a distance beyond any face. */
    public boolean holds(double[] box, double distance) {
        for (int face = 0; face < faces.length; face++) {
            double beyond = face % 2 == 0 ? faces[face] - box[face] : box[face] - faces[face];
            if (!(beyond + ERROR <= distance / Rounding.UP)) {
                return false;
            }
        }
        return true;
    }

    /** True only if a box of the frame is more than a distance outside. */
    public boolean misses(double[] box, double distance) {
        return isBounded() && !Boxes.meet(faces, box, distance * Rounding.UP + ERROR);
    }
}
