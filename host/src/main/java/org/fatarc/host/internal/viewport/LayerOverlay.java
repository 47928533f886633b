package org.fatarc.host.internal.viewport;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fatarc.api.view.Legend;
import org.fatarc.host.internal.report.Text;

/** The layers' handles and legends, painted flat over the picture. */
final class LayerOverlay {
    private static final int MARGIN = 20;
    private static final int BAR = 220;
    private static final int LEGEND_HEIGHT = 68;

    /** More handles than this go without their labels. */
    private static final int MAX_LABELS = 40;

    private final Graphics2D g;
    private final Theme theme;

    LayerOverlay(Graphics2D g, Theme theme) {
        this.g = g;
        this.theme = theme;
        g.setFont(g.getFont().deriveFont(Font.PLAIN, 11f));
    }

    void legends(List<Legend> legends) {
        for (int i = 0; i < legends.size(); i++) {
            legend(legends.get(i), MARGIN + i * LEGEND_HEIGHT);
        }
    }

    private void legend(Legend legend, int top) {
        String title = Text.printable(legend.title());
        int width = Math.max(BAR, g.getFontMetrics().stringWidth(title));
        paper();
        g.fill(new RoundRectangle2D.Double(MARGIN - 8, top - 8, width + 16, LEGEND_HEIGHT - 8, 9, 9));
        int count = legend.colours().size();
        for (int x = 0; x < width; x++) {
            g.setColor(new Color(legend.colours().get((int) ((x + 0.5) * count / width))));
            g.fillRect(MARGIN + x, top + 17, 1, 12);
        }
        g.setColor(new Color(theme.ink));
        g.drawString(title, MARGIN, top + 10);
        int last = legend.labels().size() - 1;
        for (int i = 0; i <= last; i++) {
            String label = Text.printable(legend.labels().get(i));
            float share = last == 0 ? 0.5f : i / (float) last;
            float anchor = share == 0 || share == 1 ? share : 0.5f;
            g.drawString(
                    label, MARGIN + share * width - anchor * g.getFontMetrics().stringWidth(label), top + 43f);
        }
    }

    /** The labels that are written beside these handles. */
    static Set<String> labelsOf(List<Grips.Knob> knobs) {
        return knobs.size() > MAX_LABELS
                ? Set.of()
                : knobs.stream()
                        .map(knob -> Text.printable(knob.grip().handle().label()))
                        .collect(Collectors.toSet());
    }

    void knobs(List<Grips.Knob> knobs) {
        for (Grips.Knob knob : knobs) {
            String label = Text.printable(knob.grip().handle().label());
            Vec at = knob.at();
            Dial dial = knob.dial();
            if (dial != null) {
                dial(dial.centre(), at, label);
            } else if (knobs.size() <= MAX_LABELS) {
                g.setColor(new Color(theme.ink));
                g.drawString(label, (float) at.x() + 11, (float) at.y() + 4);
            }
            double radius = knobs.size() <= MAX_LABELS ? 6.5 : 3;
            g.setColor(Color.WHITE);
            g.fill(Overlay.disc(at.x(), at.y(), radius + 1.5));
            g.setColor(new Color(theme.selection));
            g.fill(Overlay.disc(at.x(), at.y(), radius));
        }
    }

    private void dial(Vec centre, Vec knob, String label) {
        paper();
        g.fill(Overlay.disc(centre.x(), centre.y(), 2 * Dial.RING));
        g.setColor(new Color(0x28000000 | theme.selection, true));
        g.fill(Overlay.disc(centre.x(), centre.y(), Dial.RING));
        g.setColor(new Color(Colours.mix(theme.ink, theme.bottom, 0.6)));
        g.setStroke(new BasicStroke(1));
        g.draw(Overlay.disc(centre.x(), centre.y(), Dial.RING));
        g.setColor(new Color(theme.ink));
        g.drawString(label, (float) centre.x() - g.getFontMetrics().stringWidth(label) / 2f, (float)
                (centre.y() + 1.6 * Dial.RING));
        g.setColor(new Color(theme.selection));
        g.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(new Line2D.Double(centre.x(), centre.y(), knob.x(), knob.y()));
    }

    private void paper() {
        g.setColor(new Color(0xC0000000 | theme.bottom, true));
    }
}
