package org.fatarc.core.internal.solve;

import java.util.List;
import org.fatarc.core.Box;
import org.fatarc.core.Unresolved;

/**
 * Every root in the domain lies in one of the boxes. No two of the roots' boxes meet.
 *
 * @param roots each is proven to hold exactly one root, a simple one; if it crosses the domain's border, the root may
 *     lie on either side
 */
public record Solution(List<Box> roots, List<Unresolved> unresolved) {}
