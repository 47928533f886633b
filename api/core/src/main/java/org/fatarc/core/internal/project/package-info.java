/** Curves projected onto surfaces: two equations in (u, v, t), and the choice of the nearest. See docs/projection.md. */
@NullMarked
package org.fatarc.core.internal.project;

import org.jspecify.annotations.NullMarked;
