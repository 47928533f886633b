package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.fatarc.host.internal.report.Text;

/** What the pointer is over or the program is doing, what is selected, and how to move the camera. */
final class StatusBar {
    private final JPanel bar = new JPanel(new BorderLayout(UIScale.scale(16), 0));
    private final JLabel left = new JLabel(" ");
    private final JLabel hint = Widgets.muted("");
    private final JProgressBar spinner = new JProgressBar();
    private final Workspace workspace;
    private Optional<String> chore = Optional.empty();

    StatusBar(Workspace workspace) {
        this.workspace = workspace;
        left.setName("status");
        spinner.setPreferredSize(Widgets.size(70, 4));
        spinner.setBorder(Widgets.padding(6, 0, 6, 0));
        bar.setBorder(Widgets.padding(4, 12, 4, 12));
        bar.add(spinner, BorderLayout.WEST);
        bar.add(left);
        bar.add(hint, BorderLayout.EAST);
        workspace.onChange(this::update);
        workspace.onHover(this::update);
    }

    JComponent component() {
        return bar;
    }

    void showChore(Optional<String> activity) {
        chore = activity;
        update();
    }

    void showHint(String text) {
        hint.setText(text);
    }

    private void update() {
        spinner.setVisible(chore.isPresent());
        spinner.setIndeterminate(chore.isPresent());
        left.setText(chore.map(activity -> Text.printable(activity) + "…")
                .or(this::hovered)
                .orElseGet(this::selected));
    }

    private Optional<String> hovered() {
        return workspace
                .hovered()
                .filter(id -> !workspace.selection().contains(id))
                .map(id -> workspace.fullName(id)
                        + (workspace.state().item(id).group().isPresent()
                                ? "   (double-click in the view for its part or file)"
                                : ""));
    }

    private String selected() {
        String unit = workspace
                .state()
                .unit()
                .map(stated -> "   Lengths in " + stated.symbol())
                .orElse("");
        return (workspace.selection().isEmpty()
                        ? "Ready"
                        : "Selected: " + Inputs.names(workspace, workspace.selection()))
                + unit;
    }
}
