/** Regions, arrangements and Voronoi diagrams. */
@NullMarked
package org.fatarc.planar;

import org.jspecify.annotations.NullMarked;
