package org.fatarc.host.internal.window;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.LayoutManager;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSeparator;
import javax.swing.JToolBar;
import javax.swing.SwingUtilities;

/** Lays a toolbar out in at most two rows. Buttons that fit in neither go into a menu at the end. */
final class ToolRows implements LayoutManager {
    private static final int MAX_ROWS = 2;

    private final JToolBar tools;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JButton more = Widgets.iconButton(Glyph.MORE, "More commands", this::showRest);

    private ToolRows(JToolBar tools) {
        this.tools = tools;
    }

    static JComponent around(JToolBar tools) {
        ToolRows rows = new ToolRows(tools);
        tools.setLayout(rows);
        // A change of theme gives a toolbar its usual layout back.
        tools.addPropertyChangeListener("UI", event -> tools.setLayout(rows));
        rows.more.setName("more-tools");
        rows.panel.add(tools);
        rows.panel.add(rows.more, BorderLayout.EAST);
        rows.panel.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                tools.revalidate();
            }
        });
        return rows.panel;
    }

    /** A group between separators stays in one row if the next has room for it. */
    private List<List<Component>> rows() {
        Insets margin = tools.getInsets();
        int room = panel.getWidth() == 0
                ? Integer.MAX_VALUE
                : panel.getWidth() - more.getPreferredSize().width - margin.left - margin.right;
        List<Component> all = Arrays.stream(tools.getComponents())
                .filter(Component::isVisible)
                .toList();
        List<List<Component>> rows = new ArrayList<>(List.of(new ArrayList<>()));
        int used = 0;
        for (int i = 0; i < all.size(); i++) {
            Component tool = all.get(i);
            int width = tool.getPreferredSize().width;
            int group = tool instanceof JSeparator && rows.size() < MAX_ROWS
                    ? all.stream()
                            .skip(i + 1L)
                            .takeWhile(next -> !(next instanceof JSeparator))
                            .mapToInt(next -> next.getPreferredSize().width)
                            .sum()
                    : 0;
            if (used > 0 && used + width + (group <= room ? group : 0) > room) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            if (used > 0 || !(tool instanceof JSeparator)) {
                rows.get(rows.size() - 1).add(tool);
                used += width;
            }
        }
        return rows;
    }

    private int rowHeight() {
        return Arrays.stream(tools.getComponents())
                .mapToInt(tool -> tool.getPreferredSize().height)
                .max()
                .orElse(0);
    }

    private void showRest() {
        JPopupMenu menu = new JPopupMenu();
        rows().stream().skip(MAX_ROWS).flatMap(List::stream).forEach(tool -> {
            if (tool instanceof AbstractButton button && button.getAction() != null) {
                menu.add(new JMenuItem(button.getAction()));
            }
        });
        menu.show(more, more.getWidth() - menu.getPreferredSize().width, more.getHeight());
    }

    @Override
    public void layoutContainer(Container parent) {
        List<List<Component>> rows = rows();
        Insets margin = tools.getInsets();
        int height = rowHeight();
        List<Component> leftOut = new ArrayList<>(List.of(tools.getComponents()));
        for (int row = 0; row < Math.min(MAX_ROWS, rows.size()); row++) {
            int x = margin.left;
            for (Component tool : rows.get(row)) {
                int width = tool.getPreferredSize().width;
                tool.setBounds(x, margin.top + row * height, width, height);
                leftOut.remove(tool);
                x += width;
            }
        }
        leftOut.forEach(tool -> tool.setBounds(0, 0, 0, 0));
        if (more.isVisible() != (rows.size() > MAX_ROWS)) {
            SwingUtilities.invokeLater(() -> more.setVisible(rows().size() > MAX_ROWS));
        }
    }

    @Override
    public Dimension preferredLayoutSize(Container parent) {
        Insets margin = tools.getInsets();
        return new Dimension(0, margin.top + Math.min(MAX_ROWS, rows().size()) * rowHeight() + margin.bottom);
    }

    @Override
    public Dimension minimumLayoutSize(Container parent) {
        return preferredLayoutSize(parent);
    }

    @Override
    public void addLayoutComponent(String name, Component tool) {}

    @Override
    public void removeLayoutComponent(Component tool) {}
}
