/**
 * Python in the viewer, without Swing: the console's thread, history and output, the module {@code Gui}, and the echo
 * of what the user does, which macros record.
 */
@NullMarked
package org.fatarc.host.internal.console;

import org.jspecify.annotations.NullMarked;
