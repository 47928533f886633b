package org.fatarc.host.internal.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.fatarc.host.internal.document.ItemId;

/** Lets the user choose which three variables of a result are shown along x, y and z. */
final class AxesChooser {
    private final Workspace workspace;
    private final Runnable fit;
    private final JPanel row = new JPanel(new GridLayout(1, 3, UIScale.scale(4), 0));
    private final List<Field> fields = new ArrayList<>();
    private List<String> variables = List.of();

    AxesChooser(Workspace workspace, Runnable fit) {
        this.workspace = workspace;
        this.fit = fit;
        row.setToolTipText("The variables shown along x, y and z");
    }

    JComponent component() {
        return row;
    }

    void show(ItemId result) {
        List<String> now = Projection.variablesOf(workspace, result);
        Form.setRowVisible(row, now.size() > 3);
        if (!now.equals(variables)) {
            variables = now;
            fields.clear();
            row.removeAll();
            for (int axis = 0; axis < 3 && now.size() > 3; axis++) {
                int place = axis;
                fields.add(Field.choice("axis-" + "xyz".charAt(axis), now)
                        .onCommit(name -> choose(place, now.indexOf(name))));
                row.add(fields.get(axis).component());
            }
            row.revalidate();
        }
        List<Integer> axes = workspace.display().axesAmong(now);
        for (int axis = 0; axis < fields.size(); axis++) {
            fields.get(axis).show(now.get(axes.get(axis)));
        }
    }

    /** A variable that is shown already changes places. */
    private void choose(int place, int variable) {
        List<Integer> axes = new ArrayList<>(workspace.display().axesAmong(variables));
        if (axes.contains(variable)) {
            Collections.swap(axes, place, axes.indexOf(variable));
        } else {
            axes.set(place, variable);
        }
        workspace.display(workspace.display().withAxes(axes));
        fit.run();
    }
}
