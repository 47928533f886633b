package org.fatarc.host.internal.viewport;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Set;
import org.fatarc.core.Result;
import org.fatarc.host.internal.report.Text;
import org.jspecify.annotations.Nullable;

/** What is painted flat over the picture: the axis triad, the scale, and the marks of the tools. */
final class Overlay {
    private static final int[] AXIS_COLOURS = {0xE0483E, 0x3DA04A, 0x3B7DE8};
    private static final int TRIAD_INSET = 52;
    private static final int TRIAD_ARM = 30;
    private static final int LEAST_ROOM = 30;

    private final Graphics2D g;
    private final Camera camera;
    private final Theme theme;

    Overlay(Graphics2D g, Camera camera, Theme theme) {
        this.g = g;
        this.camera = camera;
        this.theme = theme;
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    void triad() {
        double x = TRIAD_INSET;
        double y = camera.height - TRIAD_INSET;
        g.setFont(g.getFont().deriveFont(Font.BOLD, 10f));
        Handles.AXES.stream()
                .sorted(Comparator.comparingDouble(axis -> camera.turn(axis).z()))
                .forEachOrdered(axis -> {
                    Vec arm = camera.turn(axis).times(TRIAD_ARM);
                    pen(colourOf(axis), 2);
                    g.draw(new Line2D.Double(x, y, x + arm.x(), y - arm.y()));
                    g.fill(disc(x + arm.x(), y - arm.y(), 8));
                    g.setColor(Color.WHITE);
                    centre(String.valueOf("XYZ".charAt(Handles.AXES.indexOf(axis))), x + arm.x(), y - arm.y());
                });
    }

    /** A bar of a round length at the depth of the target, since a close-up gives no other hint of its size. */
    void scale() {
        double pixel = camera.span / camera.height;
        int exponent = (int) Math.floor(Math.log10(120 * pixel));
        double room = 120 * pixel / Math.pow(10, exponent);
        int digit = room >= 5 ? 5 : room >= 2 ? 2 : 1;
        double right = camera.width - 24.5;
        double left = right - 120 * digit / room;
        double y = camera.height - 22.5;
        g.setColor(new Color(0xC0000000 | theme.bottom, true));
        g.fill(new RoundRectangle2D.Double(left - 8, y - 20, right - left + 16, 27, 9, 9));
        pen(Colours.mix(theme.ink, theme.bottom, 0.25), 1);
        Path2D bar = new Path2D.Double();
        bar.moveTo(left, y - 4);
        bar.lineTo(left, y);
        bar.lineTo(right, y);
        bar.lineTo(right, y - 4);
        g.draw(bar);
        g.setFont(g.getFont().deriveFont(Font.PLAIN, 11f));
        String length = Math.abs(exponent) > 3
                ? digit + "e" + exponent
                : BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).toPlainString();
        centre(length, (left + right) / 2, y - 10);
    }

    /** The names of the regions that have room for them, but for those that are written elsewhere. */
    void labels(Scene scene, Set<String> written) {
        g.setFont(g.getFont().deriveFont(Font.PLAIN, 12f));
        g.setColor(new Color(theme.ink));
        for (Scene.Layer layer : scene.layers()) {
            Result result = layer.thing().result();
            Geometry places = layer.geometry();
            for (int i = 0; result != null && layer.role() == Role.REGION_LABELS && i < places.tags.length; i++) {
                Vec place = places.origin.plus(places.unit, places.vertex(i));
                Vec at = camera.toScreen(place);
                double room = places.extents[i] * places.unit / camera.pixelAt(place);
                if (room >= LEAST_ROOM && at.x() > 0 && at.x() < camera.width && at.y() > 0 && at.y() < camera.height) {
                    String label = Text.printable(
                            result.regions().get(places.tags[i]).name().orElse(""));
                    int width = g.getFontMetrics().stringWidth(label);
                    if (width <= room && !written.contains(label)) {
                        g.drawString(label, (float) at.x() - width / 2f, (float) at.y() + 4);
                    }
                }
            }
        }
    }

    void handles(Handles handles, @Nullable Vec active) {
        handles.arrows().forEach(arrow -> {
            Line2D line = arrow.line();
            Path2D head = head(line);
            pen(0xFFFFFF, 5.5);
            g.draw(line);
            g.draw(head);
            pen(arrow.axis().equals(active) ? theme.selection : colourOf(arrow.axis()), 3);
            g.draw(line);
            g.draw(head);
            g.fill(head);
        });
    }

    void pivot(Vec point) {
        Vec at = camera.toScreen(point);
        g.setColor(Color.WHITE);
        g.fill(disc(at.x(), at.y(), 4.5));
        g.setColor(new Color(theme.selection));
        g.fill(disc(at.x(), at.y(), 3));
    }

    void band(Rectangle band) {
        g.setColor(new Color(0x24000000 | theme.selection, true));
        g.fill(band);
        pen(theme.selection, 1.2);
        g.draw(band);
    }

    private static Path2D head(Line2D line) {
        Vec tip = new Vec(line.getX2(), line.getY2(), 0);
        Vec along = tip.minus(new Vec(line.getX1(), line.getY1(), 0)).unit();
        Vec base = tip.plus(-11, along);
        Path2D head = new Path2D.Double();
        head.moveTo(tip.x(), tip.y());
        head.lineTo(base.x() + 4 * along.y(), base.y() - 4 * along.x());
        head.lineTo(base.x() - 4 * along.y(), base.y() + 4 * along.x());
        head.closePath();
        return head;
    }

    private static int colourOf(Vec axis) {
        return AXIS_COLOURS[Handles.AXES.indexOf(axis)];
    }

    static Ellipse2D disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private void pen(int colour, double width) {
        g.setColor(new Color(colour));
        g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    private void centre(String text, double x, double y) {
        Rectangle2D ink =
                g.getFont().createGlyphVector(g.getFontRenderContext(), text).getVisualBounds();
        g.drawString(text, (float) (x - ink.getCenterX()), (float) (y - ink.getCenterY()));
    }
}
