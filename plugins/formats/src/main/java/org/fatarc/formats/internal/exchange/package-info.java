/** Writes curves, points and faces for CAD programs, as STEP and IGES. */
@NullMarked
package org.fatarc.formats.internal.exchange;

import org.jspecify.annotations.NullMarked;
