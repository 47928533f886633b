package org.fatarc.host.internal.viewport;

import java.util.List;

/**
 * An immutable view of the model, in doubles, with z up.
 *
 * <p>View space has its origin at the target, x to the right, y up and z towards the eye, and its unit is the span: the
 * height of what is seen at the target. So at any zoom, and anywhere in the model, what matters has coordinates near 1.
 */
final class Camera {
    /** The eye's z in perspective: the field of view is 30 degrees. */
    static final double EYE = 0.5 / Math.tan(Math.toRadians(15));

    /** A parallel view reaches this many spans before and behind the target. Floats place nothing further to a pixel. */
    static final double PARALLEL_REACH = 1000;

    private static final double NEAREST_SHRINK = 0.01;
    private static final double MARGIN = 1.18;

    /** Below this share of the target's coordinates, a pixel is finer than doubles are. */
    private static final double FINEST_SPAN = 1e-12;

    final Vec target;
    final double span;
    final boolean perspective;
    final int width;
    final int height;
    private final double azimuth;
    private final double elevation;
    private final Vec right;
    private final Vec up;
    private final Vec back;

    private Camera(
            Vec target, double span, double azimuth, double elevation, boolean perspective, int width, int height) {
        this.target = target;
        this.span = limit(span, target);
        this.azimuth = azimuth;
        this.elevation = elevation;
        this.perspective = perspective;
        this.width = Math.max(1, width);
        this.height = Math.max(1, height);
        double level = snap(Math.cos(elevation));
        right = new Vec(-snap(Math.sin(azimuth)), snap(Math.cos(azimuth)), 0);
        back = new Vec(level * right.y(), -level * right.x(), Math.sin(elevation));
        up = back.cross(right);
    }

    static Camera initial(int width, int height) {
        return new Camera(Vec.ZERO, 10, Math.toRadians(-58), Math.toRadians(33), false, width, height);
    }

    /** A standard view looks exactly along an axis. */
    private static double snap(double cosine) {
        return Math.abs(cosine) < 1e-15 ? 0 : cosine;
    }

    private static double limit(double span, Vec target) {
        return Math.min(1e110, Math.max(span, Math.max(1e-110, FINEST_SPAN * target.magnitude())));
    }

    Camera resized(int width, int height) {
        return new Camera(target, span, azimuth, elevation, perspective, width, height);
    }

    Camera withPerspective(boolean on) {
        return new Camera(target, span, azimuth, elevation, on, width, height);
    }

    Camera from(StandardView view) {
        return turned(view.azimuth, view.elevation);
    }

    private Camera turned(double azimuth, double elevation) {
        return new Camera(target, span, azimuth, elevation, perspective, width, height);
    }

    private Camera aimed(Vec target, double span) {
        return new Camera(target, span, azimuth, elevation, perspective, width, height);
    }

    /** A direction of the model along the view's axes, at its own length. */
    Vec turn(Vec direction) {
        return new Vec(direction.dot(right), direction.dot(up), direction.dot(back));
    }

    Vec turnBack(Vec direction) {
        return right.times(direction.x()).plus(direction.y(), up).plus(direction.z(), back);
    }

    Vec toView(Vec point) {
        return turn(point.minus(target)).times(1 / span);
    }

    Vec toModel(Vec view) {
        return target.plus(span, turnBack(view));
    }

    /** From a geometry's floats to view space. The large numbers cancel here, in doubles. */
    Placement toView(Geometry geometry, Placement placement) {
        double factor = geometry.unit / span;
        return Placement.ofAxes(
                turn(placement.direction(Vec.X)).times(factor),
                turn(placement.direction(Vec.Y)).times(factor),
                turn(placement.direction(Vec.Z)).times(factor),
                toView(placement.point(geometry.origin)));
    }

    /** One over the eye's z. */
    double convergence() {
        return perspective ? 1 / EYE : 0;
    }

    /** How many times smaller than at the target things look at a z. */
    double shrink(double z) {
        return 1 - z * convergence();
    }

    double nearestZ() {
        return perspective ? EYE * (1 - NEAREST_SHRINK) : PARALLEL_REACH;
    }

    boolean reaches(double z) {
        return z <= nearestZ() && (perspective || z >= -PARALLEL_REACH);
    }

    /** Pixels from the left, pixels from the top, and z of view space. */
    Vec toScreen(Vec point) {
        Vec view = toView(point);
        double pixels = height / shrink(view.z());
        return new Vec(width / 2.0 + pixels * view.x(), height / 2.0 - pixels * view.y(), view.z());
    }

    /** The point of view space that lies under a pixel at a z. */
    Vec under(double x, double y, double z) {
        double perPixel = shrink(z) / height;
        return new Vec((x - width / 2.0) * perPixel, (height / 2.0 - y) * perPixel, z);
    }

    /** The length of a pixel at a point of the model. */
    double pixelAt(Vec point) {
        return span * shrink(toView(point).z()) / height;
    }

    /** The same picture with the target as deep as a point, about which depth and detail are then best. */
    Camera focusedOn(Vec point) {
        double z = toView(point).z();
        return shrink(z) > 0 ? aimed(toModel(new Vec(0, 0, z)), span * shrink(z)) : this;
    }

    /** The model follows the pointer as on a turntable, and the pivot keeps its place on the screen. */
    Camera orbited(Vec pivot, double dx, double dy) {
        double perPixel = Math.PI / 450;
        double raised = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + dy * perPixel));
        Camera turned = turned(azimuth - dx * perPixel, raised);
        return turned.aimed(pivot.minus(turned.turnBack(turn(pivot.minus(target)))), span);
    }

    /** What is as deep as the target follows the pointer. */
    Camera panned(double dx, double dy) {
        return aimed(toModel(new Vec(-dx / height, dy / height, 0)), span);
    }

    /** Magnifies by a factor, keeping what is under a pixel there. */
    Camera zoomed(double x, double y, double factor) {
        double kept = limit(span / factor, target) / span;
        return aimed(toModel(under(x, y, 0).times(1 - kept)), span * kept);
    }

    /** Fills the view with a rectangle of pixels. */
    Camera framing(double centreX, double centreY, double wide, double tall) {
        return aimed(toModel(under(centreX, centreY, 0)), span * Math.max(wide / width, tall / height));
    }

    /** Shows all the points, from the same direction. A single point is centred at the same zoom. */
    Camera fitted(List<Vec> points) {
        Vec first = points.get(0);
        List<Vec> turned =
                points.stream().map(point -> turn(point.minus(first))).toList();
        Bounds box = Bounds.around(turned.stream()).orElseThrow();
        double depth = box.centre().z();
        // Each side of the view, less the margin, is a plane that is pushed in until it touches a point.
        double aspect = width / (double) height;
        double slope = convergence() / (2 * MARGIN);
        double toRight = reach(turned, new Vec(1, 0, slope * aspect), depth);
        double toLeft = reach(turned, new Vec(-1, 0, slope * aspect), depth);
        double toTop = reach(turned, new Vec(0, 1, slope), depth);
        double toBottom = reach(turned, new Vec(0, -1, slope), depth);
        double needed = MARGIN * Math.max(toTop + toBottom, (toRight + toLeft) / aspect);
        // What is seen end on must still lie within reach, and before the eye.
        needed = Math.max(needed, (box.max().z() - depth) * (perspective ? 1.2 / EYE : 0.1));
        Vec middle = new Vec((toRight - toLeft) / 2, (toTop - toBottom) / 2, depth);
        return aimed(first.plus(turnBack(middle)), needed > 0 ? needed : span);
    }

    private static double reach(List<Vec> points, Vec direction, double depth) {
        return points.stream().mapToDouble(direction::dot).max().orElseThrow() - direction.z() * depth;
    }

    /** The a and b for which clip space has the depth a z + b. The planes move with the zoom and hug the scene. */
    double[] depthMap(Bounds scene) {
        if (perspective) {
            // The far plane is at infinity, less a margin for the rounding of floats.
            double far = 1 - 1e-6;
            return new double[] {-far / EYE, far - 2 * NEAREST_SHRINK};
        }
        double furthest = scene.corners().stream()
                .mapToDouble(corner -> Math.abs(toView(corner).z()))
                .max()
                .orElseThrow();
        return new double[] {-1 / Math.min(PARALLEL_REACH, 2 * furthest + 2), 0};
    }
}
