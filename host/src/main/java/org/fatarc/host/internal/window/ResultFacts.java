package org.fatarc.host.internal.window;

import java.awt.BorderLayout;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.fatarc.core.Equation;
import org.fatarc.core.Result;
import org.fatarc.host.internal.report.Text;
import org.fatarc.host.internal.report.Values;

/** What a result says in words and numbers: its notes, its values and the equations that it made. */
final class ResultFacts {
    private final JPanel panel = new JPanel(new BorderLayout());

    ResultFacts() {
        panel.setName("facts");
    }

    JComponent component() {
        return panel;
    }

    void show(Optional<Result> result) {
        panel.removeAll();
        result.ifPresent(found -> panel.add(form(found)));
        panel.revalidate();
    }

    private Form form(Result result) {
        Form form = new Form();
        form.setBorder(Widgets.padding(0, 0, 0, 0));
        result.notes().forEach(note -> form.wide(Widgets.paragraph(Text.printable(note), Ink.MUTED)));
        List<String> equations = result.shapes().stream()
                .flatMap(shape -> shape instanceof Equation equation ? Stream.of(equation.text()) : Stream.empty())
                .toList();
        for (Values.Row row : Values.rows(result.values())) {
            JTextArea text = Widgets.paragraph(
                    equations.contains(row.text()) ? Text.shortened(row.text()) : row.text(), Ink.TEXT);
            text.setFocusable(true);
            form.row(Widgets.title(row.name()), text);
        }
        if (!equations.isEmpty()) {
            StringSelection all = new StringSelection(String.join("\n", equations));
            form.wide(Widgets.button(
                    equations.size() == 1 ? "Copy the equation" : "Copy the equations",
                    () -> panel.getToolkit().getSystemClipboard().setContents(all, all)));
        }
        return form;
    }
}
