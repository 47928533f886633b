/** Boxes, areas and tessellations of splines. These are measurements: nothing that is proven rests on them. */
@NullMarked
package org.fatarc.core.internal.measure;

import org.jspecify.annotations.NullMarked;
