package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The current state, and the named steps that lead back and forth from it. */
final class History {
    static final int MAX_STEPS = 200;

    /** A step's name, and the state at its far end. */
    private record Step(String name, DocumentState state) {}

    private final List<Step> past = new ArrayList<>();
    private final List<Step> future = new ArrayList<>();
    private DocumentState current;

    History(DocumentState start) {
        current = start;
    }

    DocumentState current() {
        return current;
    }

    /** Changes the current state without making a step. */
    void replace(DocumentState state) {
        current = state;
    }

    void step(String name, DocumentState state) {
        past.add(new Step(name, current));
        if (past.size() > MAX_STEPS) {
            past.remove(0);
        }
        future.clear();
        current = state;
    }

    Optional<String> undoName() {
        return lastName(past);
    }

    Optional<String> redoName() {
        return lastName(future);
    }

    private static Optional<String> lastName(List<Step> steps) {
        return steps.isEmpty()
                ? Optional.empty()
                : Optional.of(steps.get(steps.size() - 1).name());
    }

    void undo() {
        travel(past, future);
    }

    void redo() {
        travel(future, past);
    }

    private void travel(List<Step> from, List<Step> to) {
        if (!from.isEmpty()) {
            Step step = from.remove(from.size() - 1);
            to.add(new Step(step.name(), current));
            current = step.state();
        }
    }

    /** Changes every state but the current one. */
    void amendOthers(UnaryOperator<DocumentState> change) {
        for (List<Step> steps : List.of(past, future)) {
            steps.replaceAll(step -> new Step(step.name(), change.apply(step.state())));
        }
    }
}
