/** Areas that smooth surfaces share with each other or with a plane. See docs/overlaps.md. */
@NullMarked
package org.fatarc.core.internal.overlap;

import org.jspecify.annotations.NullMarked;
