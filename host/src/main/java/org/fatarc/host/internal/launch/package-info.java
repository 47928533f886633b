/** Builds and installs the program for the launcher scripts. */
@NullMarked
package org.fatarc.host.internal.launch;

import org.jspecify.annotations.NullMarked;
