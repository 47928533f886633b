package org.fatarc.host.internal.window;

import java.util.List;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.ItemId;

/** Asks for equations, and adds them as one step. */
final class EquationForm extends TaskForm {
    private final Field lines = EquationFields.lines("equations");
    private final EquationFields domain = new EquationFields();

    EquationForm(Workspace workspace, Runnable close, Runnable fit) {
        form.setName("form");
        form.wide(Widgets.heading("Equations"));
        form.wide(Widgets.paragraph("One a line, as in x^2 + y^2 + z^2 = 1.", Ink.MUTED));
        form.wide(lines.component());
        form.wide(lines.complaint());
        domain.addTo(form);
        addButtons(
                "Add",
                () -> {
                    if (lines.verify() && domain.verify()) {
                        add(workspace, domain.read(lines.value(), false));
                        close.run();
                        fit.run();
                    }
                },
                close);
    }

    private static void add(Workspace workspace, List<Equation> equations) {
        if (equations.isEmpty()) {
            throw new InvalidInputException("type an equation first");
        }
        List<ItemId> ids = workspace.document().state().nextIds(0, equations.size());
        workspace.edit(equations.size() == 1 ? "Add equation" : "Add equations", Edit.addEquations(equations));
        workspace.select(ids);
    }

    @Override
    void focus() {
        lines.focus();
    }
}
