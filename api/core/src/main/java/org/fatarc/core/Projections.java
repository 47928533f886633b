package org.fatarc.core;

import java.util.List;
import org.fatarc.core.internal.project.Projector;

/**
 * The curves that curves cast on surfaces. They are cut where they leave the surface and where the nearest foot jumps.
 * Their arcs carry the parameters on the surface, which is input 1. Feet that cannot be put in order come back as {@link
 * Unresolved} boxes.
 *
 * <p>Each method throws {@link InvalidInputException} if a list is empty or holds another kind of shape, if the job's
 * tolerance is finer than double precision can prove, or if its contact distance exceeds its tolerance.
 */
public final class Projections {
    /** Which feet of each point of the curve are wanted. Later releases may add choices. */
    public enum Feet {
        /** The nearest; along a direction, that is the first hit. */
        NEAREST,
        ALL
    }

    private Projections() {}

    /** The points of {@link NurbsSurface}s and {@link Face}s whose normal line, on either side, passes through a point of a curve. */
    public static Result alongNormals(List<NurbsCurve> curves, List<? extends Shape> surfaces, Feet feet, Job job) {
        return Projector.alongNormals(List.copyOf(curves), List.copyOf(surfaces), feet == Feet.NEAREST, job);
    }

    /**
     * Where rays from the curves hit {@link NurbsSurface}s and {@link Face}s, or else {@link Mesh}es. What lies behind a curve, by more than
     * the contact distance, is not hit. The direction must not be zero.
     */
    public static Result along(
            List<NurbsCurve> curves, List<? extends Shape> surfaces, Point direction, Feet feet, Job job) {
        return Projector.along(List.copyOf(curves), List.copyOf(surfaces), direction, feet == Feet.NEAREST, job);
    }
}
