/** Voronoi diagrams in every metric. See docs/voronoi.md. */
@NullMarked
package org.fatarc.core.internal.voronoi;

import org.jspecify.annotations.NullMarked;
