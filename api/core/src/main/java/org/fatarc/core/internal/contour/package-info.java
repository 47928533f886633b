/** Curves on patches where one equation in the parameters holds, as a problem for the tracer. */
@NullMarked
package org.fatarc.core.internal.contour;

import org.jspecify.annotations.NullMarked;
