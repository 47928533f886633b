/** Loads the plugins and reads what they declare. */
@NullMarked
package org.fatarc.host.internal.extension;

import org.jspecify.annotations.NullMarked;
