/** Geometry as CAD files state it, free of any one format, and the faces that it makes. */
@NullMarked
package org.fatarc.formats.internal.cad;

import org.jspecify.annotations.NullMarked;
