/**
 * What a plugin adds to the viewer's 3D view.
 *
 * <p>A layer is a class marked {@link org.pf4j.Extension} that answers with a {@link org.fatarc.api.view.Drawing}. That
 * is plain data: a layer never calls OpenGL or Swing, and can be tested without a display.
 *
 * <ul>
 *   <li>A {@link org.fatarc.api.view.ResultLayer} accompanies the results of one operation.
 *   <li>A {@link org.fatarc.api.view.ShapeLayer} is a way of looking at all shapes, which the user switches on.
 * </ul>
 *
 * <p>Layers are asked in the background, perhaps on several threads at once, so they keep no state. The last drawing
 * stays until the next is ready. A layer is asked again when what it was given changes, and not when the camera moves.
 *
 * <p>A layer that throws, or whose shader does not compile, is reported with its plugin's name and switched off until
 * the viewer is started again.
 *
 * <p>Points are in model space, and one with two coordinates lies in z = 0. Colours are written 0xRRGGBB.
 */
@NullMarked
package org.fatarc.api.view;

import org.jspecify.annotations.NullMarked;
