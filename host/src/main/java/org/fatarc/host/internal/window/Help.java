package org.fatarc.host.internal.window;

import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.viewport.Navigation;

/** The pages of the Help menu. */
final class Help {
    private Help() {}

    static JComponent controls(Navigation navigation) {
        Form form = new Form();
        form.heading("Camera (" + navigation.label() + " preset)");
        for (String gesture : navigation.hint().split(" {3}", -1)) {
            String[] parts = gesture.split(": ", 2);
            form.row(parts[0], new JLabel(parts[parts.length - 1]));
        }
        form.row("Views", new JLabel("0 to 6; A fits all, F the selection; P for perspective"));
        form.heading("Selecting");
        form.row("Click", new JLabel("a shape, or a curve to see its numbers"));
        form.row("Shift + click", new JLabel("one more; the order is that of an operation's inputs"));
        form.row("Double-click", new JLabel("in the view, a whole file; in a list, zoom to it"));
        form.row("Space", new JLabel("hide or show"));
        form.row("Esc", new JLabel("close the form, cancel the work, or select nothing"));
        form.heading("Moving");
        form.row("M", new JLabel("drag the selected shapes, and results follow"));
        form.row("X, Y, Z", new JLabel("while dragging, keep to that axis"));
        return form;
    }

    static JComponent about(Extensions extensions) {
        Form form = new Form();
        form.wide(Widgets.heading(
                "Fatarc " + Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "")));
        form.wide(new JLabel("Surface intersection with a proven error bound."));
        form.heading("Installed plugins");
        form.row(
                "Operations",
                new JLabel(String.join(", ", extensions.operations().keySet())));
        form.row("Read", new JLabel(FileNames.list(extensions.importers().keySet())));
        form.row("Write", new JLabel(FileNames.list(extensions.exporters().keySet())));
        return form;
    }
}
