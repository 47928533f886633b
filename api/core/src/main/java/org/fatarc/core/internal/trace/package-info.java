/** The one tracer: finds every branch of n - 1 equations on the unit box, as proven polynomial steps. */
@NullMarked
package org.fatarc.core.internal.trace;

import org.jspecify.annotations.NullMarked;
