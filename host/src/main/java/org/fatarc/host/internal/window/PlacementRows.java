package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.fatarc.core.Point;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Placement;

/** The properties that move, turn and scale a shape. */
record PlacementRows(PropertyForm rows) {
    void add(ItemId id) {
        rows.form.heading("Placement");
        addVector(id, "Move", "Along ", Placement::move, Placement::withMove);
        addVector(id, "Turn", "Degrees about ", Placement::turn, Placement::withTurn);
        rows.form.row(
                "Scale",
                rows.number(
                                "scale",
                                () -> rows.item(id).placement().scale(),
                                "Scale",
                                id,
                                value -> Edit.place(id, placement -> placement.withScale(value)))
                        .tip("A factor, about the shape's middle"));
    }

    private void addVector(
            ItemId id,
            String verb,
            String tip,
            Function<Placement, Point> get,
            BiFunction<Placement, Point, Placement> set) {
        JPanel row = new JPanel(new GridLayout(1, 3, UIScale.scale(4), 0));
        List<Field> fields = new ArrayList<>();
        for (int axis : List.of(0, 1, 2)) {
            String letter = "xyz".substring(axis, axis + 1);
            Field field = rows.number(
                    verb.toLowerCase(Locale.ROOT) + "-" + letter,
                    () -> get.apply(rows.item(id).placement()).get(axis),
                    verb,
                    id,
                    value -> Edit.place(id, placement -> {
                        double[] xyz = get.apply(placement).toArray();
                        xyz[axis] = value;
                        return set.apply(placement, Point.of(xyz));
                    }));
            JLabel prefix = Widgets.muted(letter);
            prefix.setBorder(Widgets.padding(0, 5, 0, 0));
            field.component().putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_COMPONENT, prefix);
            row.add(field.tip(tip + letter).component());
            fields.add(field);
        }
        rows.form.row(verb, row);
        fields.forEach(field -> rows.form.wide(field.complaint()));
    }
}
