package org.fatarc.isophotes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fatarc.api.Selection;
import org.fatarc.api.view.Drawing;
import org.fatarc.core.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandsTest {
    private static final Point UP = Point.of(0, 0, 1);

    private static Isophotes.Parameters options(Point light, List<Double> cos, OptionalInt count) {
        return new Isophotes.Parameters(Selection.of("none", List.of()), light, cos, count, List.of(), true);
    }

    private static Drawing draw(Isophotes.Parameters options) {
        return new Bands().draw(options, Optional.empty());
    }

    private static List<Double> uniform(Drawing drawing, String name) {
        return drawing.shading().orElseThrow().uniforms().get(name).numbers();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void theShaderGetsAUnitLightAndTheLevelsInOrder(double length) {
        Drawing drawing = draw(options(Point.of(0, -length, 0), List.of(0.8, 0.1), OptionalInt.empty()));
        assertThat(uniform(drawing, "light")).containsExactly(0.0, -1.0, 0.0);
        assertThat(uniform(drawing, "levels")).containsExactly(-0.8, -0.1, 0.1, 0.8);
        assertThat(drawing.legend().orElseThrow().colours().stream().distinct()).hasSize(5);
    }

    @Test
    void ofTooManyLevelsEveryEdgeIsStillOne() {
        Isophotes.Parameters options = options(UP, List.of(), OptionalInt.of(1000));
        assertThat(uniform(draw(options), "levels")).hasSize(125).isSorted().isSubsetOf(options.cosines());
    }

    @Test
    void theHandleTypesAShortLight() {
        Drawing drawing = draw(options(UP, List.of(0.5), OptionalInt.empty()));
        assertThat(drawing.handles().get(0).optionsAt(Point.of(-1e-9, 0.6000001, -0.8)))
                .isEqualTo(Map.of("light", "0,0.6,-0.8"));
    }
}
