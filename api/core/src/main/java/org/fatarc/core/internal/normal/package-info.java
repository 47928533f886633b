/** Curves on which a condition on the normal holds: isophotes, silhouettes and the like. */
@NullMarked
package org.fatarc.core.internal.normal;

import org.jspecify.annotations.NullMarked;
