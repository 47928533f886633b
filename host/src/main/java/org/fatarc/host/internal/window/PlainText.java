package org.fatarc.host.internal.window;

import com.formdev.flatlaf.ui.FlatLabelUI;
import com.formdev.flatlaf.ui.FlatMenuItemUI;
import com.formdev.flatlaf.ui.FlatToolTipUI;
import javax.swing.JComponent;
import javax.swing.UIManager;
import javax.swing.plaf.ComponentUI;

/**
 * Swing renders a text that begins with an HTML tag as HTML, and fetches its images. Names come from files, so this is
 * switched off for every label, tool tip and menu item, those of the file chooser included.
 */
public final class PlainText {
    private PlainText() {}

    static void install() {
        UIManager.put("LabelUI", ForLabel.class.getName());
        UIManager.put("ToolTipUI", ForToolTip.class.getName());
        UIManager.put("MenuItemUI", ForMenuItem.class.getName());
    }

    static <C extends JComponent> C in(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    /** Found by Swing through its name. */
    public static final class ForLabel {
        private ForLabel() {}

        public static ComponentUI createUI(JComponent component) {
            return FlatLabelUI.createUI(in(component));
        }
    }

    /** Found by Swing through its name. */
    public static final class ForToolTip {
        private ForToolTip() {}

        public static ComponentUI createUI(JComponent component) {
            return FlatToolTipUI.createUI(in(component));
        }
    }

    /** Found by Swing through its name. */
    public static final class ForMenuItem {
        private ForMenuItem() {}

        public static ComponentUI createUI(JComponent component) {
            return FlatMenuItemUI.createUI(in(component));
        }
    }
}
