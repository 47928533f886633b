/** From the tracer's edges to maximal curves of fat arcs. */
@NullMarked
package org.fatarc.core.internal.join;

import org.jspecify.annotations.NullMarked;
