package org.fatarc.pictures;

import java.util.List;
import org.fatarc.core.Point;

/** A parallel three-quarter view with z up, or the plane from above, and a page that just holds what it sees. */
final class Camera {
    static final int MAX_WIDTH = 1600;
    static final int MAX_HEIGHT = 1200;

    private static final int MARGIN = 60;
    private static final double AZIMUTH = Math.toRadians(-58);
    private static final double ELEVATION = Math.toRadians(33);

    private static final Vec RIGHT = new Vec(-StrictMath.sin(AZIMUTH), StrictMath.cos(AZIMUTH), 0);
    private static final Vec AHEAD = new Vec(StrictMath.cos(AZIMUTH), StrictMath.sin(AZIMUTH), 0)
            .times(-StrictMath.cos(ELEVATION))
            .plus(-StrictMath.sin(ELEVATION), new Vec(0, 0, 1));
    private static final Vec DOWN = AHEAD.cross(RIGHT);

    final int width;
    final int height;
    private final boolean planar;
    private final double[] centre;
    private final double size;
    private final double zoom;
    private final Vec shift;

    /** The extent of all that is seen, in units of its size. */
    private double left = Double.POSITIVE_INFINITY;

    private double right = Double.NEGATIVE_INFINITY;
    private double top = Double.POSITIVE_INFINITY;
    private double bottom = Double.NEGATIVE_INFINITY;

    Camera(Figures figures) {
        planar = figures.subjects.planar;
        centre = figures.centre.toArray();
        size = figures.size;
        for (Figures.Sheet sheet : figures.sheets) {
            double[] xyz = sheet.mesh().coordinates();
            for (int at = 0; at < xyz.length; at += 3) {
                include(relative(xyz, at));
            }
        }
        for (List<Point> line : figures.lines()) {
            for (Point point : line) {
                include(relative(point.toArray(), 0));
            }
        }
        double wide = Math.max(1e-3, right - left);
        double tall = Math.max(1e-3, bottom - top);
        zoom = Math.min((MAX_WIDTH - 2 * MARGIN) / wide, (MAX_HEIGHT - 2 * MARGIN) / tall);
        width = (int) Math.max(MAX_WIDTH / 2, Math.round(zoom * wide) + 2 * MARGIN);
        height = (int) Math.max(MAX_HEIGHT / 2, Math.round(zoom * tall) + 2 * MARGIN);
        Vec middle = new Vec(left + right, top + bottom, 0).times(0.5);
        shift = new Vec(width / 2.0, height / 2.0, 0).plus(-zoom, middle);
    }

    private void include(Vec seen) {
        left = seen.x() < left ? seen.x() : left;
        right = seen.x() > right ? seen.x() : right;
        top = seen.y() < top ? seen.y() : top;
        bottom = seen.y() > bottom ? seen.y() : bottom;
    }

    Vec project(Point point) {
        return project(point.toArray(), 0);
    }

    /** The point whose coordinates start at an index. */
    Vec project(double[] xyz, int at) {
        return shift.plus(zoom, relative(xyz, at));
    }

    List<Vec> project(List<Point> points) {
        return points.stream().map(this::project).toList();
    }

    List<List<Vec>> projectLines(List<List<Point>> lines) {
        return lines.stream().map(this::project).toList();
    }

    double pixels(double length) {
        return length / size * zoom;
    }

    /** A direction of the model as seen in the picture. */
    Vec turn(double x, double y, double z) {
        if (planar) {
            return new Vec(x, -y, -z);
        }
        return new Vec(RIGHT.dot(x, y, z), DOWN.dot(x, y, z), AHEAD.dot(x, y, z));
    }

    /** Subtracting first keeps the digits of a model far from the origin. */
    private Vec relative(double[] xyz, int at) {
        return turn((xyz[at] - centre[0]) / size, (xyz[at + 1] - centre[1]) / size, (xyz[at + 2] - centre[2]) / size);
    }
}
