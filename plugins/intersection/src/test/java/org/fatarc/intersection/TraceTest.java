package org.fatarc.intersection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Traces;
import org.junit.jupiter.api.Test;

class TraceTest {
    private static final Domain CUBE = Domain.everywhere().withRanges(Domain.parseRanges("-1.5:1.7"));

    private static <S extends Shape> Selection<S> input(S shape) {
        return Selection.of("input", List.of(ModelObject.of(1, "shape", shape)));
    }

    private static Job job() {
        return Job.builder().tolerance(1e-4).start();
    }

    @Test
    void bothMethodsTraceAnEllipseAndTheTracerTakesFewerArcs() {
        Selection<Equation> ellipse = input(Equation.parse("x^2 + 4y^2 = 1").within(CUBE));
        Result traced = new Trace().run(new Trace.Parameters(ellipse, Method.TRACER, Traces.Median.TAYLOR), job());
        Result cells = new Trace().run(new Trace.Parameters(ellipse, Method.CELLS, Traces.Median.TAYLOR), job());
        for (Result result : List.of(traced, cells)) {
            assertThat(result.curves()).hasSize(1);
            assertThat(result.curves().get(0).length()).isCloseTo(4.844224, within(2e-3));
        }
        assertThat(traced.curves().get(0).arcs())
                .hasSizeLessThan(cells.curves().get(0).arcs().size());
    }

    @Test
    void aMedianIsRefusedWhereItWouldDoNothing() {
        Selection<Equation> line = input(Equation.parse("x = y"));
        assertThatThrownBy(() -> new Trace.Parameters(line, Method.TRACER, Traces.Median.INTERPOLATING))
                .hasMessage("--median is for --method cells");
    }

    @Test
    void cellsIntersectSurfacesInSpaceWhateverVariablesOccurOrAreStated() {
        Domain backwards = CUBE.withVariables(List.of("z", "y", "x")).withRanges(Domain.parseRanges("0:3,-2:2,-2:2"));
        Selection<Shape> cylinder = input(Equation.parse("x^2 + y^2 = 1").within(backwards));
        Selection<Shape> plane = input(Equation.parse("x = 0.6"));
        Result lines = new Intersect().run(new Intersect.Parameters(cylinder, plane, Method.CELLS), job());
        assertThat(lines.curves()).hasSize(2).allSatisfy(line -> {
            assertThat(line.length()).isCloseTo(3, within(1e-3));
            assertThat(line.arcs().get(0).mid().x()).isCloseTo(0.6, within(1e-4));
        });
    }

    @Test
    void cellsRefuseOtherShapes() {
        Selection<Shape> segment = input(Primitives.segment(Point.of(0, 0, 0), Point.of(1, 1, 1)));
        assertThatThrownBy(() -> new Intersect.Parameters(segment, input(Equation.parse("x = 0")), Method.CELLS))
                .hasMessageContaining("one equation in x, y and z");
    }
}
