/** Sheets that run close together, decided on a polynomial model of the gap between them. */
@NullMarked
package org.fatarc.core.internal.gap;

import org.jspecify.annotations.NullMarked;
