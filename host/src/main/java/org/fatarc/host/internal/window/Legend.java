package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.fatarc.core.Result;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.viewport.ColourScale;

/** Says which bound each colour stands for. */
@SuppressWarnings("serial")
final class Legend extends JComponent {
    private transient ColourScale scale = new ColourScale(0, 0);
    private double tolerance;

    Legend() {
        setName("legend");
        setPreferredSize(Widgets.size(100, 28));
    }

    void show(Result result) {
        scale = ColourScale.ofBounds(result);
        tolerance = result.tolerance();
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        for (int x = 0; x < getWidth(); x++) {
            graphics.setColor(new Color(ColourScale.at(x / (double) getWidth())));
            graphics.fillRect(x, UIScale.scale(2), 1, UIScale.scale(8));
        }
        Graphics2D g = Widgets.smooth(graphics);
        g.setFont(UIManager.getFont("small.font"));
        g.setColor(Ink.MUTED.colour());
        FontMetrics metrics = g.getFontMetrics();
        int baseline = getHeight() - metrics.getDescent();
        String title = "bound of each arc";
        String high = Text.bound(scale.high(), tolerance);
        g.drawString(Text.bound(scale.low(), tolerance), 0, baseline);
        g.drawString(title, (getWidth() - metrics.stringWidth(title)) / 2, baseline);
        g.drawString(high, getWidth() - metrics.stringWidth(high), baseline);
        g.dispose();
    }
}
