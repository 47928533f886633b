/**
 * PNG and SVG pictures, drawn without a display, OpenGL or fonts. Nothing here is API.
 *
 * <p>A scene becomes {@code Figures} (triangles and chords), which a {@code Camera} projects into a {@code DepthBuffer}.
 * The outcome is a {@code Picture}: a tone for every pixel that shows a surface, and lines cut into their visible and
 * hidden parts. PNG paints it; SVG traces the tones as contours, so its size does not follow the number of triangles.
 */
@NullMarked
package org.fatarc.pictures;

import org.jspecify.annotations.NullMarked;
