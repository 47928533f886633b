/** Curves for drawings, cutters and tables: DXF and CSV. */
@NullMarked
package org.fatarc.formats.internal.drawing;

import org.jspecify.annotations.NullMarked;
