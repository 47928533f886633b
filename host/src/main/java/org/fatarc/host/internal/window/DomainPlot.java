package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.fatarc.core.Knots;
import org.fatarc.host.internal.report.Text;

/** The (u,v) view of one surface: its knot lines, its loops and its curves. Clicking a curve chooses it. */
@SuppressWarnings("serial")
final class DomainPlot extends JComponent {
    private static final int REACH = 5;

    private final transient SurfaceDomain domain;
    private final transient IntFunction<Color> colours;
    private final Path2D region;
    private final int chosen;

    DomainPlot(SurfaceDomain domain, IntFunction<Color> colours, int chosen, IntConsumer choose) {
        this.domain = domain;
        this.colours = colours;
        this.chosen = chosen;
        region = domain.region();
        setName("domain " + domain.name());

        setToolTipText("");
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                curveAt(event.getX(), event.getY()).ifPresent(choose::accept);
            }
        });
    }

    @Override
    public String getToolTipText(MouseEvent event) {
        Rectangle frame = frame();
        if (!frame.contains(event.getPoint())) {
            return domain.name();
        }
        return "u " + parameter(domain.surface().knotsU(), (event.getX() - frame.x) / frame.getWidth()) + ", v "
                + parameter(domain.surface().knotsV(), (frame.getMaxY() - event.getY()) / frame.getHeight());
    }

    private static String parameter(Knots knots, double share) {
        return Widgets.brief(knots.start() + share * (knots.end() - knots.start()));
    }

    private Rectangle frame() {
        int left = UIScale.scale(13);
        int top = UIScale.scale(20);
        return new Rectangle(left, top, getWidth() - left - 2, getHeight() - top - UIScale.scale(18));
    }

    private java.awt.Shape onScreen(Path2D curve) {
        Rectangle frame = frame();
        return curve.createTransformedShape(
                new AffineTransform(frame.getWidth(), 0, 0, -frame.getHeight(), frame.x, frame.getMaxY()));
    }

    private Optional<Integer> curveAt(int x, int y) {
        BasicStroke reach = Widgets.stroke(UIScale.scale(2 * REACH));
        return domain.curves().entrySet().stream()
                .filter(curve ->
                        reach.createStrokedShape(onScreen(curve.getValue())).contains(x, y))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = Widgets.smooth(graphics);
        Rectangle frame = frame();
        g.setColor(Ink.PAPER.colour());
        g.fill(frame);
        paintKnotLines(g, frame);
        paintLabels(g, frame);
        g.setColor(new Color(0x406C9BD2, true));
        g.fill(onScreen(region));
        g.setColor(Ink.MUTED.colour());
        g.draw(onScreen(region));
        domain.curves().forEach((index, curve) -> {
            g.setColor(colours.apply(index));
            g.setStroke(Widgets.stroke(UIScale.scale(index == chosen ? 3.2f : 1.5f)));
            g.draw(onScreen(curve));
        });
        g.dispose();
    }

    private void paintKnotLines(Graphics2D g, Rectangle frame) {
        g.setColor(new Color(0x48888E98, true));
        for (double u : domain.surface().knotsU().breakpoints()) {
            int x = frame.x
                    + (int) Math.round(
                            frame.width * SurfaceDomain.share(domain.surface().knotsU(), u));
            g.fillRect(x, frame.y, 1, frame.height);
        }
        for (double v : domain.surface().knotsV().breakpoints()) {
            int y = frame.y
                    + frame.height
                    - (int) Math.round(
                            frame.height * SurfaceDomain.share(domain.surface().knotsV(), v));
            g.fillRect(frame.x, y, frame.width, 1);
        }
    }

    private void paintLabels(Graphics2D g, Rectangle frame) {
        Font font = UIManager.getFont("Label.font");
        g.setFont(font);
        g.setColor(Ink.TEXT.colour());
        g.drawString(Text.printable(domain.name()), frame.x, frame.y - UIScale.scale(6));
        g.setFont(font.deriveFont(font.getSize2D() * 0.8f));
        g.setColor(Ink.MUTED.colour());
        paintAxis(g, "u", domain.surface().knotsU(), frame.x, frame.y + frame.height + UIScale.scale(12), frame.width);
        Graphics2D upright = (Graphics2D) g.create();
        upright.translate(frame.x - UIScale.scale(4), frame.y + frame.height);
        upright.rotate(-Math.PI / 2);
        paintAxis(upright, "v", domain.surface().knotsV(), 0, 0, frame.height);
        upright.dispose();
    }

    private static void paintAxis(Graphics2D g, String name, Knots knots, int x, int y, int length) {
        String end = Widgets.brief(knots.end());
        g.drawString(Widgets.brief(knots.start()), x, y);
        g.drawString(name, x + (length - g.getFontMetrics().stringWidth(name)) / 2, y);
        g.drawString(end, x + length - g.getFontMetrics().stringWidth(end), y);
    }
}
