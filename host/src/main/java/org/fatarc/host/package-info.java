/** The program. It knows no plugin, and none of its classes is meant for use by other code. */
@NullMarked
package org.fatarc.host;

import org.jspecify.annotations.NullMarked;
