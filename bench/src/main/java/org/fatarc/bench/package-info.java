/** JMH benchmarks of the core, through its public classes. */
@NullMarked
package org.fatarc.bench;

import org.jspecify.annotations.NullMarked;
