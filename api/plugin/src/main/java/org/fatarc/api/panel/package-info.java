/**
 * Panels that a plugin adds to the viewer's window. Implement {@link org.fatarc.api.panel.SidePanel}, and mark the
 * class {@link org.pf4j.Extension}.
 */
@NullMarked
package org.fatarc.api.panel;

import org.jspecify.annotations.NullMarked;
