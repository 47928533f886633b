package ${package};

import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Surface;
import org.fatarc.testkit.Operations;
import org.fatarc.testkit.Promise;
import org.junit.jupiter.api.Test;

class RingTest {
    @Test
    void drawsACircleOnAFloor() {
        Surface floor = Primitives.parallelogram(Point.of(-9, -9, 0), Point.of(18, 0, 0), Point.of(0, 18, 0));

        Result ring = Operations.run(new Ring(), new Ring.Parameters(Operations.input(floor), Point.of(0, 0, 3), 5));

        // By Pythagoras, the true curve is the circle of radius 4.
        Promise.of(ring)
                .isComplete()
                .hasCurves(1, 0)
                .covers(t -> Point.of(4 * Math.cos(t), 4 * Math.sin(t), 0), 0, 2 * Math.PI)
                .liesNear(p -> Math.hypot(Math.hypot(p.x(), p.y()) - 4, p.z()));
    }
}
