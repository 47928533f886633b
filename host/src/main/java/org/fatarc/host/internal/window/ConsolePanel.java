package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.fatarc.host.internal.console.Shell;
import org.fatarc.host.internal.report.Text;

/** The Python console, as a tab beside the report: the transcript, and under it the prompt. */
final class ConsolePanel {
    private static final int MAX_INPUT_LINES = 6;
    private static final int USEFUL_HEIGHT = 250;
    private static final String KEYS = "Tab: complete    name?: docstring    Shift + Enter: new line    Esc: stop";

    private final Shell shell;
    private final JTabbedPane tabs = new JTabbedPane();
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JLabel prompt = Ink.ACCENT.on(new JLabel());
    private final JLabel hint = Widgets.muted(KEYS);
    private final JButton stop;
    private final JTextArea input;
    private String docstring = "";

    ConsolePanel(Shell shell, ConsoleOutput output, JComponent report) {
        this.shell = shell;
        input = new ConsoleInput(shell, output::clear, this::showDocstring).component();
        stop = Widgets.button("Stop", shell::stop);
        stop.setFocusable(false);
        panel.add(output.component());
        panel.add(Widgets.ruled(foot(), BorderLayout.NORTH), BorderLayout.SOUTH);
        tabs.putClientProperty(FlatClientProperties.STYLE, "tabHeight: 28");
        tabs.setFocusable(false);
        tabs.setOpaque(true);
        tabs.addTab("Report", report);
        tabs.addTab("Python console", panel);
        tabs.addChangeListener(event -> {
            if (panel.equals(tabs.getSelectedComponent())) {
                makeRoom();
                SwingUtilities.invokeLater(input::requestFocusInWindow);
            }
        });
        shell.addListener(this::update);
        update();
    }

    JComponent component() {
        return tabs;
    }

    void focus() {
        tabs.setSelectedComponent(panel);
        input.requestFocusInWindow();
    }

    private JComponent foot() {
        prompt.setName("console-prompt");
        prompt.putClientProperty(FlatClientProperties.STYLE_CLASS, "monospaced");
        prompt.setVerticalAlignment(JLabel.TOP);
        prompt.setBorder(Widgets.padding(3, 0, 0, 2));
        JScrollPane typing = Widgets.scrolling(input);
        JPanel foot = new JPanel(new BorderLayout(0, 3));
        Runnable grow = () -> {
            int line = input.getFontMetrics(input.getFont()).getHeight();
            int margin = input.getInsets().top + input.getInsets().bottom;
            typing.setPreferredSize(
                    new Dimension(0, Math.min(input.getPreferredSize().height, MAX_INPUT_LINES * line + margin)));
            foot.revalidate();
        };
        input.addCaretListener(event -> SwingUtilities.invokeLater(grow));
        Box button = Box.createVerticalBox();
        button.setBorder(Widgets.padding(0, 8, 0, 0));
        button.add(Box.createVerticalGlue());
        button.add(stop);
        foot.add(prompt, BorderLayout.WEST);
        foot.add(typing);
        foot.add(button, BorderLayout.EAST);
        foot.add(hint, BorderLayout.SOUTH);
        foot.setBorder(Widgets.padding(6, 12, 4, 8));
        hint.setName("console-hint");
        hint.putClientProperty(FlatClientProperties.STYLE_CLASS, "small");
        return foot;
    }

    private void makeRoom() {
        if (tabs.getParent() instanceof JSplitPane split) {
            int wanted = Math.min(Widgets.size(0, USEFUL_HEIGHT).height, split.getHeight() / 2);
            split.setDividerLocation(Math.min(split.getDividerLocation(), split.getHeight() - wanted));
        }
    }

    private void showDocstring(String text) {
        docstring = Text.printable(text.strip().replaceAll("\\s+", " "));
        update();
    }

    private void update() {
        prompt.setText(shell.prompt());
        stop.setEnabled(shell.canStop());
        hint.setText(shell.activity().orElse(docstring.isEmpty() ? KEYS : docstring));
    }
}
