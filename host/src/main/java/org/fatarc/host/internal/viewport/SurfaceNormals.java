package org.fatarc.host.internal.viewport;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fatarc.core.NurbsSurface;

/** A surface's own normals, for shadings that would show the triangles if normals were merely blended across them. */
final class SurfaceNormals {
    /** Floats tell directions no closer than this apart. */
    private static final double FINEST = 1e-6;

    private final NurbsSurface surface;
    private final int sign;
    private final double[] breaksU;
    private final double[] breaksV;

    /** How fast the normal turns, taken over the whole surface. */
    private final double meanTurn;

    SurfaceNormals(NurbsSurface surface, boolean reversed, double[] normals) {
        sign = reversed ? -1 : 1;
        this.surface = surface;
        breaksU = surface.knotsU().breakpoints();
        breaksV = surface.knotsV().breakpoints();
        meanTurn = Bounds.around(IntStream.range(0, normals.length / 3).mapToObj(vertex -> Vec.at(normals, vertex)))
                        .orElse(Bounds.ORIGIN)
                        .diagonal()
                / surface.hull().diagonal();
    }

    /** On a crease, that of the side that agrees with a guess; where there is none, as at a pole, the guess. */
    Vec at(double u, double v, Vec guess) {
        Vec best = guess;
        double nearest = 1;
        for (double sideU : sides(u, breaksU)) {
            for (double sideV : sides(v, breaksV)) {
                Vec normal = Vec.of(surface.derivativeUAt(sideU, sideV))
                        .unit()
                        .cross(Vec.of(surface.derivativeVAt(sideU, sideV)).unit())
                        .unit()
                        .times(sign);
                double distance = normal.distanceTo(guess.unit());
                if (normal.magnitude() > 0 && distance < nearest) {
                    best = normal;
                    nearest = distance;
                }
            }
        }
        return best;
    }

    private static double[] sides(double t, double[] breaks) {
        return Arrays.binarySearch(breaks, t) > 0 ? new double[] {t, Math.nextDown(t)} : new double[] {t};
    }

    /** Whether blending along an edge would shift a stripe by more than a distance: the error over the rate of turn. */
    boolean strays(TriangleRefiner.Corner a, TriangleRefiner.Corner b, Vec trueMiddle, double distance) {
        double error = trueMiddle.distanceTo(a.normal().plus(b.normal()).unit());
        double turn = Math.max(meanTurn, a.normal().distanceTo(b.normal()) / a.at().distanceTo(b.at()));
        return error > Math.max(FINEST, distance * turn);
    }
}
