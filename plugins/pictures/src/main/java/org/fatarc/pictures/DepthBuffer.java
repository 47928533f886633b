package org.fatarc.pictures;

import java.util.Arrays;
import java.util.List;

/** The nearest triangle at each of several samples of every pixel. */
final class DepthBuffer {
    /** Samples along each side of a pixel. */
    static final int SAMPLES = 2;

    /** A line on a surface may seem this many pixels behind it, besides the surface's own deviation. */
    private static final double SLACK = 0.7;

    private final int columns;
    private final int rows;
    private final List<Skin> skins;
    private final float[] depths;

    /** Triangles are numbered through all the skins; -1 is the background. */
    private final int[] nearest;

    private final int[] firstTriangles;
    private final int[] skinOfTriangle;

    DepthBuffer(int width, int height, List<Skin> skins) {
        columns = SAMPLES * width;
        rows = SAMPLES * height;
        this.skins = skins;
        depths = new float[columns * rows];
        nearest = new int[columns * rows];
        Arrays.fill(depths, Float.POSITIVE_INFINITY);
        Arrays.fill(nearest, -1);
        firstTriangles = new int[skins.size()];
        skinOfTriangle = new int[skins.stream().mapToInt(Skin::triangleCount).sum()];
        int number = 0;
        for (int s = 0; s < skins.size(); s++) {
            Skin skin = skins.get(s);
            firstTriangles[s] = number;
            for (int t = 0; t < skin.triangleCount(); t++, number++) {
                skinOfTriangle[number] = s;
                draw(number, skin.corner(t, 0), skin.corner(t, 1), skin.corner(t, 2));
            }
        }
    }

    /** Twice the signed area of a triangle on the page. Swapping a and b gives exactly the negative. */
    static double area(Vec a, Vec b, double x, double y) {
        return (a.x() - x) * (b.y() - y) - (a.y() - y) * (b.x() - x);
    }

    /** The place on the page of a row or column of samples. */
    static double place(int sample) {
        return (sample + 0.5) / SAMPLES;
    }

    private void draw(int number, Vec a, Vec b, Vec c) {
        double whole = area(a, b, c.x(), c.y());
        double perArea = 1 / whole;
        int top = Math.max(0, sample(Math.min(a.y(), Math.min(b.y(), c.y()))));
        int bottom = Math.min(rows - 1, sample(Math.max(a.y(), Math.max(b.y(), c.y()))));
        for (int row = top; whole != 0 && row <= bottom; row++) {
            double y = place(row);
            // Long thin triangles fill little of their box, so each row looks only between the edges.
            double left = Math.min(crossing(a, b, y, 1), Math.min(crossing(b, c, y, 1), crossing(c, a, y, 1)));
            double right = -Math.min(crossing(a, b, y, -1), Math.min(crossing(b, c, y, -1), crossing(c, a, y, -1)));
            int last = Math.min(columns - 1, sample(right));
            for (int column = Math.max(0, sample(left)); column <= last; column++) {
                double x = place(column);
                double shareA = area(b, c, x, y) * perArea;
                double shareB = area(c, a, x, y) * perArea;
                double shareC = area(a, b, x, y) * perArea;
                float depth = (float) (shareA * a.z() + shareB * b.z() + shareC * c.z());
                int at = row * columns + column;
                // Of two surfaces that coincide, the first shows, and not a speckle of both.
                if (shareA >= 0 && shareB >= 0 && shareC >= 0 && depth < depths[at] - 0.01) {
                    depths[at] = depth;
                    nearest[at] = number;
                }
            }
        }
    }

    /** The x at which an edge crosses a row, times a sign; infinite if it does not. */
    private static double crossing(Vec a, Vec b, double y, int sign) {
        double fraction = (y - a.y()) / (b.y() - a.y());
        return fraction >= 0 && fraction <= 1 ? sign * (a.x() + fraction * (b.x() - a.x())) : Double.POSITIVE_INFINITY;
    }

    private static int sample(double place) {
        return (int) Math.floor(SAMPLES * place);
    }

    /** The number of the paint seen at a sample, or -1. */
    int paint(int column, int row) {
        int number = nearest[row * columns + column];
        return number < 0 ? -1 : skins.get(skinOfTriangle[number]).paint;
    }

    /** Infinite on the background. */
    float depth(int column, int row) {
        return depths[row * columns + column];
    }

    /** The normal, on the side of the eye, at a sample that shows a surface. */
    Vec normal(int column, int row) {
        int number = nearest[row * columns + column];
        int skin = skinOfTriangle[number];
        return skins.get(skin).normal(number - firstTriangles[skin], place(column), place(row));
    }

    /** Whether a point of the page lies behind a surface. Measured along the normal, this holds on steep slopes too. */
    boolean hides(Vec point) {
        int number = nearest[sample(point.y()) * columns + sample(point.x())];
        if (number < 0) {
            return false;
        }
        Skin skin = skins.get(skinOfTriangle[number]);
        int triangle = number - firstTriangles[skinOfTriangle[number]];
        return skin.corner(triangle, 0).minus(point).dot(skin.faceNormal(triangle)) > SLACK + skin.deviation;
    }
}
