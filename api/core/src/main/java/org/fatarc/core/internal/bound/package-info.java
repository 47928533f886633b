/**
 * From a face's edges in space to its loops in the surface's parameters. This is reading, not proof: the loops that come
 * out define the face. See docs/faces.md.
 */
@NullMarked
package org.fatarc.core.internal.bound;

import org.jspecify.annotations.NullMarked;
