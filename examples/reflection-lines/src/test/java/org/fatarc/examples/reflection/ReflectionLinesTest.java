package org.fatarc.examples.reflection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Surface;
import org.fatarc.testkit.Operations;
import org.fatarc.testkit.Promise;
import org.junit.jupiter.api.Test;

class ReflectionLinesTest {
    private static final Point ALONG_X = Point.of(1, 0, 0);
    private static final Surface FLOOR =
            Primitives.parallelogram(Point.of(-5, -5, 0), Point.of(10, 0, 0), Point.of(0, 10, 0));

    private static Result reflect(Surface mirror, Point eye, Point along, Point... lamps) {
        var parameters = new ReflectionLines.Parameters(Operations.input(mirror), eye, List.of(lamps), along);
        return Operations.run(
                new ReflectionLines(), parameters, Job.builder().tolerance(1e-6).start());
    }

    @Test
    void aFloorShowsEachLampWhereTheLineToItsImageCrosses() {
        Result lines = reflect(FLOOR, Point.of(0, 0, 1), ALONG_X, Point.of(0, 4, 3), Point.of(7, -6, 1));
        Promise.of(lines)
                .isComplete()
                .hasCurves(0, 2)
                .covers(x -> Point.of(x, 1, 0), -5, 5)
                .covers(x -> Point.of(x, -3, 0), -5, 5)
                .liesNear(p -> Math.hypot(Math.min(Math.abs(p.y() - 1), Math.abs(p.y() + 3)), p.z()));
        assertThat(lines.curves())
                .extracting(curve -> curve.level().orElseThrow())
                .containsExactly(1.0, 2.0);
    }

    /** Seen along the pipe, this is a circular mirror with the eye and the lamp at (3, 4) and (-3, 4). */
    @Test
    void aPipeShowsAParallelLampAtTheFourPointsOfAlhazen() {
        Surface pipe = Primitives.cylinder(Point.of(-2, 0, 0), Point.of(2, 0, 0), 1);
        Result lines = reflect(pipe, Point.of(0.5, 3, 4), ALONG_X, Point.of(0, -3, 4));
        Promise promise = Promise.of(lines).isComplete().hasCurves(0, 4);
        // Two lie on the axis of symmetry, and two on the circle through the eye, the lamp and the centre.
        double z = 4.0 / 25;
        double y = Math.sqrt(1 - z * z);
        for (Point at : List.of(Point.of(0, 1), Point.of(0, -1), Point.of(y, z), Point.of(-y, z))) {
            promise.covers(x -> Point.of(x, at.x(), at.y()), -2, 2);
        }
    }

    /** From the centre every ray comes straight back, so it meets the lamp in the plane through both. */
    @Test
    void aSphereSeenFromItsCentreShowsAGreatCircle() {
        Point centre = Point.of(0, 0, 0);
        Promise.of(reflect(Primitives.sphere(centre, 2), centre, ALONG_X, Point.of(0, 3, 4)))
                .isComplete()
                .hasCurves(1, 0)
                .covers(t -> Point.of(2 * Math.cos(t), 1.2 * Math.sin(t), 1.6 * Math.sin(t)), 0, 2 * Math.PI)
                .liesNear(p -> 0.8 * p.y() - 0.6 * p.z());
    }

    @Test
    void refusesLampsThatAreNoLines() {
        Point eye = Point.of(0, 0, 1);
        assertThatThrownBy(() -> reflect(FLOOR, eye, ALONG_X)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> reflect(FLOOR, eye, Point.of(0, 0, 0), eye)).hasMessageContaining("zero");
        assertThatThrownBy(() -> reflect(FLOOR, eye, ALONG_X, Point.of(1, 2))).hasMessageContaining("three");
    }
}
