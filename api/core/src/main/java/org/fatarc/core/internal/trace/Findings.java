package org.fatarc.core.internal.trace;

import java.util.ArrayList;
import java.util.List;

/** What the tracer has found: every true point is within the bound of an edge, or in a leftover box. */
public final class Findings {
    public final List<Edge> edges = new ArrayList<>();
    public final Leftovers leftovers;

    public Findings(Precision precision) {
        leftovers = new Leftovers(precision);
    }

    public void addAll(Findings other) {
        edges.addAll(other.edges);
        leftovers.addAll(other.leftovers);
    }
}
