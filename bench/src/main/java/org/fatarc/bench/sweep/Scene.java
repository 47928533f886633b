package org.fatarc.bench.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;

/**
 * Two surfaces in their own coordinates, and the answers that are right for them.
 *
 * @param readings the intersection of the surfaces as they are, or of surfaces within the contact distance, or both
 */
record Scene(Sheet first, Sheet second, List<Truth> readings) {
    /** A surface, and the distance of a nearby point from its continuation. */
    record Sheet(NurbsSurface surface, ToDoubleFunction<Point> distance) {}

    /**
     * Surfaces that a move by the offset brings into contact. Well within the contact distance, the contact must be
     * found, unless the surfaces do meet and that is given as it is.
     */
    static Scene of(Sheet first, Sheet second, double offset, Truth asGiven, Truth... inContact) {
        List<Truth> readings = new ArrayList<>();
        if (Math.abs(offset) <= Judge.CONTACT + Judge.ROUNDING) {
            readings.addAll(List.of(inContact));
        }
        if (Math.abs(offset) > Judge.CONTACT / 2 || (offset != 0 && !asGiven.equals(Truth.NOTHING))) {
            readings.add(asGiven);
        }
        return new Scene(first, second, readings);
    }
}
