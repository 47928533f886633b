package org.fatarc.pictures;

import java.util.Arrays;
import java.util.List;

/**
 * The nearest triangle at each of several samples of every pixel. A picture is mostly done before Java has optimised
 * its code, so the loops over triangles, samples and pixels are plain and allocate nothing.
 */
final class DepthBuffer {
    /** Samples along each side of a pixel. */
    static final int SAMPLES = 2;

    /** Stands for the background among the triangles, which are numbered from 1 through all the skins. */
    static final int NOTHING = 0;

    /** A line on a surface may seem this many pixels behind it, besides the surface's own deviation. */
    private static final double SLACK = 0.7;

    /** A triangle that is steeper is seen edge on, and its slope is rounding noise. */
    private static final double MAX_SLOPE = 1e9;

    /** Triangles whose slopes differ by more may be the sides of a crease or a groove. */
    private static final double LIKE_SLOPES = 0.4;

    private final int columns;
    private final int rows;
    private final int[] nearest;

    /** For each row: only background lies before its start, and from its end on. */
    private final int[] starts;

    private final int[] ends;

    /** For each triangle: the depth of its plane at sample 0, 0, and how that grows by a column and by a row. */
    private final double[] planes;

    private final Skin[] skins;
    private final int[] firstTriangles;
    private final int[] skinOfTriangle;

    DepthBuffer(int width, int height, List<Skin> skins) {
        columns = SAMPLES * width;
        rows = SAMPLES * height;
        this.skins = skins.toArray(new Skin[0]);
        nearest = new int[columns * rows];
        starts = new int[rows];
        ends = new int[rows];
        Arrays.fill(starts, columns);
        firstTriangles = new int[skins.size() + 1];
        firstTriangles[0] = 1;
        for (int s = 0; s < skins.size(); s++) {
            firstTriangles[s + 1] = firstTriangles[s] + skins.get(s).triangleCount();
        }
        skinOfTriangle = new int[firstTriangles[skins.size()]];
        planes = new double[3 * skinOfTriangle.length];
        planes[3 * NOTHING] = Double.POSITIVE_INFINITY;
        for (int s = 0; s < skins.size(); s++) {
            Arrays.fill(skinOfTriangle, firstTriangles[s], firstTriangles[s + 1], s);
            Skin skin = skins.get(s);
            for (int t = 0, count = skin.triangleCount(); t < count; t++) {
                draw(firstTriangles[s] + t, skin, t);
            }
        }
    }

    /** The place on the page of a row or column of samples. */
    static double place(int sample) {
        return (sample + 0.5) / SAMPLES;
    }

    /** The first row or column of samples beyond a place on the page. */
    private static int sampleAfter(double place) {
        return (int) (SAMPLES * place + 0.5);
    }

    private void draw(int number, Skin skin, int triangle) {
        Vec a = skin.corner(triangle, 0);
        Vec b = skin.corner(triangle, 1);
        Vec c = skin.corner(triangle, 2);
        if (setPlane(number, a, b, c)) {
            Vec upper = a.y() < b.y() ? a : b;
            Vec lower = a.y() < b.y() ? b : a;
            Vec top = c.y() < upper.y() ? c : upper;
            Vec bottom = c.y() > lower.y() ? c : lower;
            Vec middle = c.y() < upper.y() ? upper : c.y() > lower.y() ? lower : c;
            drawRows(number, top, middle, top, bottom);
            drawRows(number, middle, bottom, top, bottom);
        }
    }

    /** Tells whether the triangle has any area on the page. */
    private boolean setPlane(int number, Vec a, Vec b, Vec c) {
        double bx = b.x() - a.x();
        double by = b.y() - a.y();
        double bz = b.z() - a.z();
        double cx = c.x() - a.x();
        double cy = c.y() - a.y();
        double cz = c.z() - a.z();
        double area = bx * cy - by * cx;
        double alongX = (bz * cy - by * cz) / area;
        double alongY = (bx * cz - bz * cx) / area;
        planes[3 * number] = a.z() + alongX * (place(0) - a.x()) + alongY * (place(0) - a.y());
        planes[3 * number + 1] = alongX / SAMPLES;
        planes[3 * number + 2] = alongY / SAMPLES;
        return Math.abs(alongX) + Math.abs(alongY) < MAX_SLOPE;
    }

    /**
     * Fills the rows that a short edge crosses, from there to the long edge. Edges always run downwards, so both
     * triangles of an edge find the very same crossings, and leave no crack.
     */
    private void drawRows(int number, Vec from, Vec to, Vec top, Vec bottom) {
        double shortSlope = (to.x() - from.x()) / (to.y() - from.y());
        double longSlope = (bottom.x() - top.x()) / (bottom.y() - top.y());
        int end = Math.min(rows, sampleAfter(to.y()));
        for (int row = Math.max(0, sampleAfter(from.y())); row < end; row++) {
            double y = place(row);
            int here = sampleAfter(from.x() + shortSlope * (y - from.y()));
            int there = sampleAfter(top.x() + longSlope * (y - top.y()));
            fill(number, row, Math.max(0, Math.min(here, there)), Math.min(columns, Math.max(here, there)));
        }
    }

    private void fill(int number, int row, int start, int end) {
        starts[row] = Math.min(starts[row], start);
        ends[row] = Math.max(ends[row], end);
        int[] samples = nearest;
        int at = row * columns;
        int rival = NOTHING;
        double lead = Double.POSITIVE_INFINITY;
        double gain = 0;
        for (int column = start; column < end; column++) {
            int other = samples[at + column];
            if (other != rival) {
                rival = other;
                lead = depth(rival, 0, row) - depth(number, 0, row);
                gain = planes[3 * rival + 1] - planes[3 * number + 1];
            }
            // Of two surfaces that coincide, the first shows, and not a speckle of both.
            if (lead + gain * column > 0.01) {
                samples[at + column] = number;
            }
        }
    }

    int start(int row) {
        return starts[row];
    }

    int end(int row) {
        return ends[row];
    }

    /** The number of the triangle seen at a sample. */
    int triangle(int column, int row) {
        return nearest[row * columns + column];
    }

    /** Whether a square of samples, up to and including its far sides, shows only background or one even surface. */
    boolean isPlain(int left, int top, int side) {
        if (left + side >= columns || top + side >= rows) {
            return false;
        }
        int first = triangle(left, top);
        for (int row = top; row <= top + side; row++) {
            if (!allContinue(first, row * columns + left, side)) {
                return false;
            }
        }
        return true;
    }

    private boolean allContinue(int first, int start, int length) {
        int last = first;
        for (int at = start; at <= start + length; at++) {
            if (nearest[at] != last && !continues(first, nearest[at])) {
                return false;
            }
            last = nearest[at];
        }
        return true;
    }

    /** Whether two triangles belong to one smooth surface, and slope alike. */
    private boolean continues(int a, int b) {
        return a == b
                || (a != NOTHING
                        && b != NOTHING
                        && skinOfTriangle[a] == skinOfTriangle[b]
                        && skins[skinOfTriangle[a]].isSmooth()
                        && Math.abs(planes[3 * a + 1] - planes[3 * b + 1])
                                        + Math.abs(planes[3 * a + 2] - planes[3 * b + 2])
                                < LIKE_SLOPES / SAMPLES);
    }

    /** The number of a triangle's paint, or -1 for the background. */
    int paint(int number) {
        return number == NOTHING ? -1 : skins[skinOfTriangle[number]].paint;
    }

    /** The depth of a triangle's plane at a sample. That of the background is infinite. */
    double depth(int number, int column, int row) {
        return planes[3 * number] + planes[3 * number + 1] * column + planes[3 * number + 2] * row;
    }

    /** The unit normal, on the side of the eye, at a sample that shows a surface. */
    Vec normal(int column, int row) {
        int number = triangle(column, row);
        int skin = skinOfTriangle[number];
        return skins[skin].normal(number - firstTriangles[skin], place(column), place(row));
    }

    /** Whether a point of the page lies behind a surface. Measured along the normal, this holds on steep slopes too. */
    boolean hides(Vec point) {
        int number = triangle((int) (SAMPLES * point.x()), (int) (SAMPLES * point.y()));
        if (number == NOTHING) {
            return false;
        }
        double perColumn = planes[3 * number + 1];
        double perRow = planes[3 * number + 2];
        double behind = point.z()
                - planes[3 * number]
                - SAMPLES * (perColumn * (point.x() - place(0)) + perRow * (point.y() - place(0)));
        double steepness = Math.sqrt(1 + SAMPLES * SAMPLES * (perColumn * perColumn + perRow * perRow));
        return behind > steepness * (SLACK + skins[skinOfTriangle[number]].deviation);
    }
}
