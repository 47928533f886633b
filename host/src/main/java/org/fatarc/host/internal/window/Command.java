package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;

/** Something to choose in a menu, on the toolbar or by a key. It asks the workspace whether it can be chosen. */
@SuppressWarnings("serial")
final class Command extends AbstractAction {
    private final transient Runnable action;
    private final transient List<Runnable> updates = new ArrayList<>();

    Command(String name, Runnable action) {
        super(name);
        this.action = action;
    }

    /** As {@link KeyStroke} writes it, where "menu" is Ctrl, or Command on a Mac. */
    static KeyStroke stroke(String keys) {
        return KeyStroke.getKeyStroke(keys.replace("menu", SystemInfo.isMacOS ? "meta" : "ctrl"));
    }

    Command key(String keys) {
        putValue(ACCELERATOR_KEY, stroke(keys));
        return this;
    }

    Command glyph(Glyph glyph) {
        putValue(SMALL_ICON, glyph.icon());
        putValue(LARGE_ICON_KEY, glyph.icon(18));
        return this;
    }

    Command when(BooleanSupplier possible) {
        updates.add(() -> setEnabled(possible.getAsBoolean()));
        return this;
    }

    Command checked(BooleanSupplier on) {
        putValue(SELECTED_KEY, false);
        updates.add(() -> putValue(SELECTED_KEY, on.getAsBoolean()));
        return this;
    }

    Command named(Supplier<String> name) {
        updates.add(() -> putValue(NAME, name.get()));
        return this;
    }

    Command tip(Supplier<String> tip) {
        updates.add(() -> putValue(SHORT_DESCRIPTION, tip.get()));
        return this;
    }

    boolean isSwitch() {
        return getValue(SELECTED_KEY) != null;
    }

    /** Its name and its key, for a button that shows neither. */
    String caption() {
        String name = String.valueOf(getValue(NAME)).replace("…", "");
        if (getValue(ACCELERATOR_KEY) instanceof KeyStroke key) {
            String modifiers = InputEvent.getModifiersExText(key.getModifiers());
            return name + "   " + (modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(key.getKeyCode());
        }
        return name;
    }

    void update() {
        updates.forEach(Runnable::run);
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        action.run();
    }
}
