package org.fatarc.core.internal.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.core.Point;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.measure.Contours.Crossing;

/** Chains of chords along the zeros of one equation in two variables. */
public record ImplicitChords(List<List<Point>> chains, double deviation) {
    public static ImplicitChords of(PolynomialSystem system, double deviation, int maxSegments) {
        Field field = new Field(system);
        CellTree tree = CellTree.of(field, deviation, Math.max(1, maxSegments / 2));
        Contours contours = new Contours(field, tree);
        Map<Crossing, Crossing> chords = new LinkedHashMap<>();
        tree.leaves.forEach(
                cell -> contours.addChords(cell.corner(), Field.step(0), Field.step(1), cell.side(), chords));
        return new ImplicitChords(
                Contours.chains(chords).stream()
                        .map(chain -> chain.stream()
                                .map(crossing -> Point.of(field.inModel(contours.place(crossing))))
                                .toList())
                        .toList(),
                tree.deviation);
    }
}
