/**
 * Python through Jython, with or without a window. The modules that scripts import are resources of this package, and
 * reach the host through {@link org.fatarc.host.internal.script.HostBridge}.
 *
 * <p>Jython takes seconds to start, so a command that runs no script must not reach {@code Engine} or a bridge.
 */
@NullMarked
package org.fatarc.host.internal.script;

import org.jspecify.annotations.NullMarked;
