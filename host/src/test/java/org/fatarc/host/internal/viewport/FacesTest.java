package org.fatarc.host.internal.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fatarc.core.Face;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.junit.jupiter.api.Test;

class FacesTest {
    private static Face disc() {
        Point x = Point.of(0.5, 0, 0);
        Point y = Point.of(0, 0.5, 0);
        return Face.of(
                Primitives.parallelogram(Point.of(-1, -1, 0), Point.of(2, 0, 0), Point.of(0, 2, 0)),
                List.of(List.of(Primitives.arc(Point.of(0.5, 0.5, 0), x, y, 0, 2 * Math.PI))));
    }

    @Test
    void aCloseUpFollowsTheLoop() {
        Scene scene = Models.scene(Models.looking(new Vec(0.6, 0.8, 0), 1e-2), Models.shape("disc", disc()));
        Geometry edge = Models.geometry(scene, Role.BORDERS);
        for (int i = 0; i < edge.indices.length; i += 2) {
            Vec middle = edge.vertex(edge.indices[i]).towards(edge.vertex(edge.indices[i + 1]), 0.5);
            assertThat(edge.origin.plus(edge.unit, middle).length()).isCloseTo(1, within(3e-5));
        }
    }

    @Test
    void manyFacesAreDrawnTogetherExceptAroundOneThatStandsOut() {
        Thing[] things = IntStream.range(0, 300)
                .mapToObj(i -> Models.shape("" + i, disc()).withPlacement(Models.movedBy(1, 0, 0)))
                .toArray(Thing[]::new);
        Scene scene = Models.scene(Models.looking(Vec.ZERO, 100), things);
        assertThat(drawn(scene, Emphasis.NONE)).hasSize(6);
        assertThat(drawn(scene, Emphasis.NONE).stream()
                        .mapToInt(layer -> layer.geometry().primitiveCount())
                        .sum())
                .isEqualTo(scene.layers().stream()
                        .mapToInt(layer -> layer.geometry().primitiveCount())
                        .sum());
        assertThat(drawn(scene, Emphasis.NONE.selecting(Set.of("7")))).hasSize(4 + 2 * 128);
    }

    private static List<Scene.Layer> drawn(Scene scene, Emphasis emphasis) {
        return scene.batches().stream()
                .flatMap(batch -> batch.drawn(emphasis, Map.of()).stream())
                .toList();
    }
}
