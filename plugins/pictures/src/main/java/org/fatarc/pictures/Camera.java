package org.fatarc.pictures;

import java.util.DoubleSummaryStatistics;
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
    private final Point centre;
    private final double size;
    private final double zoom;
    private final Vec shift;

    Camera(Figures figures) {
        planar = figures.subjects.planar;
        centre = figures.centre;
        size = figures.size;
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics down = new DoubleSummaryStatistics();
        figures.all().map(this::relative).forEach(point -> {
            across.accept(point.x());
            down.accept(point.y());
        });
        double wide = Math.max(1e-3, across.getMax() - across.getMin());
        double tall = Math.max(1e-3, down.getMax() - down.getMin());
        zoom = Math.min((MAX_WIDTH - 2 * MARGIN) / wide, (MAX_HEIGHT - 2 * MARGIN) / tall);
        width = (int) Math.max(MAX_WIDTH / 2, Math.round(zoom * wide) + 2 * MARGIN);
        height = (int) Math.max(MAX_HEIGHT / 2, Math.round(zoom * tall) + 2 * MARGIN);
        Vec middle = new Vec(across.getMin() + across.getMax(), down.getMin() + down.getMax(), 0).times(0.5);
        shift = new Vec(width / 2.0, height / 2.0, 0).plus(-zoom, middle);
    }

    Vec project(Point point) {
        return shift.plus(zoom, relative(point));
    }

    List<Vec> project(List<Point> points) {
        return points.stream().map(this::project).toList();
    }

    double pixels(double length) {
        return length / size * zoom;
    }

    /** A direction of the model as seen in the picture. */
    Vec turn(double x, double y, double z) {
        if (planar) {
            return new Vec(x, -y, -z);
        }
        Vec direction = new Vec(x, y, z);
        return new Vec(direction.dot(RIGHT), direction.dot(DOWN), direction.dot(AHEAD));
    }

    /** Subtracting first keeps the digits of a model far from the origin. */
    private Vec relative(Point point) {
        return turn((point.x() - centre.x()) / size, (point.y() - centre.y()) / size, (point.z() - centre.z()) / size);
    }
}
