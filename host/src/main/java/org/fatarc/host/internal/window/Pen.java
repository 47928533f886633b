package org.fatarc.host.internal.window;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;

/** Draws an icon's strokes on a grid of 16 by 16. */
record Pen(Graphics2D g, Color accent) {
    Pen line(double... xy) {
        return draw(path(xy));
    }

    Pen loop(double... xy) {
        Path2D path = path(xy);
        path.closePath();
        return draw(path);
    }

    Pen face(double... xy) {
        g.fill(path(xy));
        return this;
    }

    /** A start, and then three points for each cubic piece. */
    Pen curve(double... xy) {
        Path2D path = new Path2D.Double();
        path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 6) {
            path.curveTo(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], xy[i + 4], xy[i + 5]);
        }
        return draw(path);
    }

    Pen oval(double x, double y, double radiusX, double radiusY) {
        return arc(x, y, radiusX, radiusY, 0, 360);
    }

    Pen arc(double x, double y, double radiusX, double radiusY, double from, double degrees) {
        return draw(new Arc2D.Double(x - radiusX, y - radiusY, 2 * radiusX, 2 * radiusY, from, degrees, Arc2D.OPEN));
    }

    Pen box(double x, double y, double width, double height) {
        return draw(new RoundRectangle2D.Double(x, y, width, height, 2, 2));
    }

    Pen dot(double x, double y, double radius) {
        g.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
        return this;
    }

    /** What follows is in the accent colour. */
    Pen accented() {
        g.setColor(accent);
        return this;
    }

    private Pen draw(java.awt.Shape shape) {
        g.draw(shape);
        return this;
    }

    private static Path2D path(double... xy) {
        Path2D path = new Path2D.Double();
        path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            path.lineTo(xy[i], xy[i + 1]);
        }
        return path;
    }
}
