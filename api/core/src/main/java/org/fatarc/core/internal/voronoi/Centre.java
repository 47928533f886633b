package org.fatarc.core.internal.voronoi;

import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Lost;

/** A site's place in the frame, kept exactly as a sum of two doubles. An offset from it errs by two rounding units. */
record Centre(double x, double y, double restX, double restY) {
    static Centre of(double x, double y, Frame frame) {
        double nearX = x - frame.origin(0);
        double nearY = y - frame.origin(1);
        return new Centre(
                nearX * frame.scale(),
                nearY * frame.scale(),
                Lost.inSum(x, -frame.origin(0), nearX) * frame.scale(),
                Lost.inSum(y, -frame.origin(1), nearY) * frame.scale());
    }

    double offsetX(double to) {
        return (to - x) - restX;
    }

    double offsetY(double to) {
        return (to - y) - restY;
    }
}
