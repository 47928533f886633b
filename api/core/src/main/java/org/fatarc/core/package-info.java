/**
 * Shapes, and their intersections as circular arcs with a proven error bound.
 *
 * <p>Make a {@link org.fatarc.core.Shape} with {@link org.fatarc.core.Primitives}, or as a {@link
 * org.fatarc.core.NurbsSurface}, {@link org.fatarc.core.NurbsCurve}, {@link org.fatarc.core.Mesh} or {@link
 * org.fatarc.core.Equation}. Then ask a question of one of these classes:
 *
 * <ul>
 *   <li>{@link org.fatarc.core.Intersections}: where shapes meet each other, or planes
 *   <li>{@link org.fatarc.core.Contours}: isophotes, silhouettes, and your own conditions on the normal
 *   <li>{@link org.fatarc.core.Projections}: the curves that curves cast on surfaces
 *   <li>{@link org.fatarc.core.Distances}: the closest pair of points
 *   <li>{@link org.fatarc.core.Traces} and {@link org.fatarc.core.Roots}: the curves and roots of equations
 *   <li>{@link org.fatarc.core.Singularities}: the structure of a multiple root or a singular point
 *   <li>{@link org.fatarc.core.Regions} and {@link org.fatarc.core.Voronoi}: planar sets, and diagrams of sites
 *   <li>{@link org.fatarc.core.Implicitization}: an equation for a spline
 * </ul>
 *
 * <p>A {@link org.fatarc.core.Job} gives the tolerance and can stop the work. The answer is a {@link
 * org.fatarc.core.Result}: see that it {@linkplain org.fatarc.core.Result#isComplete is complete} before you rely on
 * what it leaves out.
 *
 * <p>Shapes and results are immutable and safe to share between threads. Input that cannot be used raises {@link
 * org.fatarc.core.InvalidInputException}. Packages named {@code internal} may change in any release.
 */
@NullMarked
package org.fatarc.core;

import org.jspecify.annotations.NullMarked;
