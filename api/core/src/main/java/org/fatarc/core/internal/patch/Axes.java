package org.fatarc.core.internal.patch;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Vectors;

/** Three unit vectors, right-handed: u and v along a patch, which need not be square, and n normal to both. */
final class Axes {
    static final Axes OF_THE_FRAME = new Axes(1, 0, 0, 0, 1, 0, false);

    /** Directions that meet at a smaller sine than this are not used as a pair of axes. */
    private static final double LEAST_SINE = 1.0 / 16;

    private static final double SHORTEST = 0x1p-300;

    final double ux, uy, uz, vx, vy, vz, nx, ny, nz;
    /** The rows that give a vector's coordinates along u and v. That for n is n. */
    final double uRowX, uRowY, uRowZ, vRowX, vRowY, vRowZ;
    /** A bound on the length of a row. */
    final double skew;
    /** Whether the patch's directions are too nearly parallel, so that the second axis is not its own. */
    final boolean squared;

    private Axes(double ux, double uy, double uz, double vx, double vy, double vz, boolean squared) {
        this.ux = ux;
        this.uy = uy;
        this.uz = uz;
        this.vx = vx;
        this.vy = vy;
        this.vz = vz;
        this.squared = squared;
        double x = uy * vz - uz * vy;
        double y = uz * vx - ux * vz;
        double z = ux * vy - uy * vx;
        double inverse = 1 / Math.sqrt(x * x + y * y + z * z);
        nx = x * inverse;
        ny = y * inverse;
        nz = z * inverse;
        uRowX = (vy * nz - vz * ny) * inverse;
        uRowY = (vz * nx - vx * nz) * inverse;
        uRowZ = (vx * ny - vy * nx) * inverse;
        vRowX = (ny * uz - nz * uy) * inverse;
        vRowY = (nz * ux - nx * uz) * inverse;
        vRowZ = (nx * uy - ny * ux) * inverse;
        skew = inverse * UP;
    }

    /** The axes along two vectors, of any length. */
    static Axes along(double ux, double uy, double uz, double vx, double vy, double vz) {
        double lengthU = Math.sqrt(ux * ux + uy * uy + uz * uz);
        double lengthV = Math.sqrt(vx * vx + vy * vy + vz * vz);
        if (lengthU > SHORTEST && lengthV > SHORTEST) {
            double a = 1 / lengthU;
            double b = 1 / lengthV;
            Axes axes = new Axes(a * ux, a * uy, a * uz, b * vx, b * vy, b * vz, false);
            if (axes.skew <= 1 / LEAST_SINE) {
                return axes;
            }
        }
        return squared(new double[] {ux, uy, uz, vx, vy, vz, 0, 0, 0});
    }

    /** Turns the second vector to a right angle with the first, within their plane if they span one. */
    private static Axes squared(double[] axes) {
        if (!(Vectors.normalise(axes, 0) > 0)) {
            axes[0] = 1;
        }
        Vectors.normalise(axes, 3);
        Vectors.cross(axes, 0, 3, 1, axes, 6);
        if (!(Vectors.normalise(axes, 6) >= 0x1p-40)) {
            boolean mostlyX = Math.abs(axes[0]) > 0.6;
            axes[6] = mostlyX ? 0 : 1;
            axes[7] = mostlyX ? 1 : 0;
            axes[8] = 0;
        }
        Vectors.cross(axes, 6, 0, 1, axes, 3);
        Vectors.normalise(axes, 3);
        return new Axes(axes[0], axes[1], axes[2], axes[3], axes[4], axes[5], true);
    }

    double u(double x, double y, double z) {
        return uRowX * x + uRowY * y + uRowZ * z;
    }

    double v(double x, double y, double z) {
        return vRowX * x + vRowY * y + vRowZ * z;
    }

    double n(double x, double y, double z) {
        return nx * x + ny * y + nz * z;
    }

    /** A bound on the relative error of taking a vector to its coordinates and back. */
    double defect() {
        return 64 * UNIT * skew * skew;
    }
}
