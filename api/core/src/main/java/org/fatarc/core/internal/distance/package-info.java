/** The least distance between two sets of shapes, by branch and bound. The argument is in docs/distance.md. */
@NullMarked
package org.fatarc.core.internal.distance;

import org.jspecify.annotations.NullMarked;
