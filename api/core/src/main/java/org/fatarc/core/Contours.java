package org.fatarc.core;

import java.util.List;
import org.fatarc.core.internal.normal.NormalCurves;
import org.fatarc.core.internal.normal.NormalEquation;
import org.fatarc.core.internal.normal.VertexNormals;

/**
 * Curves on surfaces where the normal meets a condition. The normal is Su x Sv on a {@link NurbsSurface}, and at a pole
 * its limit. On an {@link Equation}, which needs a box, it is the gradient of the left side minus the right. On a {@link
 * Mesh} it is interpolated between the vertices. Curves join across smooth borders and stop at creases.
 *
 * <p>Each method throws {@link InvalidInputException} for another kind of shape, a zero direction, or a tolerance finer
 * than double precision can prove. Where the condition holds on a whole area, that area is {@link Unresolved}.
 */
public final class Contours {
    private Contours() {}

    /**
     * Where the unit normal times the unit light is one of the cosines, sign included. A curve's level is its cosine.
     * The result's marks show where a curve jumps or kinks between two patches.
     */
    public static Result isophotes(List<? extends Shape> surfaces, Point light, List<Double> cosines, Job job) {
        return NormalCurves.isophotes(surfaces, light, cosines, job);
    }

    /** Where the surfaces are tangent to a direction. Hidden parts are included, and borders are not. */
    public static Result silhouetteAlong(List<? extends Shape> surfaces, Point view, Job job) {
        return NormalCurves.of(surfaces, NormalEquation.silhouetteAlong(view), job);
    }

    /** Where the surfaces are tangent to the lines through a point. */
    public static Result silhouetteFrom(List<? extends Shape> surfaces, Point eye, Job job) {
        return NormalCurves.of(surfaces, NormalEquation.silhouetteFrom(eye), job);
    }

    /** Where the surfaces are tangent to the circles about an axis. */
    public static Result silhouetteAbout(List<? extends Shape> surfaces, Point onAxis, Point direction, Job job) {
        return NormalCurves.of(surfaces, NormalEquation.silhouetteAbout(onAxis, direction), job);
    }

    /**
     * Where a polynomial in the point (x, y, z) and the unit normal (nx, ny, nz) is zero. For example, {@code x nx + y ny
     * + z nz - 1} gives the points whose tangent plane is at distance 1 from the origin.
     */
    public static Result where(List<? extends Shape> surfaces, Polynomial condition, Job job) {
        return NormalCurves.of(surfaces, NormalEquation.of(condition), job);
    }

    /** The normals between which a mesh's is interpolated: x, y, z for each vertex, of length 1, or zero if it has none. */
    public static double[] vertexNormals(Mesh mesh) {
        return VertexNormals.of(mesh);
    }
}
