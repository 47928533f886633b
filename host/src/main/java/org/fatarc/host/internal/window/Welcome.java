package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.fatarc.host.internal.report.Text;

/** What an empty window shows in place of the view: ways to begin. */
final class Welcome {
    private static final int MAX_RECENT = 4;

    private final JPanel panel = new JPanel(new GridBagLayout());
    private final JPanel column = new JPanel(new GridBagLayout());
    private final Filing filing;

    Welcome(Filing filing) {
        this.filing = filing;
        panel.setName("welcome");
        panel.putClientProperty(FlatClientProperties.STYLE, "background: $Fatarc.paper");
        column.setOpaque(false);
        panel.add(column);
        filing.onRecentChange(this::fill);
        fill();
    }

    JComponent component() {
        return panel;
    }

    private void fill() {
        column.removeAll();
        JLabel title = new JLabel("Fatarc");
        title.putClientProperty(FlatClientProperties.STYLE_CLASS, "h0");
        add(title, 0);
        add(Widgets.muted("Surface intersection with a proven error bound"), 2);
        add(card(Glyph.OPEN, "Open files", "Or drop them anywhere in this window", filing::chooseAndOpen), 20);
        add(Widgets.heading("Examples"), 18);
        Example.ALL.forEach(example ->
                add(card(example.glyph(), example.title(), example.description(), () -> filing.open(example)), 6));
        if (!filing.recent().isEmpty()) {
            add(Widgets.heading("Recent"), 18);
        }
        filing.recent().stream().limit(MAX_RECENT).forEach(file -> add(link(file), 2));
        column.revalidate();
    }

    private void add(JComponent row, int gap) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = 0;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets.top = UIScale.scale(gap);
        column.add(row, cell);
    }

    private static JButton card(Glyph glyph, String title, String description, Runnable action) {
        JPanel text = new JPanel(new GridLayout(2, 1));
        text.setOpaque(false);
        text.add(Widgets.heading(title));
        text.add(Widgets.muted(description));
        JButton card = Widgets.button("", action);
        card.setName(title);
        card.getAccessibleContext().setAccessibleName(title);
        card.putClientProperty(
                FlatClientProperties.STYLE,
                "arc: 12; margin: 8,14,8,14; background: $Panel.background; borderColor: $Fatarc.gutter");
        card.setLayout(new BorderLayout(UIScale.scale(14), 0));
        card.add(new JLabel(glyph.icon(26)), BorderLayout.WEST);
        card.add(text);
        card.setPreferredSize(Widgets.size(380, 54));
        card.setMinimumSize(Widgets.size(300, 50));
        return card;
    }

    private JButton link(Path file) {
        JButton link = PlainText.in(Widgets.button("", () -> filing.open(List.of(file.toString()))));
        link.setText(Text.printable(String.valueOf(file.getFileName())));
        link.setToolTipText(Text.printable(file.toString()));
        link.setHorizontalAlignment(JButton.LEADING);
        link.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_BORDERLESS);
        link.setPreferredSize(Widgets.size(300, 26));
        return Ink.ACCENT.on(link);
    }
}
