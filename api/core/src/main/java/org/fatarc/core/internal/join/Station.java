package org.fatarc.core.internal.join;

import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Frame;

/** Where two pieces meet, in the frame and in the model. The two differ by the frame's rounding at most. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Station(double[] at, Point point) {
    static Station of(double[] at, Frame frame) {
        return new Station(at, frame.toModel(at));
    }

    static Station of(Point point, Frame frame) {
        return new Station(frame.fromModel(point), point);
    }
}
