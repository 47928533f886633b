/** Geometry files: G2 and BPT in, G2 and OBJ out. Nothing here is API; the host finds the extensions by their index. */
@NullMarked
package org.fatarc.formats;

import org.jspecify.annotations.NullMarked;
