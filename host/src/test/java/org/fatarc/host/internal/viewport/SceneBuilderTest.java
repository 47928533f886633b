package org.fatarc.host.internal.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SceneBuilderTest {
    static List<Arguments> closeUps() {
        return List.of(
                Arguments.of(Vec.ZERO, new Vec(0.48, -0.6, 0.64), 1e-6),
                Arguments.of(Vec.ZERO, new Vec(0.48, -0.6, 0.64), 1e-9),
                Arguments.of(Vec.ZERO, Vec.Z, 1e-3),
                Arguments.of(Vec.ZERO, Vec.Z, 1e-6),
                Arguments.of(Vec.ZERO, new Vec(0.8, 0, 0.6), 1e-2),
                Arguments.of(new Vec(1e6, -2e6, 0), new Vec(0.48, -0.6, 0.64), 1e-4));
    }

    /** At a plain place, a pole and the seam, every line of sight meets triangles within a pixel of the sphere. */
    @ParameterizedTest
    @MethodSource("closeUps")
    void aCloseUpOfASurfaceIsTrueAndHasNoCracks(Vec centre, Vec direction, double radius) {
        Camera camera = Models.looking(centre.plus(direction), radius);
        Scene scene = Models.scene(camera, Models.shape("ball", Models.sphere(centre)));
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            Pick pick = Picker.pick(scene, camera, 800 * random.nextDouble(), 600 * random.nextDouble())
                    .orElseThrow();
            assertThat(Vec.of(pick.at()).distanceTo(centre)).isCloseTo(1, within(0.5 * camera.span / camera.height));
        }
    }

    @Test
    void aSceneThatRunsOutOfTimeIsFinishedByTheNext() {
        SceneBuilder builder = new SceneBuilder(Assertions::fail);
        Camera camera = Models.looking(Vec.ZERO, 10);
        List<Thing> things =
                List.of(Models.shape("a", Models.sphere(Vec.ZERO)), Models.shape("b", Models.sphere(Vec.Z)));
        for (int drawn = 1; drawn <= 2; drawn++) {
            Scene scene = builder.build(things, camera, List.of(true, false).iterator()::next);
            assertThat(scene.layers().stream().filter(layer -> layer.role() == Role.FACES))
                    .hasSize(drawn);
            assertThat(builder.isWhole()).isEqualTo(drawn == 2);
        }
    }

    @Test
    void splittingLeavesEveryEdgeWithTwoTriangles() {
        Mesh tetrahedron = Mesh.of(
                new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2});
        Camera camera = Models.looking(new Vec(0.3, 0.7, 0), 1e-6);
        Geometry faces = Models.geometry(Models.scene(camera, Models.shape("solid", tetrahedron)), Role.FACES);
        Map<Set<Vec>, Integer> uses = new HashMap<>();
        for (int i = 0; i < faces.indices.length; i++) {
            int next = i - i % 3 + (i + 1) % 3;
            uses.merge(Set.of(faces.vertex(faces.indices[i]), faces.vertex(faces.indices[next])), 1, Integer::sum);
        }
        assertThat(faces.primitiveCount()).isBetween(40, 2000);
        assertThat(uses.values()).containsOnly(2);
    }

    @Test
    void aLargeArcIsRefinedWhereTheViewIs() {
        ArcCurve circle = Models.circle(Vec.ZERO, Vec.Z, 1);
        Camera camera = Models.looking(Vec.of(circle.arcs().get(0).pointAt(0.377)), 1e-6);
        Geometry chords = Models.geometry(Models.scene(camera, Models.answer(Models.result(circle))), Role.ARCS);
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < chords.indices.length; i += 2) {
            nearest = Math.min(
                    nearest,
                    Vec.ZERO.distanceTo(chords.vertex(chords.indices[i]), chords.vertex(chords.indices[i + 1])));
        }
        assertThat(chords.origin).isEqualTo(camera.target);
        assertThat(nearest * chords.unit).isLessThan(0.2 * camera.span / camera.height);
        assertThat(chords.primitiveCount()).isLessThan(500);
    }

    @Test
    void aTubeIsAsFatAsItsExaggeratedBound() {
        Result result = Models.result(Models.circle(Vec.ZERO, Vec.Z, 1));
        Style style = Style.ofResult().with(Style.Feature.TUBES, true).withExaggeration(1000);
        Geometry tubes =
                Models.geometry(Models.scene(Models.looking(Vec.ZERO, 2), Thing.of("r", result, style)), Role.TUBES);
        Set<Long> thousandths = new HashSet<>();
        for (int vertex : tubes.indices) {
            Vec at = tubes.origin.plus(tubes.unit, tubes.vertex(vertex));
            thousandths.add(Math.round(1000 * Math.hypot(Math.hypot(at.x(), at.y()) - 1, at.z())));
        }
        assertThat(thousandths).containsOnly(100L, 1L);
        assertThat(Style.ofResult().exaggerationFor(result)).isEqualTo(500);
    }

    @Test
    void movingRestylingAndOrbitingKeepTheGeometry() {
        SceneBuilder builder = new SceneBuilder(Assertions::fail);
        Shape ball = Models.sphere(Vec.ZERO);
        Camera camera = Models.looking(Vec.ZERO, 1.5);
        Scene before = builder.build(List.of(Models.shape("ball", ball)), camera, () -> true);
        Thing changed = Thing.of("ball", ball, Style.ofShape(3)).withPlacement(Models.movedBy(1, 2, 3));
        Scene after = builder.build(List.of(changed), camera.orbited(Vec.ZERO, 50, 50), () -> true);
        assertThat(Models.geometry(after, Role.FACES)).isSameAs(Models.geometry(before, Role.FACES));
        assertThat(after.looksLike(before)).isFalse();
    }

    @Test
    void aLargeMeshHasAStandInOfNearlyItsArea() {
        Scene scene = Models.scene(Models.looking(Vec.ZERO, 2), Models.shape("grid", Models.grid(300)));
        Geometry faces = Models.geometry(scene, Role.FACES);
        double area = 0;
        for (int i = 0; i < faces.standIn.length; i += 3) {
            Vec a = faces.vertex(faces.standIn[i]);
            area += faces.vertex(faces.standIn[i + 1])
                            .minus(a)
                            .cross(faces.vertex(faces.standIn[i + 2]).minus(a))
                            .z()
                    / 2;
        }
        assertThat(faces.standIn.length).isLessThan(faces.indices.length / 10);
        assertThat(area * faces.unit * faces.unit).isBetween(3.85, 4.0);
    }

    @Test
    void aMeshIsOutlinedAlongBordersAndCreasesOnly() {
        assertThat(MeshOutline.of(Models.square(0))).containsExactly(0, 1, 0, 3, 1, 2, 2, 3);
        Mesh folded = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, new int[] {0, 1, 2, 0, 1, 3});
        assertThat(MeshOutline.of(folded)).hasSize(2 * 5);
    }

    @Test
    void degenerateShapesAndEmptyResultsAreTakenCalmly() {
        Scene scene = Models.scene(
                Models.looking(Vec.ZERO, 1e-3),
                Models.shape("dot", Mesh.of(new double[] {0, 0, 0}, new int[0])),
                Models.shape("flat", Mesh.of(new double[9], new int[] {0, 1, 2})),
                Models.shape("collapsed", NurbsSurface.of(Knots.bezier(1), Knots.bezier(1), new double[12])),
                Models.answer(Models.result()));
        assertThat(scene.layers())
                .extracting(Scene.Layer::role)
                .contains(Role.CLOUD)
                .doesNotContain(Role.ARCS);
        for (Scene.Layer layer : scene.layers()) {
            assertThat(layer.geometry().xyz).containsOnly(0f);
        }
    }

    @Test
    void theScaleOfBoundsIsLogarithmic() {
        ColourScale scale = ColourScale.ofBounds(Models.result(Models.circle(Vec.ZERO, Vec.Z, 1)));
        assertThat(scale).isEqualTo(new ColourScale(1e-6, 1e-4));
        assertThat(List.of(scale.of(0), scale.of(1e-5), scale.of(1e-4)))
                .containsExactly(ColourScale.at(0), ColourScale.at(0.5), ColourScale.at(1))
                .doesNotHaveDuplicates();
    }
}
