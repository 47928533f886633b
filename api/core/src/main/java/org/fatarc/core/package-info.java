/**
 * Shapes, and their intersections as circular arcs with a proven error bound.
 *
 * <p>Shapes and results are immutable and safe to share between threads. Input that cannot be used raises {@link
 * org.fatarc.core.InvalidInputException}. Packages named {@code internal} may change in any release.
 */
@NullMarked
package org.fatarc.core;

import org.jspecify.annotations.NullMarked;
