package org.fatarc.host.internal.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.util.function.Consumer;
import javax.swing.JPanel;

/** Holds a plugin's component, and keeps what it throws while being laid out or painted from the rest of the window. */
@SuppressWarnings("serial")
final class PanelFrame extends JPanel {
    private final transient Consumer<Throwable> failed;

    PanelFrame(Consumer<Throwable> failed) {
        super(new BorderLayout());
        this.failed = failed;
        // The window then never asks the plugin for its size.
        setPreferredSize(new Dimension());
        setMinimumSize(new Dimension());
    }

    void guard(Runnable step) {
        try {
            step.run();
        } catch (Throwable e) {
            failed.accept(e);
        }
    }

    @Override
    protected boolean isPaintingOrigin() {
        return true;
    }

    @Override
    public boolean isValidateRoot() {
        return true;
    }

    @Override
    protected void paintChildren(Graphics graphics) {
        guard(() -> super.paintChildren(graphics));
    }

    @Override
    protected void validateTree() {
        guard(super::validateTree);
    }
}
