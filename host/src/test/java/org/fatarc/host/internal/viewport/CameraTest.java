package org.fatarc.host.internal.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CameraTest {
    private static final Vec FAR = new Vec(1e6, -2e6, 3e5);

    private static double pixelsApart(Vec a, Vec b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void orbitingKeepsThePivotInPlaceAndZUp(boolean perspective) {
        Camera camera = Models.looking(FAR, 1).withPerspective(perspective);
        Vec pivot = FAR.plus(new Vec(0.3, 0.2, -0.4));
        Camera turned = camera.orbited(pivot, 130, -70);
        assertThat(pixelsApart(camera.toScreen(pivot), turned.toScreen(pivot))).isLessThan(1e-3);
        assertThat(pixelsApart(camera.toScreen(FAR), turned.toScreen(FAR))).isGreaterThan(20);
        assertThat(turned.turn(Vec.Z).x()).isZero();
        assertThat(camera.orbited(pivot, 0, 5000).turn(Vec.Z).z()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void zoomingAMillionfoldKeepsThePointUnderThePointer(boolean perspective) {
        Camera camera = Models.looking(Vec.ZERO, 1).withPerspective(perspective);
        Vec point = new Vec(0.4, -0.5, 0.3);
        Vec pixel = camera.toScreen(point);
        double before = camera.pixelAt(point);
        for (int notch = 0; notch < 60; notch++) {
            camera = camera.focusedOn(point).zoomed(pixel.x(), pixel.y(), Math.pow(10, 0.1));
        }
        assertThat(pixelsApart(pixel, camera.toScreen(point))).isLessThan(1e-3);
        assertThat(before / camera.pixelAt(point)).isCloseTo(1e6, within(1.0));
    }

    @Test
    void zoomingStopsWhereDoublesEnd() {
        Camera camera = Models.looking(FAR, 1).zoomed(100, 100, 1e30);
        assertThat(camera.span / camera.height).isGreaterThan(Math.ulp(2e6));
    }

    @Test
    void panningCarriesTheFocusedPointWithThePointer() {
        Vec point = new Vec(0.4, -0.5, 0.3);
        Camera camera = Models.looking(Vec.ZERO, 1).withPerspective(true);
        Vec moved = camera.focusedOn(point).panned(31, -17).toScreen(point);
        assertThat(pixelsApart(camera.toScreen(point).plus(new Vec(31, -17, 0)), moved))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fittingShowsEveryPointAndFillsTheView(boolean perspective) {
        Random random = new Random(7);
        for (int trial = 0; trial < 50; trial++) {
            List<Vec> points = new ArrayList<>();
            for (int i = 0; i < 40; i++) {
                points.add(FAR.plus(new Vec(random.nextDouble() * 3, random.nextDouble(), random.nextDouble())));
            }
            Camera camera = Camera.initial(300 + random.nextInt(900), 600)
                    .withPerspective(perspective)
                    .orbited(Vec.ZERO, random.nextInt(900), random.nextInt(200) - 100)
                    .fitted(points);
            Bounds seen = Bounds.around(points.stream().map(camera::toScreen)).orElseThrow();
            assertThat(seen.min().x()).isPositive();
            assertThat(seen.min().y()).isPositive();
            assertThat(seen.max().x()).isLessThan(camera.width);
            assertThat(seen.max().y()).isLessThan(camera.height);
            Vec size = seen.max().minus(seen.min());
            assertThat(Math.max(size.x() / camera.width, size.y() / camera.height))
                    .isGreaterThan(0.8);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSegmentSeenEndOnIsNotClipped(boolean perspective) {
        List<Vec> ends = List.of(Vec.ZERO, new Vec(0, 0, 1e5));
        Camera camera = Camera.initial(800, 600)
                .withPerspective(perspective)
                .from(StandardView.TOP)
                .fitted(ends);
        double[] depth = camera.depthMap(new Bounds(ends.get(0), ends.get(1)));
        for (Vec end : ends) {
            double z = camera.toView(end).z();
            assertThat(Math.abs(depth[0] * z + depth[1])).isLessThan(camera.shrink(z));
        }
    }

    @Test
    void standardViewsLookAlongTheAxes() {
        Camera camera = Camera.initial(800, 600);
        Vec probe = new Vec(1, 2, 3);
        assertThat(camera.from(StandardView.TOP).turn(probe)).isEqualTo(probe);
        assertThat(camera.from(StandardView.FRONT).turn(probe)).isEqualTo(new Vec(1, 3, -2));
        assertThat(camera.from(StandardView.RIGHT).turn(probe)).isEqualTo(new Vec(2, 3, 1));
        assertThat(camera.from(StandardView.ISOMETRIC).turn(new Vec(1, -1, 1)).z())
                .isCloseTo(Math.sqrt(3), within(1e-12));
    }

    @Test
    void aPlacementIsUndoneByItsInverse() {
        Placement placement = Placement.ofRows(1, 2, 0, 5, 0, 3, 1, -2, 4, 0, -1, 7);
        Vec point = new Vec(0.3, -4, 2);
        assertThat(placement.point(point).distanceTo(new Vec(-2.7, -12, 6.2))).isLessThan(1e-14);
        assertThat(placement.ownPoint(placement.point(point)).distanceTo(point)).isLessThan(1e-14);
    }
}
