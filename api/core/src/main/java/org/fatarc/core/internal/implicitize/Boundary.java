package org.fatarc.core.internal.implicitize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.internal.numeric.Vectors;

/** The free ends of curves and the free edges of patches. Seams, poles, knots and shared borders are not among them. */
final class Boundary {
    /** One end or edge of an element: where the parameter {@code across} is 0, or else 1. */
    record Side(Element element, int across, boolean last) {
        /** Its places in a net of so many times the element's degrees. */
        int[] indices(int multiple) {
            int width = multiple * element.net().degree(0) + 1;
            int height = multiple * element.net().degree(1) + 1;
            return across == 0
                    ? IntStream.range(0, height)
                            .map(j -> j * width + (last ? width - 1 : 0))
                            .toArray()
                    : IntStream.range(0, width)
                            .map(i -> i + (last ? width * (height - 1) : 0))
                            .toArray();
        }
    }

    /** The key is the same for a polygon and its reverse, so that equal sides sort together. */
    private record Polygon(Side side, List<double[]> points, double key) {
        static Polygon of(Side side) {
            double[] net = side.element().net().points();
            List<double[]> points = IntStream.of(side.indices(1))
                    .mapToObj(index -> Vectors.at(net, 4 * index))
                    .toList();
            double[] ends = Vectors.plus(points.get(0), 1, points.get(points.size() - 1));
            return new Polygon(side, points, Vectors.dot(ends, 0, 0.31, 0.17, 0.11));
        }

        boolean isPole(double gap) {
            return points.size() > 1 && points.stream().allMatch(p -> Vectors.distance(p, points.get(0)) <= gap);
        }

        boolean matches(Polygon other, double gap) {
            int n = points.size();
            return n == other.points.size()
                    && (IntStream.range(0, n).allMatch(i -> near(i, other, i, gap))
                            || IntStream.range(0, n).allMatch(i -> near(i, other, n - 1 - i, gap)));
        }

        private boolean near(int i, Polygon other, int j, double gap) {
            return Vectors.distance(points.get(i), other.points.get(j)) <= gap;
        }
    }

    private Boundary() {}

    /** Sides whose control points are within the gap of each other are one inner border. */
    static List<Side> of(List<Element> elements, double gap) {
        List<Polygon> polygons = new ArrayList<>();
        for (Element element : elements) {
            for (int side = 0; side < (element.isCurve() ? 2 : 4); side++) {
                polygons.add(Polygon.of(new Side(element, side / 2, side % 2 == 1)));
            }
        }
        polygons.removeIf(polygon -> polygon.isPole(gap));
        polygons.sort(Comparator.comparingDouble(Polygon::key));
        boolean[] shared = new boolean[polygons.size()];
        for (int i = 0; i < shared.length; i++) {
            Polygon polygon = polygons.get(i);
            for (int j = i + 1; j < shared.length && polygons.get(j).key() <= polygon.key() + gap; j++) {
                if (polygon.matches(polygons.get(j), gap)) {
                    shared[i] = true;
                    shared[j] = true;
                }
            }
        }
        return IntStream.range(0, shared.length)
                .filter(i -> !shared[i])
                .mapToObj(i -> polygons.get(i).side())
                .toList();
    }
}
