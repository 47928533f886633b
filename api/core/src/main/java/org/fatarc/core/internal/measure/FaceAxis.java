package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fatarc.core.internal.measure.GridAxis.Line;

/**
 * The grid lines of one direction that pass through a face. They give it a chart in which line k has the coordinate k.
 * There every cell is a unit square, so Delaunay triangles keep to the grid however unevenly the surface bends.
 */
final class FaceAxis {
    /** The parameters of the lines, ascending. The first and the last are the ends of the face. */
    final double[] lines;

    private final BitSet creases = new BitSet();

    FaceAxis(Spans spans, List<Line> planned, double low, double high) {
        double margin = 1e-6 * (high - low);
        List<Double> kept = new ArrayList<>(List.of(low));
        for (Line line : planned) {
            double parameter = spans.parameter(line.span(), line.fraction());
            if (parameter > low + margin && parameter < high - margin) {
                if (parameter > kept.get(kept.size() - 1)) {
                    kept.add(parameter);
                }
                if (line.beyondCrease()) {
                    creases.set(kept.size() - 1);
                }
            }
        }
        kept.add(high);
        lines = kept.stream().mapToDouble(Double::doubleValue).toArray();
    }

    int strips() {
        return lines.length - 1;
    }

    boolean isCrease(double coordinate) {
        return coordinate == Math.rint(coordinate) && creases.get((int) coordinate);
    }

    /** A parameter beyond the ends goes to the nearer one. */
    double toChart(double parameter) {
        int found = Arrays.binarySearch(lines, parameter);
        int strip = Math.max(0, Math.min(strips() - 1, found < 0 ? -found - 2 : found));
        double width = lines[strip + 1] - lines[strip];
        return strip + (width > 0 ? Math.max(0, Math.min(1, (parameter - lines[strip]) / width)) : 0);
    }

    double toParameter(double coordinate) {
        int strip = (int) coordinate;
        return strip >= strips()
                ? lines[strips()]
                : lines[strip] + (coordinate - strip) * (lines[strip + 1] - lines[strip]);
    }
}
