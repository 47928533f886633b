package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.image.BufferedImage;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/** The icons. They are strokes, and so are sharp at any scale and follow the theme. */
enum Glyph {
    NEW,
    OPEN,
    SAVE,
    EXPORT,
    CAMERA,
    UNDO,
    REDO,
    DELETE,
    CLOSE,
    MOVE,
    FIT_ALL,
    FIT_SELECTION,
    ZOOM_BOX,
    ISOMETRIC,
    FRONT,
    TOP,
    RIGHT,
    PERSPECTIVE,
    THEME,
    PLANE,
    SPHERE,
    CYLINDER,
    CONE,
    TORUS,
    SURFACE,
    MESH,
    CURVE,
    RESULT,
    RUN,
    EYE,
    EYE_SHUT,
    WARNING,
    POINT,
    LOOP,
    BOX,
    MORE,
    PREVIOUS,
    NEXT;

    private static final int GRID = 16;

    Icon icon() {
        return new Drawing(this, GRID, null);
    }

    Icon icon(int size) {
        return new Drawing(this, size, null);
    }

    Icon icon(Color colour) {
        return new Drawing(this, GRID, colour);
    }

    /** The application's own icon: an arc in its tube. */
    static BufferedImage logo(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = Widgets.smooth(image.getGraphics());
        g.scale(size / (double) GRID, size / (double) GRID);
        Arc2D arc = new Arc2D.Double(3.5, 3.5, 18, 18, 90, 90, Arc2D.OPEN);
        g.setColor(new Color(0x2F74D0));
        g.setStroke(Widgets.stroke(6));
        g.draw(arc);
        g.setColor(Color.WHITE);
        g.setStroke(Widgets.stroke(1.4));
        g.draw(arc);
        g.dispose();
        return image;
    }

    private Pen draw(Pen pen) {
        return switch (this) {
            case NEW ->
                pen.loop(3.5, 1.5, 9.5, 1.5, 13.5, 5.5, 13.5, 14.5, 3.5, 14.5).line(9.5, 1.5, 9.5, 5.5, 13.5, 5.5);
            case OPEN ->
                pen.line(1.5, 13.5, 1.5, 2.5, 6, 2.5, 7.5, 4.5, 13, 4.5, 13, 7.5)
                        .loop(1.5, 13.5, 4, 7.5, 15, 7.5, 12.5, 13.5);
            case SAVE ->
                pen.loop(2.5, 2.5, 11, 2.5, 13.5, 5, 13.5, 13.5, 2.5, 13.5)
                        .line(5.5, 2.5, 5.5, 5.5, 9.5, 5.5)
                        .line(5, 13.5, 5, 9.5, 11, 9.5, 11, 13.5);
            case EXPORT ->
                pen.line(2.5, 9.5, 2.5, 13.5, 13.5, 13.5, 13.5, 9.5)
                        .accented()
                        .line(8, 10.5, 8, 2)
                        .line(5, 5, 8, 2, 11, 5);
            case CAMERA ->
                pen.loop(1.5, 4.5, 4.5, 4.5, 6, 2.5, 10, 2.5, 11.5, 4.5, 14.5, 4.5, 14.5, 13.5, 1.5, 13.5)
                        .oval(8, 8.7, 2.5, 2.5);
            case UNDO ->
                pen.line(5.5, 2.5, 2.5, 5.5, 5.5, 8.5)
                        .line(2.5, 5.5, 9.5, 5.5)
                        .arc(9.5, 9.5, 4, 4, 90, -180)
                        .line(9.5, 13.5, 6, 13.5);
            case REDO ->
                pen.line(10.5, 2.5, 13.5, 5.5, 10.5, 8.5)
                        .line(13.5, 5.5, 6.5, 5.5)
                        .arc(6.5, 9.5, 4, 4, 90, 180)
                        .line(6.5, 13.5, 10, 13.5);
            case DELETE ->
                pen.line(2.5, 4.5, 13.5, 4.5)
                        .line(4, 4.5, 4.5, 14.5, 11.5, 14.5, 12, 4.5)
                        .line(6, 4.5, 6, 2.5, 10, 2.5, 10, 4.5);
            case CLOSE -> pen.line(4, 4, 12, 12).line(12, 4, 4, 12);
            case MOVE ->
                pen.line(8, 1, 8, 15)
                        .line(1, 8, 15, 8)
                        .line(6, 3, 8, 1, 10, 3)
                        .line(6, 13, 8, 15, 10, 13)
                        .line(3, 6, 1, 8, 3, 10)
                        .line(13, 6, 15, 8, 13, 10);
            case FIT_ALL -> corners(pen).box(5.5, 5.5, 5, 5);
            case FIT_SELECTION -> corners(pen).accented().dot(8, 8, 3);
            case ZOOM_BOX ->
                pen.oval(7, 7, 5.5, 5.5).line(11, 11, 14.5, 14.5).accented().box(4.5, 4.5, 5, 5);
            case ISOMETRIC -> cube(pen);
            case FRONT -> cube(pen).accented().face(2, 4.5, 8, 7.8, 8, 15, 2, 11.5);
            case TOP -> cube(pen).accented().face(8, 1, 14, 4.5, 8, 7.8, 2, 4.5);
            case RIGHT -> cube(pen).accented().face(14, 4.5, 8, 7.8, 8, 15, 14, 11.5);
            case PERSPECTIVE ->
                pen.loop(5, 3.5, 11, 3.5, 15, 12.5, 1, 12.5)
                        .line(8, 3.5, 8, 12.5)
                        .line(3.4, 7.5, 12.6, 7.5);
            case THEME -> pen.arc(8, 8, 6, 6, 90, 270).curve(8, 2, 5, 7, 9, 11, 14, 8);
            case PLANE -> pen.loop(5, 4.5, 15, 4.5, 11, 11.5, 1, 11.5);
            case SPHERE -> pen.oval(8, 8, 6.5, 6.5).arc(8, 8, 6.5, 2.5, 180, 180);
            case CYLINDER ->
                pen.oval(8, 3.5, 5.5, 2)
                        .line(2.5, 3.5, 2.5, 12.5)
                        .line(13.5, 3.5, 13.5, 12.5)
                        .arc(8, 12.5, 5.5, 2, 180, 180);
            case CONE -> pen.line(2.5, 12.3, 8, 1.5, 13.5, 12.3).arc(8, 12.5, 5.5, 2, 180, 180);
            case TORUS -> pen.oval(8, 8, 7, 5).arc(8, 6.8, 3.8, 2.2, 195, 150).arc(8, 9, 2.8, 2, 25, 130);
            case SURFACE ->
                pen.curve(1.5, 4, 6, 0, 10, 7, 14.5, 3)
                        .curve(1.5, 13, 6, 9, 10, 16, 14.5, 12)
                        .line(1.5, 4, 1.5, 13)
                        .line(14.5, 3, 14.5, 12)
                        .line(8, 3.5, 8, 12.5);
            case MESH -> pen.loop(8, 2, 15, 13.5, 1, 13.5).loop(4.5, 7.8, 11.5, 7.8, 8, 13.5);
            case CURVE -> pen.curve(2, 13, 4, -3, 12, 19, 14, 3);
            case RESULT ->
                pen.oval(5.5, 8, 4.5, 4.5)
                        .oval(10.5, 8, 4.5, 4.5)
                        .accented()
                        .dot(8, 4.3, 1.6)
                        .dot(8, 11.7, 1.6);
            case RUN -> pen.accented().loop(4.5, 3, 12.5, 8, 4.5, 13);
            case EYE ->
                pen.curve(1.5, 8, 5, 2.5, 11, 2.5, 14.5, 8, 11, 13.5, 5, 13.5, 1.5, 8)
                        .dot(8, 8, 1.9);
            case EYE_SHUT ->
                pen.curve(1.5, 7, 5, 11.5, 11, 11.5, 14.5, 7)
                        .line(8, 10.5, 8, 13)
                        .line(4.3, 9.5, 3, 11.6)
                        .line(11.7, 9.5, 13, 11.6);
            case WARNING -> pen.loop(8, 2, 15, 14, 1, 14).line(8, 6.5, 8, 9.5).dot(8, 11.7, 0.8);
            case POINT -> pen.dot(8, 8, 3);
            case LOOP -> pen.oval(8, 8, 5.5, 4.5).oval(8, 8, 4.8, 3.8);
            case MORE -> pen.dot(3.5, 8, 1.2).dot(8, 8, 1.2).dot(12.5, 8, 1.2);
            case PREVIOUS -> pen.line(10, 4, 6, 8, 10, 12);
            case NEXT -> pen.line(6, 4, 10, 8, 6, 12);
            case BOX -> pen.box(3.5, 3.5, 9, 9);
        };
    }

    private static Pen corners(Pen pen) {
        return pen.line(1.5, 5, 1.5, 1.5, 5, 1.5)
                .line(11, 1.5, 14.5, 1.5, 14.5, 5)
                .line(14.5, 11, 14.5, 14.5, 11, 14.5)
                .line(5, 14.5, 1.5, 14.5, 1.5, 11);
    }

    private static Pen cube(Pen pen) {
        return pen.loop(8, 1, 14, 4.5, 14, 11.5, 8, 15, 2, 11.5, 2, 4.5)
                .line(2, 4.5, 8, 7.8, 14, 4.5)
                .line(8, 7.8, 8, 15);
    }

    private record Drawing(Glyph glyph, int size, @Nullable Color colour)
            implements Icon, FlatLaf.DisabledIconProvider {
        @Override
        public void paintIcon(Component component, Graphics graphics, int x, int y) {
            Graphics2D g = Widgets.smooth(graphics);
            g.translate(x, y);
            double scale = getIconWidth() / (double) GRID;
            g.scale(scale, scale);
            g.setStroke(Widgets.stroke(1.15));
            g.setColor(colour == null ? Ink.ICON.colour() : colour);
            glyph.draw(new Pen(g, colour == null ? Ink.ACCENT.colour() : colour));
            g.dispose();
        }

        @Override
        public int getIconWidth() {
            return UIScale.scale(size);
        }

        @Override
        public int getIconHeight() {
            return UIScale.scale(size);
        }

        @Override
        public Icon getDisabledIcon() {
            return new Drawing(glyph, size, new Color(0x70888E98, true));
        }
    }
}
