/** The operation {@code solve}. The solvers are the core's. */
@NullMarked
package org.fatarc.roots;

import org.jspecify.annotations.NullMarked;
