/** Where parametric surfaces pass through themselves. See docs/self-intersection.md. */
@NullMarked
package org.fatarc.core.internal.self;

import org.jspecify.annotations.NullMarked;
