package org.fatarc.tests;

import java.awt.Graphics;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.fatarc.api.panel.PanelContext;
import org.fatarc.api.panel.SidePanel;
import org.fatarc.tests.BeadsPlugin.Beads;

/** The panels of {@link BeadsPlugin}: one that works, and one for each way to fail. */
final class BeadsPanels {
    private BeadsPanels() {}

    public static final class Stringer implements SidePanel {
        @Override
        public String title() {
            return "Beads";
        }

        @Override
        public JComponent create(PanelContext context) {
            JLabel radii = new JLabel("Nothing has changed");
            context.onChange(() -> radii.setText(context.objects().size() + " objects, radii "
                    + context.selection().stream()
                            .flatMap(object -> object.shapes(Beads.class).stream())
                            .map(Beads::radius)
                            .toList()));
            context.onClose(() -> System.setProperty("beads.closed", "yes"));
            JPanel panel = new JPanel();
            panel.add(button("Thread", () -> context.select(List.of(context.add("a/pair", List.of(Beads.of(1)))))));
            panel.add(button(
                    "Cut", () -> context.run("section", List.of(context.selection()), Map.of("plane", "0,0,1,0.6"))));
            panel.add(button("Snap", () -> {
                throw new IllegalStateException("snapped");
            }));
            panel.add(radii);
            return panel;
        }

        private static JButton button(String text, Runnable action) {
            JButton button = new JButton(text);
            button.addActionListener(event -> action.run());
            return button;
        }
    }

    public static final class Unmade implements SidePanel {
        @Override
        public String title() {
            return "Unmade";
        }

        @Override
        public JComponent create(PanelContext context) {
            throw new NoClassDefFoundError("Missing");
        }
    }

    public static final class Unpainted implements SidePanel {
        @Override
        public String title() {
            return "Unpainted";
        }

        @Override
        public JComponent create(PanelContext context) {
            return new Blot();
        }
    }

    @SuppressWarnings("serial")
    static final class Blot extends JPanel {
        @Override
        protected void paintComponent(Graphics graphics) {
            throw new IllegalStateException("no ink");
        }
    }

    public static final class Deaf implements SidePanel {
        @Override
        public String title() {
            return "Deaf";
        }

        @Override
        public JComponent create(PanelContext context) {
            context.onChange(() -> {
                throw new IllegalStateException("not listening");
            });
            return new JLabel("Listening");
        }
    }
}
