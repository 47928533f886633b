package org.fatarc.host.internal.document;

import java.util.Optional;

/** An outcome and the question that was asked; none if it was already stale when it was saved. */
record Answer(Optional<Question> question, Outcome outcome) {
    static final Answer NONE = new Answer(Optional.empty(), Outcome.NONE);

    boolean answers(Question asked) {
        return question.filter(asked::equals).isPresent();
    }
}
