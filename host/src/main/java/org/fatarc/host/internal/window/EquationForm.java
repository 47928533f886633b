package org.fatarc.host.internal.window;

import java.util.List;
import org.fatarc.core.Formula;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.document.ItemId;

/** Asks for equations, and adds them as one step. */
final class EquationForm extends TaskForm {
    private final Field lines = EquationFields.lines("equations", Formula.class);
    private final EquationFields domain = new EquationFields();

    EquationForm(Workspace workspace, Runnable close, Runnable fit) {
        form.setName("form");
        form.wide(Widgets.heading("Equations"));
        form.wide(Widgets.paragraph(
                "One a line, as in x^2 + y^2 + z^2 = 1. Inequalities, as in 1 < x^2 + y^2 < 4, make a planar set.",
                Ink.MUTED));
        form.wide(lines.component());
        form.wide(lines.complaint());
        domain.addTo(form);
        addButtons(
                "Add",
                () -> {
                    if (lines.verify() && domain.verify()) {
                        add(workspace, domain.read(lines.value(), Formula.class, false));
                        close.run();
                        fit.run();
                    }
                },
                close);
    }

    private static void add(Workspace workspace, List<Formula> equations) {
        if (equations.isEmpty()) {
            throw new InvalidInputException("type an equation first");
        }
        int first = workspace.document().state().nextId().value();
        workspace.edit(
                equations.size() == 1 ? "Add equation" : "Add equations", Editing.addFormulas(workspace, equations));
        List<ItemId> added = Editing.roots(workspace).stream()
                .filter(id -> id.value() >= first)
                .toList();
        List<ItemId> results = added.stream().filter(workspace::isResult).toList();
        workspace.select(results.isEmpty() ? added : results);
    }

    @Override
    void focus() {
        lines.focus();
    }
}
