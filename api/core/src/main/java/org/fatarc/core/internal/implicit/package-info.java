/** Curves of n - 1 exact equations in a box of n variables, as a problem for the tracer. */
@NullMarked
package org.fatarc.core.internal.implicit;

import org.jspecify.annotations.NullMarked;
