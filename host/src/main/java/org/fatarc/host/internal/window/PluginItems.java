package org.fatarc.host.internal.window;

import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.List;

/** A stretch of a menu or toolbar that is filled anew when plugins change. */
final class PluginItems {
    private final Container parent;
    private final int start;
    private final List<Component> items = new ArrayList<>();

    /** The stretch begins after what the parent holds so far. */
    PluginItems(Container parent) {
        this.parent = parent;
        start = parent.getComponentCount();
    }

    void add(Component item) {
        parent.add(item, start + items.size());
        items.add(item);
        parent.revalidate();
    }

    void clear() {
        items.forEach(parent::remove);
        items.clear();
        parent.revalidate();
        parent.repaint();
    }
}
