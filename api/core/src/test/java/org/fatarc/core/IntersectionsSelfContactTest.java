package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntersectionsSelfContactTest {
    private static final Transform POSE =
            Transform.rotation(Point.of(1, 2, 3), 0.7).then(Transform.translation(Point.of(0.3, -0.2, 0.5)));
    private static final NurbsSurface BALL = Primitives.sphere(Point.of(0, 0, 0), 1);
    private static final NurbsSurface PIPE = Primitives.cylinder(Point.of(0, 0, 0), Point.of(1, 0, 0), 1);
    private static final NurbsSurface SQUARE = flat(0, 0, 1, 1);

    @Test
    void aPatchGivenTwiceAmongItsNeighboursIsAnOverlap() {
        Result result = self(SQUARE, flat(1, 0, 1, 1), flat(0, 1, 2, 1), SQUARE);
        assertOverlap(result, 1);
        assertLengths(result, ArcCurve.Kind.OVERLAP, 4);
        assertLengths(result, ArcCurve.Kind.TRANSVERSAL);
    }

    @Test
    void aCurvedPatchGivenTwiceIsAnOverlap() {
        Result result = self(PIPE, PIPE);
        assertOverlap(result, 2 * Math.PI);
        assertLengths(result, ArcCurve.Kind.OVERLAP, 2 * Math.PI, 2 * Math.PI);
    }

    @Test
    void aBallGivenTwiceHasNoOutline() {
        Result result = self(BALL, BALL);
        assertOverlap(result, 4 * Math.PI);
        assertThat(result.curves()).isEmpty();
    }

    @Test
    void aSheetThroughADoubledPatchCrossesItOnce() {
        Result result = self(
                SQUARE,
                SQUARE,
                Primitives.parallelogram(Point.of(0.2, 0.3, -1), Point.of(0.5, 0, 0), Point.of(0, 0, 2)));
        assertOverlap(result, 1);
        assertLengths(result, ArcCurve.Kind.TRANSVERSAL, 0.5);
    }

    @Test
    void patchesMayOverlapInPart() {
        Result result = self(SQUARE, flat(0.7, 0.6, 1, 1));
        assertOverlap(result, 0.12);
        assertLengths(result, ArcCurve.Kind.OVERLAP, 1.4);
    }

    @Test
    void aPatchThatRunsOverItsNeighbourOverlapsItInAStrip() {
        Result result = self(SQUARE, flat(0.99, 0, 1, 1));
        assertOverlap(result, 0.01);
        assertLengths(result, ArcCurve.Kind.OVERLAP, 2.02);
    }

    @Test
    void pipesMayBePushedIntoEachOther() {
        Result result = self(PIPE, PIPE.transformed(Transform.translation(Point.of(0.8, 0, 0))));
        assertOverlap(result, 0.4 * Math.PI);
        assertLengths(result, ArcCurve.Kind.OVERLAP, 2 * Math.PI, 2 * Math.PI);
    }

    @Test
    void narrowStripsOverlapWhereTheyCross() {
        assertOverlap(self(flat(0, 0.48, 1, 0.04), flat(0.48, 0, 0.04, 1)), 0.0016);
    }

    @Test
    void aTorusGivenTwiceIsAnOverlap() {
        NurbsSurface torus = Primitives.torus(Point.of(0, 0, 0), Point.of(0, 0, 1), 2, 0.5);
        assertOverlap(self(torus, torus), 4 * Math.PI * Math.PI);
    }

    @Test
    void doubledPatchesStillCrossEachOther() {
        NurbsSurface wall = Primitives.parallelogram(Point.of(0.2, 0.3, -1), Point.of(0.5, 0, 0), Point.of(0, 0, 3));
        Result result = self(SQUARE, wall, wall, SQUARE);
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.overlaps()).hasSize(2);
        assertLengths(result, ArcCurve.Kind.TRANSVERSAL, 0.5);
    }

    @Test
    void threeLayersAreUnresolved() {
        assertThat(self(SQUARE, SQUARE, SQUARE).unresolved())
                .anyMatch(left -> left.box().contains(POSE.apply(Point.of(0.5, 0.5, 0))));
    }

    @Test
    void twoSurfacesMayTouchAtAPoint() {
        Result result = self(BALL, Primitives.sphere(Point.of(0.96, 1.28, 1.2), 1));
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.curves()).isEmpty();
        assertThat(result.points()).singleElement().satisfies(point -> {
            assertThat(point.kind()).isEqualTo(FatPoint.Kind.TOUCH);
            assertThat(point.at().distanceTo(POSE.apply(Point.of(0.48, 0.64, 0.6))))
                    .isLessThan(1e-5);
        });
    }

    @Test
    void twoSurfacesMayTouchAlongACurve() {
        Result result = self(PIPE, Primitives.cylinder(Point.of(0.25, 1.2, 1.6), Point.of(2, 1.2, 1.6), 1));
        assertThat(result.unresolved()).isEmpty();
        assertLengths(result, ArcCurve.Kind.TANGENTIAL, 0.75);
    }

    private static NurbsSurface flat(double x, double y, double width, double height) {
        return Primitives.parallelogram(Point.of(x, y, 0), Point.of(width, 0, 0), Point.of(0, height, 0));
    }

    private static Result self(NurbsSurface... surfaces) {
        List<NurbsSurface> placed =
                Stream.of(surfaces).map(surface -> surface.transformed(POSE)).toList();
        return Intersections.self(placed, Job.builder().start());
    }

    static void assertOverlap(Result result, double area) {
        assertThat(result.unresolved()).isEmpty();
        assertThat(result.points()).isEmpty();
        assertThat(result.overlaps()).hasSize(1);
        assertThat(result.overlaps().get(0).area()).isCloseTo(area, within(1e-6));
    }

    static void assertLengths(Result result, ArcCurve.Kind kind, double... rising) {
        assertThat(result.curves().stream()
                        .filter(curve -> curve.kind() == kind)
                        .mapToDouble(ArcCurve::length)
                        .sorted()
                        .toArray())
                .containsExactly(rising, within(1e-4));
    }
}
