package org.fatarc.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.pictures.Scenes.ORIGIN;
import static org.fatarc.pictures.Scenes.input;

import java.util.Arrays;
import java.util.List;
import org.fatarc.api.Scene;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Mark;
import org.fatarc.core.Mesh;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "1e9, 1", "0, 1e-40"})
    void aBallHidesHalfOfItsEquatorAtAnyPlaceAndScale(double offset, double radius) {
        Picture picture = new Picture(Scenes.ballInPlate(offset, radius));
        // Near the silhouette a hidden curve is still within a pixel of the front, so it counts as visible.
        assertThat(length(picture, "hidden-curves") / length(picture, "curves")).isBetween(0.9, 1.0);
        assertThat(lines(picture, "hidden-curves")).hasSize(1);
        double middle = lines(picture, "points").get(0).get(0).y();
        assertThat(lines(picture, "hidden-curves").get(0)).allMatch(point -> point.y() < middle);
    }

    @Test
    void anOverlapIsHatchedAndOutlined() {
        Shape first = Primitives.parallelogram(ORIGIN, Point.of(2, 0, 0), Point.of(0, 2, 0));
        Shape second = Primitives.parallelogram(Point.of(1, 1, 0), Point.of(2, 0, 0), Point.of(0, 2, 0));
        Result result =
                Intersections.of(List.of(first), List.of(second), Job.builder().start());
        Picture picture = new Picture(Scene.of(List.of(input("a", first), input("b", second)), result));
        assertThat(picture.inks)
                .extracting(Ink::name)
                .contains("overlap-hatching", "overlap-outlines")
                .doesNotContain("curves", "overlaps");
    }

    @Test
    void aBallsSilhouetteIsOneWholeCircle() {
        Picture picture = new Picture(Scene.of(List.of(input("ball", Primitives.sphere(ORIGIN, 1)))));
        assertThat(picture.inks).extracting(Ink::name).containsExactly("silhouettes");
        assertThat(length(picture, "silhouettes")).isCloseTo(Math.PI * 1080, within(3.0));
    }

    @Test
    void bothSidesOfSurfacesAndMeshesAreLitAlike() {
        Point x = Point.of(1, 0, 0);
        Point y = Point.of(0, 1, 0);
        Mesh square = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0}, new int[] {0, 1, 2, 1, 2, 3});
        for (Shape shape : List.of(Primitives.parallelogram(ORIGIN, x, y), Primitives.parallelogram(ORIGIN, y, x))) {
            assertThat(middleTone(shape)).isGreaterThan(0.5).isCloseTo(middleTone(square), within(1e-6));
        }
    }

    @Test
    void scenesWithNoExtentAreStillDrawn() {
        assertThat(Arrays.stream(Canvas.paint(new Picture(Scene.of(List.of())))).distinct())
                .containsExactly(Palette.PAPER);
        Picture dot = new Picture(Scene.of(List.of(input("dot", Mesh.of(new double[] {5, 5, 5}, new int[0])))));
        assertThat(Canvas.paint(dot)[dot.height / 2 * dot.width + dot.width / 2])
                .isNotEqualTo(Palette.PAPER);
    }

    @Test
    void aMadeSurfaceIsANetThatLeavesItsSourceInSight() {
        Shape ball = Primitives.sphere(ORIGIN, 1);
        Shape fit = Equation.parse("x^2+y^2+z^2=1");
        Picture picture =
                new Picture(Scene.of(List.of(input("ball", ball)), nothing().withShapes(List.of(fit))));
        assertThat(length(picture, "shapes") + length(picture, "hidden-shapes"))
                .isCloseTo(Math.PI * 1080, within(30.0));
        assertThat(length(picture, "shape-nets")).isGreaterThan(20 * 1080);
        assertThat(picture.inputNames).containsExactly("ball");
    }

    @Test
    void aMadePlanarCurveIsSeenFromAbove() {
        Shape dots = Mesh.of(new double[] {-1, -1, 0, 1, 1, 0}, new int[0]);
        Shape circle = Equation.parse("x^2+y^2=1")
                .within(Equation.parse("x=y").domain().withVariables(List.of("x", "y")));
        Picture picture =
                new Picture(Scene.of(List.of(input("dots", dots)), nothing().withShapes(List.of(circle))));
        double diagonal = lines(picture, "input-points")
                .get(0)
                .get(0)
                .flatDistance(lines(picture, "input-points").get(1).get(0));
        assertThat(length(picture, "shapes") / diagonal).isCloseTo(Math.PI / Math.sqrt(2), within(1e-2));
    }

    @Test
    void aMarkIsATriangleRoundItsPlace() {
        Result marked = nothing().withMarks(List.of(Mark.of(ORIGIN, "kink", "A kink")));
        Picture picture = new Picture(Scene.of(List.of(input("ball", Primitives.sphere(ORIGIN, 1))), marked));
        Vec middle = new Vec(picture.width / 2.0, picture.height / 2.0, 0);
        assertThat(lines(picture, "marks")).hasSize(1);
        assertThat(lines(picture, "marks").get(0))
                .hasSize(4)
                .allMatch(corner -> Math.abs(corner.flatDistance(middle) - 13) < 1);
    }

    private static Result nothing() {
        return Result.of(1e-6, List.of(), List.of(), List.of());
    }

    @Test
    void refusesAShapeThatItCannotDraw() {
        Shape strange = () -> new Box(ORIGIN, ORIGIN);
        assertThatThrownBy(() -> new Picture(Scene.of(List.of(input("odd.xyz", strange)))))
                .hasMessageContainingAll("cannot show", "odd.xyz");
    }

    private static double middleTone(Shape shape) {
        Picture picture = new Picture(Scene.of(List.of(input("flat", shape))));
        return picture.tones.at(picture.width * DepthBuffer.SAMPLES / 2, picture.height * DepthBuffer.SAMPLES / 2);
    }

    private static List<List<Vec>> lines(Picture picture, String name) {
        return picture.inks.stream()
                .filter(ink -> ink.name().equals(name))
                .flatMap(ink -> ink.lines().stream())
                .toList();
    }

    private static double length(Picture picture, String name) {
        return lines(picture, name).stream().mapToDouble(Polylines::length).sum();
    }
}
