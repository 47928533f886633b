package org.fatarc.core;

import java.util.List;
import org.fatarc.core.internal.voronoi.Diagram;

/** Divides a box among sites: each point goes to the site whose distance is least there. */
public final class Voronoi {
    private Voronoi() {}

    /**
     * A {@link Region} for each connected piece of a cell, with its site's position and name; the borders as curves, each
     * once and without the box's own edge; and a {@link FatPoint.Kind#VERTEX} where they meet inside the box. Of equal
     * sites the first keeps the cell, and a note names the others. A result that is not complete has no regions.
     *
     * @param box the ranges of x and y
     * @throws InvalidInputException if there is no site, if ellipses overlap, or if the distances are not all of one
     *     family: points and discs, ellipses, or polynomials
     */
    public static Result of(List<Site> sites, List<Domain.Range> box, Job job) {
        if (sites.isEmpty()) {
            throw new InvalidInputException("there is no site");
        }
        if (box.size() != 2) {
            throw new InvalidInputException("a Voronoi diagram needs a box of two ranges, not of " + box.size());
        }
        return Diagram.of(
                sites.stream().map(Site::seed).toList(),
                sites.stream().map(Site::name).toList(),
                box,
                job);
    }
}
