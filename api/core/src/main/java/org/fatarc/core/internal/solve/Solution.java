package org.fatarc.core.internal.solve;

import java.util.List;
import org.fatarc.core.Box;
import org.fatarc.core.Unresolved;

/** Every root in the domain lies in an enclosure or in an unresolved box. No two enclosures meet. */
public record Solution(List<Root> roots, List<Unresolved> unresolved) {
    /**
     * A box proven to hold exactly one root, a simple one.
     *
     * @param onBorder the box crosses the domain's border, and the root may lie on either side of it
     */
    public record Root(Box enclosure, boolean onBorder) {}
}
