package org.fatarc.core;

/** A shape that is written as text, and lives in a domain. Later releases may add kinds. */
public sealed interface Formula extends Shape permits Equation, PlanarSet {
    /** The text that its class's {@code parse} reads. */
    String text();

    Domain domain();

    /** The same formula in this domain instead of its own. Stated variables must include all that occur. */
    Formula within(Domain domain);
}
