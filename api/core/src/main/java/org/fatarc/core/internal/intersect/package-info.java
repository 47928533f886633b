/** The equations and cells of surface against surface and surface against plane. */
@NullMarked
package org.fatarc.core.internal.intersect;

import org.jspecify.annotations.NullMarked;
