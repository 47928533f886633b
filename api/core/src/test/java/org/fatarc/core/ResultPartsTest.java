package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultPartsTest {
    private static final Result EMPTY = Result.of(1e-6, List.of(), List.of(), List.of());

    private static Result full(double distance) {
        return EMPTY.withValue("distance", Value.of(distance))
                .withShapes(List.of(Equation.parse("x = 1")))
                .withMarks(List.of(Mark.of(Point.of(1, 2, 3), "jump", "here")))
                .withNotes(List.of("A note."));
    }

    @Test
    void aUnionKeepsEveryPart() {
        Result all = Result.union(List.of(full(1), full(2), full(1), EMPTY));
        assertThat(all.values())
                .containsExactly(Map.entry("distance", Value.of(1.0)), Map.entry("distance_2", Value.of(2.0)));
        assertThat(all.shapes()).hasSize(3);
        assertThat(all.marks()).hasSize(3);
        assertThat(all.notes()).containsExactly("A note.");
    }

    @Test
    void everyPartSurvivesACopyAndCountsForEquality() {
        assertThat(full(1).withCurves(List.of()))
                .isEqualTo(full(1))
                .isNotEqualTo(full(2))
                .isNotEqualTo(full(1).withShapes(List.of()))
                .isNotEqualTo(full(1).withMarks(List.of()))
                .isNotEqualTo(full(1).withNotes(List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "curves", "unresolved", "tolerance", "error", "marks"})
    void aValueCannotTakeAStandardName(String name) {
        assertThatThrownBy(() -> EMPTY.withValue(name, Value.none())).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aNumberThatJsonCannotHoldIsNone() {
        assertThat(Value.of(Double.POSITIVE_INFINITY)).isEqualTo(Value.none());
    }
}
