package org.fatarc.core;

import java.util.List;
import org.fatarc.core.internal.planar.Arrangement;

/**
 * Planar sets with algebraic borders, within their box. A result has a {@link Region} for each connected open piece,
 * their borders as curves without the box's own edge, and a {@link FatPoint.Kind#VERTEX} where borders meet or have a
 * cusp. A lone point of a border is a {@link FatPoint.Kind#TOUCH}. A result that is not complete may lack regions.
 *
 * <p>The coordinates are the two variables, in their stated or default order. Each method throws {@link
 * InvalidInputException} if there are more, or if there is no box.
 */
public final class Regions {
    private Regions() {}

    /** The pieces of a set's interior. */
    public static Result of(PlanarSet set, Job job) {
        return Arrangement.ofSet(set.borders(), set.logic()::holds, job);
    }

    /** The faces into which curves cut their box. */
    public static Result between(List<Equation> curves, Job job) {
        return Arrangement.ofCurves(curves, job);
    }
}
