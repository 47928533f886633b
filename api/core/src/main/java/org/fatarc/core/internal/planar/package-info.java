/** Planar curves to regions: arrangements, and the faces of any map with curved edges. See docs/regions.md. */
@NullMarked
package org.fatarc.core.internal.planar;

import org.jspecify.annotations.NullMarked;
