/**
 * The formula language. {@code Lexer} and {@code Parser} turn text into a tree, and {@code Expander} multiplies that out
 * exactly, within the {@code Limits}. Every fault points at its place in the text.
 */
@NullMarked
package org.fatarc.core.internal.formula;

import org.jspecify.annotations.NullMarked;
