package org.fatarc.isophotes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class OperationsTest {
    private static final Point UP = Point.of(0, 0, 2);
    private static final Point ZERO = Point.of(0, -0.0, 0);
    private static final Selection<Shape> BALL =
            Selection.of("ball", List.of(ModelObject.of(1, "ball", Primitives.sphere(ZERO, 1))));

    private static Isophotes.Parameters levels(List<Double> cos, OptionalInt count, List<Double> draft, boolean both) {
        return new Isophotes.Parameters(BALL, UP, cos, count, draft, both);
    }

    private static double length(Result result) {
        assertThat(result.isComplete()).isTrue();
        return result.curves().stream().mapToDouble(ArcCurve::length).sum();
    }

    private static Result silhouette(Point view, Point eye, Double... axis) {
        return new Silhouette()
                .run(
                        new Silhouette.Parameters(
                                BALL, Optional.ofNullable(view), Optional.ofNullable(eye), List.of(axis)),
                        Job.builder().start());
    }

    @Test
    void eachLevelComesOnce() {
        assertThat(levels(List.of(), OptionalInt.of(3), List.of(), true).cosines())
                .containsExactlyInAnyOrder(-0.5, 0.0, 0.5);
        assertThat(levels(List.of(), OptionalInt.of(20), List.of(), true).cosines())
                .hasSize(20);
        assertThat(levels(List.of(0.3, -0.0, 0.3), OptionalInt.empty(), List.of(), true)
                        .cosines())
                .containsExactly(0.3, -0.3, 0.0);
    }

    @Test
    void aBallsDraftLineIsThatLatitude() {
        Result result = new Isophotes()
                .run(
                        levels(List.of(), OptionalInt.empty(), List.of(30.0), false),
                        Job.builder().start());
        assertThat(length(result)).isCloseTo(Math.PI * Math.sqrt(3), within(1e-4));
        assertThat(result.curves().get(0).arcs().get(0).start().z()).isCloseTo(0.5, within(1e-5));
    }

    @Test
    void aBallsSilhouettesAreCircles() {
        assertThat(length(silhouette(Point.of(1, 2, 3), null))).isCloseTo(2 * Math.PI, within(1e-4));
        assertThat(length(silhouette(null, UP))).isCloseTo(Math.PI * Math.sqrt(3), within(1e-4));
        assertThat(length(silhouette(null, null, 3.0, 1.0, 0.0, 0.0, 1.0, 2.0))).isCloseTo(2 * Math.PI, within(1e-4));
    }

    @Test
    void refusalsNameTheirCause() {
        assertThatThrownBy(() -> levels(List.of(), OptionalInt.empty(), List.of(), true))
                .hasMessageContaining("needs one of --cos, --count and --draft");
        assertThatThrownBy(() -> levels(List.of(0.5), OptionalInt.of(2), List.of(), false))
                .hasMessageContaining("--cos and --count cannot be given together");
        assertThatThrownBy(() -> silhouette(ZERO, null)).hasMessageContaining("view: the direction is zero");
        assertThatThrownBy(() -> silhouette(null, Point.of(1, 2))).hasMessageContaining("eye: expected the three");
        assertThatThrownBy(() -> silhouette(null, null, 1.0, 2.0, 3.0)).hasMessageContaining("six numbers");
        assertThatThrownBy(() -> silhouette(null, null, 1.0, 2.0, 3.0, 0.0, 0.0, 0.0))
                .hasMessageContaining("axis: the direction is zero");
    }
}
