/** Proven bounds on the distance of curves and surfaces from the zero set of a polynomial. */
@NullMarked
package org.fatarc.core.internal.deviation;

import org.jspecify.annotations.NullMarked;
