/** The operations {@code isophotes} and {@code silhouette}. The tracing is the core's. */
@NullMarked
package org.fatarc.isophotes;

import org.jspecify.annotations.NullMarked;
