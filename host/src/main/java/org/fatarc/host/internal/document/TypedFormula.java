package org.fatarc.host.internal.document;

import org.fatarc.core.Formula;

/** An equation or a planar set that was typed in. */
public record TypedFormula(Formula original) implements Content.Geometry {}
