package org.fatarc.host.internal.viewport;

import java.util.OptionalInt;
import org.fatarc.core.ArcCurve;

/** The colours, as 0xRRGGBB, that set contacts apart from crossings on either background. */
public final class ContactColours {
    public static final int TANGENCY = 0x00B39F;
    public static final int OVERLAP = 0xF27D14;
    public static final int BRIDGE = 0xFFC400;
    public static final int BRANCH = 0xE040C8;

    private ContactColours() {}

    /** None for a transversal curve, which has the colour of its result. */
    public static OptionalInt of(ArcCurve curve) {
        if (curve.kind() == ArcCurve.Kind.TANGENTIAL) {
            return OptionalInt.of(TANGENCY);
        }
        return curve.kind() == ArcCurve.Kind.OVERLAP ? OptionalInt.of(OVERLAP) : OptionalInt.empty();
    }
}
