/** Results for drawings, cutters, tables and maps: DXF, CSV and GeoJSON. */
@NullMarked
package org.fatarc.formats.internal.drawing;

import org.jspecify.annotations.NullMarked;
