/** Curves along which two sheets touch. See docs/tangency.md. */
@NullMarked
package org.fatarc.core.internal.tangent;

import org.jspecify.annotations.NullMarked;
