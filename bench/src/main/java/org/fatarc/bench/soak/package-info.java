/** Seeded random problems, held against an oracle that shares no arithmetic with the kernel. See docs/soak.md. */
@NullMarked
package org.fatarc.bench.soak;

import org.jspecify.annotations.NullMarked;
