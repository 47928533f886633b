/** Real roots by multivariate continued fractions, on exact integers. The proofs are in docs/continued-fractions.md. */
@NullMarked
package org.fatarc.core.internal.fractions;

import org.jspecify.annotations.NullMarked;
