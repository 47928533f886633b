package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * Gives one owner to a curve that runs along a knot line, a seam or a shared border, where each neighbour finds it. The
 * strands are cut at each other's ends; of those that then coincide, the first is kept and the rest become its twins.
 */
final class Borders {
    private final double snap;
    private final List<Strand> kept = new ArrayList<>();
    private final List<double[]> keptBoxes = new ArrayList<>();

    private Borders(double snap) {
        this.snap = snap;
    }

    static List<Strand> withoutRepeats(List<Strand> strands, double snap) {
        List<Strand> result = new ArrayList<>(strands.size());
        List<Strand> hugging = new ArrayList<>();
        List<double[]> ends = new ArrayList<>();
        for (Strand strand : strands) {
            if (strand.hugsBorder) {
                hugging.add(strand);
                ends.add(strand.end(0));
                ends.add(strand.end(1));
            } else {
                result.add(strand);
            }
        }
        Borders borders = new Borders(snap);
        List<double[]> endBoxes = ends.stream().map(end -> Boxes.around(end, 0)).toList();
        for (Strand strand : hugging) {
            borders.cutAndAdd(strand, ends, endBoxes);
        }
        result.addAll(borders.kept);
        return result;
    }

    private void cutAndAdd(Strand strand, List<double[]> ends, List<double[]> endBoxes) {
        Path path = strand.path;
        double[] box = path.box();
        List<Double> cuts = new ArrayList<>();
        for (int i = 0; i < ends.size(); i++) {
            double[] end = ends.get(i);
            if (Boxes.meet(box, endBoxes.get(i), snap)
                    && !isClose(end, strand.end(0))
                    && !isClose(end, strand.end(1))) {
                double position = path.nearest(end);
                if (isClose(end, path.pointAt(position))) {
                    cuts.add(position);
                }
            }
        }
        if (cuts.isEmpty()) {
            add(strand, box);
            return;
        }
        cuts.add(path.length());
        cuts.sort(null);
        double from = 0;
        for (double cut : cuts) {
            if (cut > from) {
                Path part = path.part(from, cut);
                add(new Strand(part, true, false), part.box());
            }
            from = cut;
        }
    }

    private void add(Strand strand, double[] box) {
        for (int i = 0; i < kept.size() && !Nodes.isPoint(strand, snap); i++) {
            Strand owner = kept.get(i);
            if (Boxes.meet(box, keptBoxes.get(i), snap) && !Nodes.isPoint(owner, snap) && repeats(strand, owner)) {
                double first = owner.path.nearest(strand.path.pointAt(strand.path.length() / 3));
                double second = owner.path.nearest(strand.path.pointAt(strand.path.length() * 2 / 3));
                owner.twins.add(first <= second ? strand.path : strand.path.reversed());
                return;
            }
        }
        kept.add(strand);
        keptBoxes.add(box);
    }

    /** Only a guess: the arcs are measured against both afterwards. */
    private boolean repeats(Strand strand, Strand owner) {
        boolean sameEnds = false;
        for (int side = 0; side < 2; side++) {
            sameEnds |= Vectors.distance(strand.end(0), owner.end(side)) <= 2 * snap
                    && Vectors.distance(strand.end(1), owner.end(1 - side)) <= 2 * snap;
        }
        for (double share = 0.23; sameEnds && share < 1; share += 0.29) {
            double position = share * strand.path.length();
            double[] point = strand.path.pointAt(position);
            double doubt = boundAt(strand.path, position) + boundAt(owner.path, owner.path.nearest(point));
            sameEnds = owner.path.distanceTo(point) <= snap + doubt;
        }
        return sameEnds;
    }

    private static double boundAt(Path path, double position) {
        return path.segments().get(path.segmentAt(position)).step().bound();
    }

    private boolean isClose(double[] a, double[] b) {
        return Vectors.distance(a, b) <= snap;
    }
}
