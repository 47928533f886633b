package org.fatarc.core.internal.recognise;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;
import org.fatarc.core.internal.patch.Span;

/** Points of the input in its frame, each with a unit normal, or zero on a curve and at a pole. */
final class Samples {
    private static final int CELLS = 64;
    private static final int MOST_SPANS = 256;

    final List<double[]> points = new ArrayList<>();
    final List<double[]> normals = new ArrayList<>();

    Samples(List<Span> spans) {
        int count = Math.min(spans.size(), MOST_SPANS);
        int depth = 1;
        while (count << depth < CELLS) {
            depth++;
        }
        for (int i = 0; i < count; i++) {
            add(spans.get((int) ((long) i * spans.size() / count)).patch().net(), depth + depth % 2);
        }
    }

    private void add(Net net, int depth) {
        if (depth > 0) {
            for (Net half : net.halves(net.degree(1) == 0 ? 0 : depth % 2)) {
                add(half, depth - 1);
            }
            return;
        }
        double[] control = net.points();
        int row = net.degree(1) == 0 ? 0 : 4 * (net.degree(0) + 1);
        addCorner(control, 0, 4, row);
        addCorner(control, control.length - 4, -4, -row);
    }

    private void addCorner(double[] control, int at, int stepU, int stepV) {
        double[] point = Vectors.at(control, at);
        double[] alongU = Vectors.minus(Vectors.at(control, at + stepU), point);
        double[] alongV = Vectors.minus(Vectors.at(control, at + stepV), point);
        double[] normal = Vectors.cross(alongU, alongV);
        boolean collapsed =
                Vectors.length(normal) <= 1e-7 * (Vectors.dot(alongU, alongU) + Vectors.dot(alongV, alongV));
        points.add(point);
        normals.add(collapsed ? new double[3] : Vectors.unit(normal));
    }
}
