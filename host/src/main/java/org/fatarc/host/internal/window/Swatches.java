package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JPanel;

/** A few colours to choose with one click, and a chooser for all others. */
@SuppressWarnings("serial")
final class Swatches extends JPanel {
    private static final List<Integer> COLOURS =
            List.of(0x6C9BD2, 0xE0B062, 0x7DB88A, 0xB08FC7, 0x6BBFC4, 0xA9AFB8, 0xE5383B);

    private int current;

    Swatches(IntConsumer chosen) {
        super(new GridLayout(1, 0));
        for (int colour : COLOURS) {
            add(button(String.format(Locale.ROOT, "#%06X", colour), new Dot(colour), () -> chosen.accept(colour)));
        }
        add(button("Another colour", Glyph.MORE.icon(), () -> {
            Color colour = JColorChooser.showDialog(this, "Colour", new Color(current), false);
            if (colour != null) {
                chosen.accept(colour.getRGB());
            }
        }));
    }

    void mark(int colour) {
        current = colour;
        repaint();
    }

    private static JButton button(String tip, Icon icon, Runnable action) {
        JButton button = Widgets.iconButton(Glyph.MORE, tip, action);
        button.setIcon(icon);
        button.setMargin(new Insets(3, 0, 3, 0));
        return button;
    }

    private final class Dot implements Icon {
        private final int colour;

        Dot(int colour) {
            this.colour = colour;
        }

        @Override
        public void paintIcon(Component component, Graphics graphics, int x, int y) {
            Graphics2D g = Widgets.smooth(graphics);
            g.translate(x, y);
            UIScale.scaleGraphics(g);
            g.setColor(new Color(colour));
            Pen pen = new Pen(g, Ink.TEXT.colour()).dot(9, 9, colour == current ? 5.5 : 7);
            if (colour == current) {
                pen.accented().oval(9, 9, 8, 8);
            }
            g.dispose();
        }

        @Override
        public int getIconWidth() {
            return UIScale.scale(18);
        }

        @Override
        public int getIconHeight() {
            return getIconWidth();
        }
    }
}
