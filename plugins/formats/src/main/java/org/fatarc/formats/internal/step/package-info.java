/** STEP files: the text form of ISO 10303-21, and the shapes and assemblies of AP203, AP214 and AP242. */
@NullMarked
package org.fatarc.formats.internal.step;

import org.jspecify.annotations.NullMarked;
