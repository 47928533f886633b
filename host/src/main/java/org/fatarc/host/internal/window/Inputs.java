package org.fatarc.host.internal.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Equation;
import org.fatarc.core.Formula;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Formulas;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.extension.Parameter;

/** Deals what is selected to an operation's inputs. */
final class Inputs {
    private Inputs() {}

    /**
     * One item for each input in the order of selecting, and all that remain for the last. A lone file stands for its
     * objects where more inputs are needed. An optional input gets nothing if nothing is left for it. Empty if the selection will not do.
     */
    static Optional<List<List<ItemId>>> deal(
            DocumentState state, List<ItemId> selection, List<Parameter.Input> inputs) {
        if (inputs.isEmpty() || !inputs.get(inputs.size() - 1).optional()) {
            return dealToAll(state, selection, inputs);
        }
        return dealToAll(state, selection, inputs)
                .filter(dealt -> selection.size() >= inputs.size())
                .or(() -> dealToAll(state, selection, inputs.subList(0, inputs.size() - 1))
                        .map(dealt -> Stream.concat(dealt.stream(), Stream.of(List.<ItemId>of()))
                                .toList()));
    }

    private static Optional<List<List<ItemId>>> dealToAll(
            DocumentState state, List<ItemId> selection, List<Parameter.Input> inputs) {
        if (inputs.isEmpty()) {
            return Optional.of(List.of());
        }
        List<ItemId> items =
                selection.size() == 1 && inputs.size() > 1 ? membersOf(state, selection.get(0)) : selection;
        if (items.size() < inputs.size()) {
            return Optional.empty();
        }
        List<ItemId> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return inOrder(state, items, inputs).or(() -> inOrder(state, reversed, inputs));
    }

    /** A group that holds only another stands for that one's members. */
    private static List<ItemId> membersOf(DocumentState state, ItemId group) {
        List<ItemId> members = state.members(group).stream().map(Item::id).toList();
        return members.size() == 1 ? membersOf(state, members.get(0)) : members;
    }

    private static Optional<List<List<ItemId>>> inOrder(
            DocumentState state, List<ItemId> items, List<Parameter.Input> inputs) {
        List<List<ItemId>> dealt = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            dealt.add(items.subList(i, i + 1 < inputs.size() ? i + 1 : items.size()));
            if (!state.operands().canSupply(dealt.get(i), inputs.get(i).kind())) {
                return Optional.empty();
            }
        }
        return Optional.of(dealt);
    }

    /** Whether every input can be typed in as equations. */
    static boolean canBeTyped(List<Parameter.Input> inputs) {
        return inputs.stream().allMatch(Parameter.Input::takesEquations);
    }

    /** Whether the inputs are nothing but equations or planar sets, so that typing them is the usual way. */
    static boolean areEquations(List<Parameter.Input> inputs) {
        return inputs.stream().allMatch(input -> Formula.class.isAssignableFrom(input.kind()));
    }

    /** The selection for the first input, if it suits, and nothing for the others, which are left to be typed. */
    static List<List<ItemId>> dealSome(DocumentState state, List<ItemId> selection, List<Parameter.Input> inputs) {
        return IntStream.range(0, inputs.size())
                .mapToObj(i -> i == 0
                                && state.operands()
                                        .canSupply(selection, inputs.get(0).kind())
                        ? selection
                        : List.<ItemId>of())
                .toList();
    }

    /** Whether there are only equations and none has a box, which most operations need. */
    static boolean lackBox(DocumentState state, List<List<ItemId>> dealt) {
        List<ItemId> all = dealt.stream().flatMap(List::stream).toList();
        return state.areAll(all, Formula.class)
                && state.formulasOf(all).stream().noneMatch(Formulas::hasBox);
    }

    /** Whether the dealing was a guess, which the user should see before the work starts. */
    static boolean isGuess(List<List<ItemId>> dealt) {
        return dealt.size() > 1 && dealt.get(dealt.size() - 1).size() > 1;
    }

    /** What to select, as in "Select two shapes". */
    static String need(List<Parameter.Input> inputs) {
        List<String> kinds = inputs.stream()
                .map(input -> Names.of(input.kind()).replace('-', ' ').replace("nurbs ", ""))
                .toList();
        if (Set.copyOf(kinds).size() > 1) {
            return "Select a " + String.join(" and a ", kinds);
        }
        return switch (kinds.size()) {
            case 0 -> "Needs no selection";
            case 1 -> inputs.get(0).kind() == Equation.class ? "Select equations" : "Select a " + kinds.get(0);
            default ->
                "Select " + (kinds.size() == 2 ? "two" : Integer.toString(kinds.size())) + " " + kinds.get(0)
                        + (kinds.get(0).endsWith("sh") ? "es" : "s");
        };
    }

    static String names(Workspace workspace, List<ItemId> ids) {
        return ids.size() > 3
                ? ids.size() + " items"
                : ids.stream().map(workspace::fullName).collect(Collectors.joining(", "));
    }
}
