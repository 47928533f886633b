package org.fatarc.formats.internal.cad;

import java.util.List;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;

final class Carriers {
    private Carriers() {}

    static Face face(Carrier carrier, List<List<NurbsCurve>> loops, boolean reversed, double accuracy) {
        if (carrier instanceof Carrier.Spline spline && loops.isEmpty()) {
            Face face = Face.of(spline.surface()).withAccuracy(accuracy);
            return reversed ? face.reversed() : face;
        }
        throw new InvalidInputException("faces within edges are not supported yet");
    }
}
