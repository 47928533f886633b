/** The operations {@code intersect} and {@code section}. The geometry is the core's. */
@NullMarked
package org.fatarc.intersection;

import org.jspecify.annotations.NullMarked;
