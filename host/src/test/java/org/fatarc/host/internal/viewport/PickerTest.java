package org.fatarc.host.internal.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PickerTest {
    private static Optional<Pick> pickAt(Scene scene, Camera camera, Vec point, double pixelsRight) {
        Vec pixel = camera.toScreen(point);
        return Picker.pick(scene, camera, pixel.x() + pixelsRight, pixel.y());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theNearestFaceIsPickedWhereItIsPlaced(boolean perspective) {
        Camera camera = Models.looking(Vec.ZERO, 2).withPerspective(perspective);
        Thing raised = Models.shape("raised", Models.square(-5)).withPlacement(Models.movedBy(0, 0, 5.2));
        Scene scene = Models.scene(camera, raised, Models.shape("low", Models.square(0)));
        Vec aim = new Vec(0.3, -0.1, 0.2);
        Pick pick = pickAt(scene, camera, aim, 0).orElseThrow();
        assertThat(pick.id()).isEqualTo("raised");
        assertThat(Vec.of(pick.at()).distanceTo(aim)).isLessThan(1e-6);
        assertThat(Picker.pick(scene, camera, 5, 5)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCurveComesBeforeItsSurfaceAndNamesItsArc(boolean perspective) {
        Camera camera = Models.looking(Vec.ZERO, 1).withPerspective(perspective);
        ArcCurve loop = Models.loopOnSphere(Vec.ZERO, new Vec(1, -1, 1), 0.4);
        Result result = Models.result(Models.loopOnSphere(Vec.ZERO, Vec.Z, 0.1), loop);
        Scene scene = Models.scene(camera, Models.answer(result), Models.shape("ball", Models.sphere(Vec.ZERO)));
        Vec aim = Vec.of(loop.arcs().get(1).pointAt(0.3));

        Pick pick = pickAt(scene, camera, aim, 3).orElseThrow();
        assertThat(pick).isEqualTo(new Pick("result", Pick.Part.CURVE, 1, 1, pick.at()));
        assertThat(Vec.of(pick.at()).length()).as("on the arc, not on a chord").isCloseTo(1, within(1e-12));
        assertThat(Vec.of(pick.at()).distanceTo(aim)).isLessThan(5 * camera.pixelAt(aim));
        assertThat(pickAt(scene, camera, new Vec(1, -1, 1).unit(), 0)
                        .orElseThrow()
                        .id())
                .isEqualTo("ball");
    }

    @Test
    void whatIsTooSmallToSeeIsPickedByItsMark() {
        Camera camera = Models.looking(Vec.ZERO, 2);
        Result result = Result.of(
                1e-9,
                List.of(Models.circle(Vec.X, Vec.Z, 1e-7)),
                List.of(FatPoint.of(FatPoint.Kind.TOUCH, Vec.Y.toPoint(), 0)),
                List.of(Overlap.of(0, new Box(Point.of(-1, 0, 0), Point.of(-1, 1e-9, 0)))),
                List.of(
                        Unresolved.of(new Box(Point.of(5, 5, 5), Point.of(6, 6, 6)), Unresolved.Reason.LIMIT),
                        Unresolved.of(new Box(Vec.Z.toPoint(), Vec.Z.toPoint()), Unresolved.Reason.LIMIT)));
        Scene scene = Models.scene(camera, Models.answer(result));
        assertThat(List.of(Vec.X, Vec.Y, Vec.X.times(-1), Vec.Z))
                .map(at -> pickAt(scene, camera, at, 4).orElseThrow())
                .map(pick -> pick.part() + " " + pick.index())
                .containsExactly("CURVE 0", "POINT 0", "OVERLAP 0", "UNRESOLVED 1");
    }

    @Test
    void aHiddenBorderIsNotPicked() {
        Camera camera = Models.looking(Vec.ZERO, 2).from(StandardView.TOP);
        Thing below = Models.shape("below", Models.square(-1)).withPlacement(Models.movedBy(1, 0, 0));
        Scene scene = Models.scene(camera, below, Models.shape("above", Models.square(0)));
        assertThat(pickAt(scene, camera, Vec.ZERO, 0).orElseThrow().id()).isEqualTo("above");
    }
}
