package org.fatarc.core.internal.voronoi;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Unresolved.Reason;

/** What is known of a diagram before its vertices are merged: each true border point is on a border, in a knot, or undecided. */
final class Sketch {
    final List<Border> borders = new ArrayList<>();
    final List<Knot> knots = new ArrayList<>();
    final List<Leftover> leftovers = new ArrayList<>(0);

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Leftover(double[] box, Reason reason) {}

    void leave(double[] box, Reason reason) {
        leftovers.add(new Leftover(box, reason));
    }

    void addAll(Sketch other) {
        borders.addAll(other.borders);
        knots.addAll(other.knots);
        leftovers.addAll(other.leftovers);
    }
}
