package org.fatarc.host.internal.console;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.script.Literals;

/**
 * How lines of Python refer to items. The console's go by name, so that each stands alone. A macro keeps what it makes
 * in variables, so that it can be played into a document where those names are taken.
 */
final class References {
    static final String DOCUMENT = "App.ActiveDocument";

    private final boolean keepsVariables;
    private final Map<ItemId, String> variables = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    private References(boolean keepsVariables) {
        this.keepsVariables = keepsVariables;
    }

    static References byName() {
        return new References(false);
    }

    static References byVariable() {
        return new References(true);
    }

    /** The line that evaluates an expression which makes the item. */
    String making(DocumentState state, ItemId id, String expression) {
        if (!keepsVariables) {
            return expression;
        }
        String variable = "new_" + state.scriptName(id);
        while (!used.add(variable)) {
            variable += "_";
        }
        variables.put(id, variable);
        // The ids of a step that was undone are given out again.
        variables
                .keySet()
                .removeIf(other -> state.find(other).isPresent()
                        && state.groupsAround(other).stream()
                                .anyMatch(group -> group.id().equals(id)));
        return variable + " = " + expression;
    }

    /** For an item that no line makes. */
    void forget(ItemId id) {
        variables.remove(id);
    }

    void forgetAll() {
        variables.clear();
    }

    String to(DocumentState state, ItemId id) {
        String variable = variables.get(id);
        if (variable != null) {
            return variable;
        }
        Item item = state.item(id);
        return item.group()
                .filter(variables::containsKey)
                .map(group ->
                        to(state, group) + ".Group[" + state.members(group).indexOf(item) + "]")
                .orElseGet(() -> DOCUMENT + ".getObject(" + Literals.of(state.scriptName(id)) + ")");
    }

    String toList(DocumentState state, List<ItemId> ids) {
        return ids.stream().map(id -> to(state, id)).collect(Collectors.joining(", ", "[", "]"));
    }

    /** The item's Name. */
    String toName(DocumentState state, ItemId id) {
        String object = to(state, id);
        return object.startsWith(DOCUMENT) ? Literals.of(state.scriptName(id)) : object + ".Name";
    }
}
