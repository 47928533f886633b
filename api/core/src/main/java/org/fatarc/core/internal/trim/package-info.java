/** The loops of trimmed faces: what lies inside them, and curves cut at them. See docs/faces.md. */
@NullMarked
package org.fatarc.core.internal.trim;

import org.jspecify.annotations.NullMarked;
