/** Seeded sweeps through near-contact, judged against closed forms. */
@NullMarked
package org.fatarc.bench.sweep;

import org.jspecify.annotations.NullMarked;
