/** IGES 5.3 in its fixed ASCII form. */
@NullMarked
package org.fatarc.formats.internal.iges;

import org.jspecify.annotations.NullMarked;
