package org.fatarc.core;

import java.util.List;
import org.fatarc.core.internal.intersect.Dispatch;

/**
 * Where parametric surfaces, implicit ones ({@link Equation}s in x, y and z) and meshes meet each other, or planes. Every
 * branch is found and joined into maximal curves, across knot lines, seams, poles and the borders between the surfaces of
 * one list. Where they come within the job's contact distance, the result has touch and branch points, tangential curves
 * or overlaps. What cannot be proven comes back as {@link Unresolved} boxes.
 *
 * <p>A {@link NurbsCurve} may meet any of these, another curve or an {@link Equation}. It gives roots where it crosses,
 * touching points, and tangential curves where it lies along the other input.
 *
 * <p>Each method throws {@link InvalidInputException} if a list is empty or holds another kind of shape, if the job's
 * tolerance is finer than double precision can prove, or if its contact distance exceeds its tolerance.
 */
public final class Intersections {
    private Intersections() {}

    /** The common points of two surfaces, at the default tolerance. */
    public static Result of(NurbsSurface first, NurbsSurface second) {
        return of(List.of(first), List.of(second), Job.builder().start());
    }

    /** The points that lie on a shape of the first list and on one of the second. */
    public static Result of(List<? extends Shape> first, List<? extends Shape> second, Job job) {
        return Dispatch.intersect(some(first, "shape"), some(second, "shape"), job);
    }

    /** The curves in which each plane cuts the shapes, plane by plane. A curve's level is its plane's d. */
    public static Result sections(List<? extends Shape> shapes, List<Plane> planes, Job job) {
        return Dispatch.section(some(shapes, "shape"), some(planes, "plane"), job);
    }

    /**
     * Where parametric surfaces, or else meshes, taken as one, pass through or touch themselves. Seams, poles, shared
     * borders and shared vertices do not count. On surfaces each arc has a footprint for both sheets, and a pinch point,
     * where a double curve ends, is a {@link FatPoint.Kind#BRANCH}. Other kinds of shape, and a mixture, are refused.
     */
    public static Result self(List<? extends Shape> shapes, Job job) {
        return Dispatch.self(some(shapes, "shape"), job);
    }

    private static <T> List<T> some(List<T> items, String noun) {
        if (items.isEmpty()) {
            throw new InvalidInputException("at least one " + noun + " is needed");
        }
        return List.copyOf(items);
    }
}
