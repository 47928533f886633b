/** Lines, circles, planes, spheres, cylinders, cones and tori, proposed by least squares and then proven. */
@NullMarked
package org.fatarc.core.internal.recognise;

import org.jspecify.annotations.NullMarked;
