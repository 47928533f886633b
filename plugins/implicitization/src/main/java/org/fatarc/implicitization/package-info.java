/** The operation {@code implicitize}. The method is the core's. */
@NullMarked
package org.fatarc.implicitization;

import org.jspecify.annotations.NullMarked;
