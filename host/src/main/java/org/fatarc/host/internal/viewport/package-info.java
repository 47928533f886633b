/**
 * The 3D view. {@link org.fatarc.host.internal.viewport.Viewport} is handed immutable things to show, and knows no
 * document or menu.
 */
@NullMarked
package org.fatarc.host.internal.viewport;

import org.jspecify.annotations.NullMarked;
