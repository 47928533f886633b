package org.fatarc.implicitization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.api.view.Drawing;
import org.fatarc.api.view.Figure;
import org.fatarc.api.view.Legend;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviationColoursTest {
    private static final Point ORIGIN = Point.of(0, 0, 0);
    private static final Shape SQUARE = Primitives.parallelogram(ORIGIN, Point.of(1, 0, 0), Point.of(0, 1, 0));

    private static Implicitize.Parameters of(Shape source) {
        return new Implicitize.Parameters(
                Selection.of("source", List.of(ModelObject.of(1, "source", source))),
                OptionalInt.of(2),
                List.of(),
                false,
                false);
    }

    private static Equation boxed(String formula, String box) {
        return Equation.parse(formula).within(Domain.everywhere().withRanges(Domain.parseRanges(box)));
    }

    private static Drawing draw(Shape source, Shape... fits) {
        Result result = Result.of(1, List.of(), List.of(), List.of()).withShapes(List.of(fits));
        return new DeviationColours().draw(of(source), Optional.of(result));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "100000000, 1", "0, 1e-30", "0, 1e30"})
    void distancesHoldAtAnyPlaceAndScale(double x, double radius) {
        ZeroSet sphere = new ZeroSet(boxed(
                "((x-" + x + ")^2+y^2+z^2-" + radius + "^2)*(x-" + x + "-5*" + radius + ")=0",
                (x - radius) + ":" + (x + radius) + ",-" + radius + ":" + radius + ",-" + radius + ":" + radius));
        assertThat(sphere.distanceFrom(Point.of(x, 0.6 * 1.00001 * radius, 0.8 * 1.00001 * radius)))
                .isCloseTo(1e-5 * radius, withinPercentage(0.01));
    }

    @Test
    void theLegendReadsTheColoursOfTheSource() {
        Drawing drawing = draw(SQUARE, boxed("z=0.002*x", "-1:2"));
        Legend legend = drawing.legend().orElseThrow();
        assertThat(legend.labels()).containsExactly("0", "1.0e-3", "2.0e-3");
        assertThat(drawing.shading().orElseThrow().isHidden()).isTrue();
        Figure figure = drawing.figures().get(0);
        for (int quarter = 0; quarter <= 4; quarter++) {
            double x = quarter / 4.0;
            assertThat(IntStream.range(0, figure.vertexCount())
                            .filter(vertex -> Math.abs(figure.vertex(vertex).x() - x) < 1e-12)
                            .map(figure::colour))
                    .containsOnly(legend.colours().get(16 * quarter));
        }
    }

    @Test
    void aPieceCountsOnlyInItsBox() {
        Drawing drawing = draw(SQUARE, boxed("z=0", "0:0.5,0:1,-1:1"), boxed("z=0.25", "0.5:1,0:1,-1:1"));
        assertThat(drawing.legend().orElseThrow().labels()).endsWith("0.25");
    }

    @Test
    void theRoundingOfAnExactFitIsNotMagnified() {
        Implicitize.Parameters circle = of(Primitives.arc(ORIGIN, Point.of(1, 0, 0), Point.of(0, 1, 0), 0, 2));
        Drawing drawing = new DeviationColours()
                .draw(
                        circle,
                        Optional.of(new Implicitize().run(circle, Job.builder().start())));
        Figure line = drawing.figures().get(0);
        assertThat(line.cornersEach()).isEqualTo(2);
        assertThat(IntStream.range(0, line.vertexCount()).map(line::colour))
                .allMatch(colour -> (colour & 0xFF) > 0xC0 && colour >> 16 < 0x30);
    }

    @Test
    void withoutAResultTheSourceLooksAsUsual() {
        assertThat(new DeviationColours().draw(of(SQUARE), Optional.empty()).shading())
                .isEmpty();
    }
}
