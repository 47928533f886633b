package org.fatarc.host.internal.window;

import java.awt.GridLayout;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.fatarc.core.Formula;
import org.fatarc.core.Mesh;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Style;
import org.fatarc.host.internal.viewport.Style.Colouring;

/** The properties of how items are drawn. */
record DisplayRows(PropertyForm rows) {
    void add(List<ItemId> ids) {
        Supplier<Style> style = () -> rows.item(ids.get(0)).style();
        rows.form.heading("Display");
        Swatches swatches = new Swatches(colour -> {
            rows.workspace.edit(
                    rows.workspace.stepName("Colour", ids), Edit.restyle(ids, old -> old.withColour(colour)));
            if (ids.stream().anyMatch(rows.workspace::isResult)) {
                rows.workspace.display(rows.workspace.display().withColouring(Colouring.PLAIN));
            }
        });
        rows.updates.add(() -> swatches.mark(style.get().colour()));
        rows.form.row("Colour", swatches);
        if (ids.stream().allMatch(rows.workspace::isResult)) {
            return;
        }
        addTransparency(ids, style);
        JPanel flags = new JPanel(new GridLayout(0, 2));
        flags.add(flag(ids, "wireframe", () -> style.get().wireframe(), Style::withWireframe));
        if (!rows.workspace.state().areAll(ids, Mesh.class)
                && !rows.workspace.state().areAll(ids, Formula.class)) {
            flags.add(flag(ids, "knot-lines", () -> style.get().knotLines(), Style::withKnotLines));
            flags.add(flag(ids, "control-net", () -> style.get().controlNet(), Style::withControlNet));
        }
        rows.form.wide(flags);
    }

    private JComponent flag(
            List<ItemId> ids, String flag, BooleanSupplier value, BiFunction<Style, Boolean, Style> set) {
        return rows.bind(
                        Field.flag(flag, Widgets.title(flag)),
                        () -> Boolean.toString(value.getAsBoolean()),
                        "Toggle " + flag.replace('-', ' ') + " of",
                        ids,
                        text -> Edit.restyle(ids, old -> set.apply(old, Boolean.valueOf(text))))
                .component();
    }

    private void addTransparency(List<ItemId> ids, Supplier<Style> style) {
        JSlider slider = new JSlider(0, 100, 100);
        slider.setName("opacity");
        IntSupplier percent = () -> (int) Math.round(100 * (1 - style.get().transparency()));
        rows.updates.add(() -> slider.setValue(percent.getAsInt()));
        slider.addChangeListener(event -> {
            double transparency = (100 - slider.getValue()) / 100.0;
            if (slider.getValue() != percent.getAsInt()) {
                rows.workspace.drag(
                        rows.workspace.stepName("Change opacity of", ids),
                        Edit.restyle(ids, old -> old.withTransparency(transparency)));
            }
            if (!slider.getValueIsAdjusting()) {
                rows.workspace.endDrag(Document.Drag::commit);
            }
        });
        rows.form.row("Opacity", slider);
    }
}
