/**
 * Tests for an operation, without the host and with any test framework.
 *
 * <p>{@link org.fatarc.testkit.Operations} runs it, and {@link org.fatarc.testkit.Promise} compares its result with
 * what you know of the true answer. A failed check throws an {@link java.lang.AssertionError} that says what is wrong
 * and where, counting curves, arcs and points from 1.
 */
@NullMarked
package org.fatarc.testkit;

import org.jspecify.annotations.NullMarked;
