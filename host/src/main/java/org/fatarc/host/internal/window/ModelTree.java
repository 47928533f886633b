package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import javax.swing.text.Position;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreeCellRenderer;
import javax.swing.tree.TreePath;
import org.fatarc.host.internal.document.Content;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.report.Text;
import org.jspecify.annotations.Nullable;

/** The document's items, each with an eye that hides it. Its selection is the workspace's. */
@SuppressWarnings("serial")
final class ModelTree extends JTree {
    private static final int EYE_WIDTH = 30;

    private final transient Workspace workspace;
    private final transient Map<ItemId, TreePath> paths = new HashMap<>();
    private transient List<ItemId> listed = List.of();
    private transient List<ItemId> marked = List.of();
    private transient Consumer<MouseEvent> contextMenu = event -> {};
    private boolean updating;

    ModelTree(Workspace workspace, Runnable opened) {
        super(new DefaultMutableTreeNode());
        this.workspace = workspace;
        setName("tree");
        setRootVisible(false);
        setShowsRootHandles(true);
        setToggleClickCount(0);
        setLargeModel(true);
        setCellRenderer(new Row());
        // These keys are the menus'.
        List.of("SPACE", "F2", "ctrl A", "meta A")
                .forEach(key -> getInputMap().put(KeyStroke.getKeyStroke(key), "none"));
        addTreeSelectionListener(event -> tellSelection());
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                workspace.hover(itemAt(event));
            }

            @Override
            public void mouseExited(MouseEvent event) {
                workspace.hover(Optional.empty());
            }

            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2 && itemAt(event).isPresent() && !isOnEye(event)) {
                    opened.run();
                }
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        workspace.onChange(this::update);
        workspace.onHover(this::repaint);
    }

    void onContextMenu(Consumer<MouseEvent> show) {
        contextMenu = show;
    }

    /** Typing does not search, since letters are shortcuts. */
    @Override
    public @Nullable TreePath getNextMatch(String prefix, int startingRow, Position.Bias bias) {
        return null;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
        Optional<ItemId> item = itemAt(event);
        boolean pressed = event.getID() == MouseEvent.MOUSE_PRESSED;
        if (event.isPopupTrigger()) {
            item.filter(id -> !workspace.selection().contains(id)).ifPresent(id -> workspace.select(List.of(id)));
            contextMenu.accept(event);
        } else if (pressed && item.isEmpty()) {
            requestFocusInWindow();
            workspace.select(List.of());
        } else if (pressed && isOnEye(event)) {
            Editing.toggleVisible(workspace, List.of(item.get()));
        } else {
            super.processMouseEvent(event);
        }
    }

    private boolean isOnEye(MouseEvent event) {
        return event.getX() >= getWidth() - UIScale.scale(EYE_WIDTH);
    }

    private Optional<ItemId> itemAt(MouseEvent event) {
        TreePath path = getClosestPathForLocation(event.getX(), event.getY());
        return path != null && event.getY() < getPathBounds(path).getMaxY()
                ? Optional.of(idOf(path))
                : Optional.empty();
    }

    private static ItemId idOf(TreePath path) {
        return (ItemId) ((DefaultMutableTreeNode) path.getLastPathComponent()).getUserObject();
    }

    /** The tree knows what is selected, and the workspace in which order. */
    private void tellSelection() {
        if (!updating) {
            marked = Arrays.stream(getSelectionModel().getSelectionPaths())
                    .map(ModelTree::idOf)
                    .toList();
            Set<ItemId> ordered = new LinkedHashSet<>(workspace.selection());
            ordered.retainAll(Set.copyOf(marked));
            ordered.addAll(marked);
            workspace.select(ordered);
        }
    }

    private void update() {
        updating = true;
        List<ItemId> ids = workspace.state().items().stream().map(Item::id).toList();
        if (!ids.equals(listed)) {
            listed = ids;
            marked = List.of();
            rebuild();
        }
        if (!Set.copyOf(marked).equals(Set.copyOf(workspace.selection()))) {
            marked = workspace.selection();
            setSelectionPaths(marked.stream().map(paths::get).toArray(TreePath[]::new));
            scrollPathToVisible(getLeadSelectionPath());
        }
        updating = false;
        repaint();
    }

    private void rebuild() {
        DocumentState state = workspace.state();
        List<ItemId> expanded = new ArrayList<>(
                paths.keySet().stream().filter(id -> isExpanded(paths.get(id))).toList());
        // A new file opens as far as its first choice of parts.
        for (Item item : state.roots()) {
            Item open = item;
            while (!paths.containsKey(item.id()) && holdsGroups(open)) {
                expanded.add(open.id());
                if (state.members(open.id()).size() > 1) {
                    break;
                }
                open = state.members(open.id()).get(0);
            }
        }
        paths.clear();
        DefaultMutableTreeNode root = new DefaultMutableTreeNode();
        state.roots().forEach(item -> attach(new TreePath(root), item));
        setModel(new DefaultTreeModel(root));
        expanded.stream().filter(paths::containsKey).forEach(id -> expandPath(paths.get(id)));
    }

    private boolean holdsGroups(Item item) {
        return workspace.state().members(item.id()).stream()
                .anyMatch(member -> member.content() instanceof Content.Group);
    }

    private void attach(TreePath parent, Item item) {
        DefaultMutableTreeNode node = new DefaultMutableTreeNode(item.id());
        ((DefaultMutableTreeNode) parent.getLastPathComponent()).add(node);
        TreePath path = parent.pathByAddingChild(node);
        paths.put(item.id(), path);
        if (!workspace.state().isLone(item.id())) {
            workspace.state().members(item.id()).forEach(member -> attach(path, member));
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D g = Widgets.smooth(graphics);
        Rectangle clip = g.getClipBounds();
        int last = getClosestRowForLocation(0, clip.y + clip.height);
        for (int row = Math.max(0, getClosestRowForLocation(0, clip.y)); row <= last; row++) {
            Rectangle bounds = getRowBounds(row);
            workspace.state().find(idOf(getPathForRow(row))).ifPresent(item -> paintRow(g, item, bounds));
        }
        g.dispose();
    }

    /** The text is drawn here, where the room for it is known. */
    private void paintRow(Graphics2D g, Item item, Rectangle row) {
        boolean hovered = workspace.hovered().equals(Optional.of(item.id()));
        boolean shown = workspace.state().isShown(item.id());
        int gap = UIScale.scale(4);
        int right = getWidth() - UIScale.scale(EYE_WIDTH);
        if (hovered) {
            g.setColor(Ink.HOVER.colour());
            g.fillRoundRect(gap, row.y, getWidth() - 2 * gap, row.height, gap + 2, gap + 2);
        }
        Icon eye = (item.style().visible() ? Glyph.EYE : Glyph.EYE_SHUT).icon(Ink.MUTED.colour());
        eye.paintIcon(this, g, right + gap, row.y + (row.height - eye.getIconHeight()) / 2);
        FontMetrics metrics = g.getFontMetrics();
        int x = row.x + UIScale.scale(23);
        int baseline = row.y + (row.height - metrics.getHeight()) / 2 + metrics.getAscent();
        String name = BasicGraphicsUtils.getClippedString(this, metrics, Text.printable(item.name()), right - x);
        g.setColor((shown ? Ink.TEXT : Ink.MUTED).colour());
        g.drawString(name, x, baseline);
        x += metrics.stringWidth(name) + 2 * gap;
        Caption caption = Caption.of(workspace, item);
        if (right - x > UIScale.scale(24)) {
            g.setColor(caption.ink().colour());
            g.drawString(BasicGraphicsUtils.getClippedString(this, metrics, caption.text(), right - x), x, baseline);
        }
    }

    private final class Row implements TreeCellRenderer {
        private final JLabel label = new JLabel();

        @Override
        public Component getTreeCellRendererComponent(
                JTree tree, Object node, boolean selected, boolean expanded, boolean leaf, int row, boolean focused) {
            if (((DefaultMutableTreeNode) node).getUserObject() instanceof ItemId id) {
                workspace.state().find(id).ifPresent(item -> {
                    label.setIcon(Caption.of(workspace, item).icon());
                    label.getAccessibleContext().setAccessibleName(item.name());
                });
            }
            return label;
        }
    }
}
