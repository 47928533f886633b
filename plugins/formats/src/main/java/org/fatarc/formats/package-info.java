/** Geometry files: splines and meshes, in and out. Nothing here is API; the host finds the extensions by their index. */
@NullMarked
package org.fatarc.formats;

import org.jspecify.annotations.NullMarked;
