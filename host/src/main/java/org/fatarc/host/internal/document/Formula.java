package org.fatarc.host.internal.document;

import org.fatarc.core.Equation;

/** An equation that was typed in. */
public record Formula(Equation original) implements Content.Geometry {}
