/** Input curves against surfaces, meshes, equations, planes and each other. The arguments are in docs/curves.md. */
@NullMarked
package org.fatarc.core.internal.curve;

import org.jspecify.annotations.NullMarked;
