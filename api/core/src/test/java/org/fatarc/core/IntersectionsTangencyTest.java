package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fatarc.core.support.Stage;
import org.fatarc.core.support.TangentCases;
import org.junit.jupiter.api.Test;

/** Surfaces that touch along a curve give that curve, once. */
class IntersectionsTangencyTest {
    @Test
    void acrossPatchesAndSeams() {
        assertThat(faults(TangentCases::acrossPatches, 3)).isEmpty();
    }

    @Test
    void alongKnotLines() {
        assertThat(faults(TangentCases::alongKnotLines, 3)).isEmpty();
    }

    @Test
    void alongBorders() {
        assertThat(faults(TangentCases::alongBorders, 5)).isEmpty();
    }

    @Test
    void onFreeFormPatches() {
        assertThat(faults(TangentCases::freeForm, 5)).isEmpty();
    }

    @Test
    void aNearMissIsNoContact() {
        assertThat(faults(TangentCases::nearMisses, 2)).isEmpty();
    }

    /** Rounding splits or removes a tangency, so the answer is held against the curve that was meant. */
    private static List<String> faults(Consumer<Stage> family, int seeds) {
        return IntStream.range(0, seeds)
                .boxed()
                .flatMap(seed -> Stage.scenarios(family, seed).stream())
                .flatMap(scenario -> scenario
                        .expectation()
                        .faults(scenario.problem().solve(), scenario.pose())
                        .stream()
                        .map(fault -> scenario.name() + ": " + fault))
                .toList();
    }
}
