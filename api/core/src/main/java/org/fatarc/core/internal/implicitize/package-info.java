/**
 * Dokken's approximate implicitization. Everything here only proposes a polynomial; its distance from the input is
 * proven afterwards, for the coefficients that are printed.
 */
@NullMarked
package org.fatarc.core.internal.implicitize;

import org.jspecify.annotations.NullMarked;
