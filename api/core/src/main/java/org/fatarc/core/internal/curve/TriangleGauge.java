package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Net;

/** Bounds a curve's distance from a triangle. That distance is convex, so the control points are the farthest. */
final class TriangleGauge {
    private TriangleGauge() {}

    /** The net is that of a mesh's facet, whose first edge is collapsed. */
    static double[][] corners(Net triangle) {
        double[] points = triangle.points();
        return new double[][] {Vectors.at(points, 0), Vectors.at(points, 8), Vectors.at(points, 12)};
    }

    static double gap(Net triangle, Part part) {
        double[][] corners = corners(triangle);
        double farthest = 0;
        for (int at = 0; at < part.points.length; at += 4) {
            farthest = Math.max(farthest, distance(corners, Vectors.at(part.points, at)));
        }
        return (farthest + part.pointError + triangle.pointError() + 64 * UNIT) * UP;
    }

    /** The distance to some point of the triangle: the nearest, up to rounding. */
    private static double distance(double[][] corners, double[] point) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            double[] edge = Vectors.minus(corners[(i + 1) % 3], corners[i]);
            double[] next = Vectors.minus(corners[(i + 2) % 3], corners[i]);
            double[] offset = Vectors.minus(point, corners[i]);
            double[] up = Vectors.cross(Vectors.cross(edge, next), edge);
            double rise = within(Vectors.dot(offset, up) / Vectors.dot(next, up), 1);
            least = Math.min(
                    least, Math.min(toRow(offset, edge, 1), toRow(Vectors.plus(offset, -rise, next), edge, 1 - rise)));
        }
        return least;
    }

    private static double toRow(double[] offset, double[] edge, double longest) {
        double share = within(Vectors.dot(offset, edge) / Vectors.dot(edge, edge), longest);
        return Vectors.length(Vectors.plus(offset, -share, edge));
    }

    private static double within(double share, double most) {
        return share > 0 ? Math.min(share, most) : 0;
    }
}
