package org.fatarc.api.view;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;

/**
 * Coloured triangles, a line or dots. A figure is only seen: it is not selected, saved or exported.
 *
 * <p>Each factory takes either one colour or one for each vertex, between which it is blended, and throws {@link
 * IllegalArgumentException} for any other number.
 */
public final class Figure {
    private final int cornersEach;
    private final Mesh vertices;
    private final int[] corners;
    private final int[] colours;
    private final double width;

    private Figure(int cornersEach, Mesh vertices, int[] corners, int[] colours, double width) {
        int count = vertices.vertexCount();
        if (colours.length != 1 && colours.length != count) {
            throw new IllegalArgumentException(
                    "a figure of " + count + " vertices takes 1 colour or " + count + ", not " + colours.length);
        }
        this.cornersEach = cornersEach;
        this.vertices = vertices;
        this.corners = corners;
        this.width = width;
        this.colours = Arrays.stream(colours).map(colour -> colour & 0xFFFFFF).toArray();
    }

    /** Triangles, lit so faintly that their colours can be read against a {@link Legend}. */
    public static Figure triangles(Mesh mesh, int... colours) {
        return new Figure(3, mesh, mesh.corners(), colours, 0);
    }

    /** A line 2 pixels wide through one or more points, in order. */
    public static Figure line(List<Point> points, int... colours) {
        int[] ends = IntStream.range(1, points.size())
                .flatMap(i -> IntStream.of(i - 1, i))
                .toArray();
        return new Figure(2, cloud(points), ends, colours, 2);
    }

    /** A dot 7 pixels wide at each of one or more points. */
    public static Figure points(List<Point> points, int... colours) {
        return new Figure(1, cloud(points), IntStream.range(0, points.size()).toArray(), colours, 7);
    }

    /** With a line or dots so many pixels wide, from 1 to 32. It does nothing to triangles. */
    public Figure withWidth(double pixels) {
        if (!(pixels >= 1 && pixels <= 32)) {
            throw new IllegalArgumentException("a width is from 1 to 32 pixels, not " + pixels);
        }
        return new Figure(cornersEach, vertices, corners, colours, pixels);
    }

    private static Mesh cloud(List<Point> points) {
        double[] xyz = points.stream()
                .flatMapToDouble(point -> Arrays.stream(Arrays.copyOf(point.toArray(), 3)))
                .toArray();
        return Mesh.of(xyz, new int[0]);
    }

    /** The number of corners of each part: 1 for dots, 2 for the segments of a line, 3 for triangles. */
    public int cornersEach() {
        return cornersEach;
    }

    /** A copy of the vertex numbers of all the parts, one part after another. */
    public int[] corners() {
        return corners.clone();
    }

    /** Of a line or of dots, in pixels. */
    public double width() {
        return width;
    }

    public int vertexCount() {
        return vertices.vertexCount();
    }

    /** A vertex, always with three coordinates. */
    public Point vertex(int index) {
        return vertices.vertex(index);
    }

    public int colour(int vertex) {
        return colours[colours.length == 1 ? 0 : vertex];
    }
}
