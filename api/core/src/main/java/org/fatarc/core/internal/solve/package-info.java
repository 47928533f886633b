/** Real roots of n polynomial equations in n unknowns, by fat spheres. The arguments are in docs/solver.md. */
@NullMarked
package org.fatarc.core.internal.solve;

import org.jspecify.annotations.NullMarked;
