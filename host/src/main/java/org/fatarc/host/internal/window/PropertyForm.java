package org.fatarc.host.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.extension.ValueType;

/** The form of one selection's properties. Its fields follow the document, and each change is one step of undo. */
final class PropertyForm {
    final Workspace workspace;
    final Form form = new Form();

    /** Each brings one field up to date. */
    final List<Runnable> updates = new ArrayList<>();

    PropertyForm(Workspace workspace) {
        this.workspace = workspace;
    }

    Field bind(Field field, Supplier<String> value, String verb, List<ItemId> ids, Function<String, Edit> edit) {
        updates.add(() -> field.show(value.get()));
        return field.onCommit(text -> workspace.edit(workspace.stepName(verb, ids), edit.apply(text)));
    }

    Field number(String fieldName, DoubleSupplier value, String verb, ItemId id, DoubleFunction<Edit> edit) {
        return bind(
                Field.text(fieldName, "", ValueType::number),
                () -> ValueType.format(value.getAsDouble()),
                verb,
                List.of(id),
                text -> edit.apply(ValueType.number(text)));
    }

    Item item(ItemId id) {
        return workspace.state().item(id);
    }
}
