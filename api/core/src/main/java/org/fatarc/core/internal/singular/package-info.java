/** The structure of an isolated singular root, from its dual space. See docs/singularity.md. */
@NullMarked
package org.fatarc.core.internal.singular;

import org.jspecify.annotations.NullMarked;
