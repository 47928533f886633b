/** Arithmetic with rounding bounds, and the one subdivision loop and Newton iteration. Knows no shape. */
@NullMarked
package org.fatarc.core.internal.numeric;

import org.jspecify.annotations.NullMarked;
