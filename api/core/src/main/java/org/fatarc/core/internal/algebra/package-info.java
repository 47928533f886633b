/** Polynomials in several variables: exact ones, and their rounded expansions on boxes with proven errors. */
@NullMarked
package org.fatarc.core.internal.algebra;

import org.jspecify.annotations.NullMarked;
