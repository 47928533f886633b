package org.fatarc.intersection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class ProjectTest {
    private static <S extends Shape> Selection<S> only(S shape) {
        return Selection.of("input", List.of(ModelObject.of(1, "shape", shape)));
    }

    private static Result project(Optional<Point> direction, boolean all) {
        Project.Parameters parameters = new Project.Parameters(
                only(Primitives.segment(Point.of(0.1, 0.2, 2), Point.of(0.4, 0.3, 2))),
                only(Primitives.sphere(Point.of(0, 0, 0), 1)),
                direction,
                all);
        return new Project().run(parameters, Job.builder().start());
    }

    @Test
    void allAddsTheFarSide() {
        for (Optional<Point> direction : List.of(Optional.<Point>empty(), Optional.of(Point.of(0, 0, -1)))) {
            assertThat(project(direction, false).curves()).hasSize(1);
            assertThat(project(direction, true).curves()).hasSize(2);
        }
    }

    @Test
    void raysThatPointAwayGetANote() {
        Result result = project(Optional.of(Point.of(0, 0, 1)), true);
        assertThat(result.curves()).isEmpty();
        assertThat(result.notes()).singleElement().asString().contains("opposite direction");
    }
}
