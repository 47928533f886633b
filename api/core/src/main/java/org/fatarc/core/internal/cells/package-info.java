/**
 * The fat-arc papers' method for n - 1 equations in n unknowns: cubes are halved until each is empty or holds one fat
 * arc, cut out by spherical shells. It keeps the promise of {@link org.fatarc.core.Result}; docs/papers.md has the proof.
 */
@NullMarked
package org.fatarc.core.internal.cells;

import org.jspecify.annotations.NullMarked;
