package org.fatarc.formats.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Space;

/** Geometry as DXF entities, after a rotation into the drawing's axes. */
final class DxfEntities {
    /** An arc that turns less has a radius that no program could use, and is straight but for rounding. */
    private static final double STRAIGHT = 1e-12;

    /** A little under what a line of the file may hold. */
    private static final int MAX_TEXT = 2000;

    private final DxfFile file;
    private final Transform rotation;

    DxfEntities(DxfFile file, Transform rotation) {
        this.file = file;
        this.rotation = rotation;
    }

    private Vector3D at(Point point) {
        return new Vector3D(rotation.apply(Point.of(Space.xyz(point))).toArray());
    }

    /** The stretches of a curve that lies at one height: a circle, or one polyline. */
    void flat(List<ArcCurve> stretches, DxfFile.Layer layer) {
        ArcCurve first = stretches.get(0);
        if (stretches.size() == 1 && isCircle(first)) {
            circle(first, Vector3D.PLUS_K, layer);
            return;
        }
        polyline(stretches.stream().flatMap(stretch -> stretch.arcs().stream()).toList(), layer);
    }

    void polyline(List<FatArc> arcs, DxfFile.Layer layer) {
        List<double[]> vertices = new ArrayList<>();
        for (FatArc arc : arcs) {
            // A bulge grows without limit as an arc closes.
            int pieces = arc.turn() > 1.01 * Math.PI ? 2 : 1;
            double bulge = arc.turn() < STRAIGHT
                    ? 0
                    : Math.copySign(
                            StrictMath.tan(arc.turn() / pieces / 4), axis(arc).getZ());
            for (int i = 0; i < pieces; i++) {
                Vector3D start = at(arc.pointAt(i / (double) pieces));
                vertices.add(new double[] {start.getX(), start.getY(), bulge});
            }
        }
        Point end = arcs.get(arcs.size() - 1).end();
        boolean closed = end.equals(arcs.get(0).start());
        if (!closed) {
            vertices.add(new double[] {at(end).getX(), at(end).getY(), 0});
        }
        file.entity("LWPOLYLINE", layer, "AcDbPolyline").number(90, vertices.size());
        file.number(70, closed ? 1 : 0).number(38, at(end).getZ());
        for (double[] vertex : vertices) {
            file.point(10, vertex[0], vertex[1]);
            if (vertex[2] != 0) {
                file.number(42, vertex[2]);
            }
        }
    }

    /** One stretch of a curve in space: a line, a circle, an arc or a spline. */
    void inSpace(ArcCurve stretch, double tolerance, DxfFile.Layer layer) {
        FatArc arc = stretch.arcs().get(0);
        if (isCircle(stretch)) {
            circle(stretch, axis(arc).normalize(), layer);
        } else if (stretch.arcs().size() > 1) {
            spline(stretch.spline(tolerance), layer);
        } else if (arc.turn() < STRAIGHT) {
            line(arc.start(), arc.end(), layer);
        } else {
            arc(arc, layer);
        }
    }

    private static boolean isCircle(ArcCurve stretch) {
        return stretch.isClosed() && stretch.arcs().size() == 2;
    }

    /** A normal about which the arc runs counter-clockwise. */
    private Vector3D axis(FatArc arc) {
        Vector3D mid = at(arc.mid());
        return mid.subtract(at(arc.start())).crossProduct(at(arc.end()).subtract(mid));
    }

    private void circle(ArcCurve halves, Vector3D normal, DxfFile.Layer layer) {
        Vector3D start = at(halves.arcs().get(0).start());
        Vector3D opposite = at(halves.arcs().get(0).end());
        round("CIRCLE", new Vector3D(0.5, start, 0.5, opposite), start.distance(opposite) / 2, normal, layer);
    }

    private void arc(FatArc arc, DxfFile.Layer layer) {
        Vector3D normal = axis(arc).normalize();
        Vector3D start = at(arc.start());
        Vector3D end = at(arc.end());
        Vector3D inward = normal.crossProduct(end.subtract(start));
        Vector3D centre = new Vector3D(0.5, start, 0.5, end, 0.5 / StrictMath.tan(arc.turn() / 2), inward);
        round("ARC", centre, centre.distance(start), normal, layer);
        file.group(100, "AcDbArc");
        file.number(50, degrees(start.subtract(centre), normal)).number(51, degrees(end.subtract(centre), normal));
    }

    private void round(String type, Vector3D centre, double radius, Vector3D normal, DxfFile.Layer layer) {
        file.entity(type, layer, "AcDbCircle").point(10, own(centre, normal)).number(40, radius);
        file.point(210, normal.toArray());
    }

    private static double degrees(Vector3D radius, Vector3D normal) {
        double[] own = own(radius, normal);
        double degrees = Math.toDegrees(StrictMath.atan2(own[1], own[0]));
        return degrees < 0 ? degrees + 360 : degrees;
    }

    /** Coordinates on the axes that DXF's arbitrary axis algorithm gives a normal. */
    private static double[] own(Vector3D vector, Vector3D normal) {
        boolean nearZ = Math.max(Math.abs(normal.getX()), Math.abs(normal.getY())) < 1.0 / 64;
        Vector3D x =
                (nearZ ? Vector3D.PLUS_J : Vector3D.PLUS_K).crossProduct(normal).normalize();
        return new double[] {vector.dotProduct(x), vector.dotProduct(normal.crossProduct(x)), vector.dotProduct(normal)
        };
    }

    void spline(NurbsCurve curve, DxfFile.Layer layer) {
        double[] knots = curve.knots().toArray();
        int count = curve.knots().count();
        file.entity("SPLINE", layer, "AcDbSpline").number(70, curve.isRational() ? 4 : 0);
        file.number(71, curve.knots().degree())
                .number(72, knots.length)
                .number(73, count)
                .number(74, 0);
        Arrays.stream(knots).forEach(knot -> file.number(40, knot));
        for (int i = 0; curve.isRational() && i < count; i++) {
            file.number(41, curve.weight(i));
        }
        IntStream.range(0, count)
                .forEach(i -> file.point(10, at(curve.controlPoint(i)).toArray()));
    }

    void point(Point point, DxfFile.Layer layer) {
        file.entity("POINT", layer, "AcDbPoint").point(10, at(point).toArray());
    }

    /** One line of text, centred on a point. */
    void text(String text, Point middle, double height, DxfFile.Layer layer) {
        double[] place = at(middle).toArray();
        file.entity("TEXT", layer, "AcDbText")
                .point(10, place)
                .number(40, height)
                .group(1, literal(text));
        file.number(72, 1).point(11, place).group(100, "AcDbText").number(73, 2);
    }

    /** Two percent signs, a caret and a backslash start control codes, and the file's code page holds few letters. */
    private static String literal(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
        boolean codes = line.contains("%%");
        StringBuilder literal = new StringBuilder();
        for (int i = 0;
                i < line.length() && (literal.length() < MAX_TEXT || Character.isLowSurrogate(line.charAt(i)));
                i++) {
            char letter = line.charAt(i);
            if (letter > '~' || letter == '\\') {
                literal.append(String.format(Locale.ROOT, "\\U+%04X", (int) letter));
            } else {
                literal.append(letter).append(letter == '^' ? " " : letter == '%' && codes ? "%%" : "");
            }
        }
        return literal.toString();
    }

    private void line(Point start, Point end, DxfFile.Layer layer) {
        file.entity("LINE", layer, "AcDbLine").point(10, at(start).toArray()).point(11, at(end).toArray());
    }

    /** The edges of a box, and its middle in case it is too small to see. */
    void box(Box box, DxfFile.Layer layer) {
        List<Point> corners = Space.corners(box).stream().distinct().toList();
        for (int i = 0; i < corners.size(); i++) {
            Point corner = corners.get(i);
            for (Point other : corners.subList(0, i)) {
                if (IntStream.range(0, corner.dimension())
                                .filter(axis -> corner.get(axis) != other.get(axis))
                                .count()
                        == 1) {
                    line(other, corner, layer);
                }
            }
        }
        point(FatArc.bridge(box.min(), box.max()).mid(), layer);
    }
}
