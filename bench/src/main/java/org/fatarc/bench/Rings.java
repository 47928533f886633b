package org.fatarc.bench;

import org.fatarc.core.Mesh;

/** Closed meshes in general position, about one unit across. */
final class Rings {
    private Rings() {}

    /** A torus with ripples of a given height, turned about the x axis and moved along it. */
    static Mesh rippled(int triangles, double ripple, double angle, double shift) {
        int around = (int) Math.round(Math.sqrt(triangles / 5.0));
        int along = triangles / (2 * around);
        double[] xyz = new double[3 * along * around];
        int[] corners = new int[6 * along * around];
        for (int i = 0; i < along; i++) {
            for (int j = 0; j < around; j++) {
                double u = 2 * Math.PI * (i + 0.3) / along;
                double v = 2 * Math.PI * (j + 0.1) / around;
                double tube = 0.15 + ripple * StrictMath.sin(12 * u) * StrictMath.sin(5 * v);
                double radius = 0.35 + tube * StrictMath.cos(v);
                double y = radius * StrictMath.sin(u);
                double z = tube * StrictMath.sin(v);
                int here = i * around + j;
                xyz[3 * here] = radius * StrictMath.cos(u) + shift;
                xyz[3 * here + 1] = y * StrictMath.cos(angle) - z * StrictMath.sin(angle);
                xyz[3 * here + 2] = y * StrictMath.sin(angle) + z * StrictMath.cos(angle);
                int beside = i * around + (j + 1) % around;
                int ahead = (here + around) % (along * around);
                int across = (beside + around) % (along * around);
                System.arraycopy(new int[] {here, ahead, across, here, across, beside}, 0, corners, 6 * here, 6);
            }
        }
        return Mesh.of(xyz, corners);
    }
}
