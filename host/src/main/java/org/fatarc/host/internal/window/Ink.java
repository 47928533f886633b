package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import javax.swing.JComponent;
import javax.swing.UIManager;

/** A colour by its meaning, in whichever theme is in force. */
enum Ink {
    TEXT("Label.foreground"),
    MUTED("Fatarc.muted"),
    ICON("Fatarc.icon"),
    ACCENT("Fatarc.accent"),
    GOOD("Fatarc.good"),
    WARNING("Fatarc.warning"),
    ERROR("Fatarc.error"),
    UNRESOLVED("Fatarc.unresolved"),
    PAPER("Fatarc.paper"),
    HOVER("Fatarc.hover");

    private final String key;

    Ink(String key) {
        this.key = key;
    }

    Color colour() {
        return UIManager.getColor(key);
    }

    /** Colours a component's text, now and after a change of theme. */
    <C extends JComponent> C on(C component) {
        component.putClientProperty(FlatClientProperties.STYLE, "foreground: $" + key);
        return component;
    }
}
