/** Numbers, text and splines, as every format needs them. */
@NullMarked
package org.fatarc.formats.internal.common;

import org.jspecify.annotations.NullMarked;
