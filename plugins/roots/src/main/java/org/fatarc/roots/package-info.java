/** The operations {@code solve} and {@code singularity}. The solvers are the core's. */
@NullMarked
package org.fatarc.roots;

import org.jspecify.annotations.NullMarked;
