/** B-spline surfaces as Bézier patches, with the enclosures that the tracer asks for. */
@NullMarked
package org.fatarc.core.internal.patch;

import org.jspecify.annotations.NullMarked;
