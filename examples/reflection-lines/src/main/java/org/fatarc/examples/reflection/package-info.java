/** An example of a plugin that hands an equation of its own to the tracer. */
@NullMarked
package org.fatarc.examples.reflection;

import org.jspecify.annotations.NullMarked;
