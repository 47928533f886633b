package org.fatarc.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class SubjectsTest {
    private static final Domain SQUARE = Domain.everywhere().withRanges(Domain.parseRanges("-2:2"));

    private static Figures system(Point root, String... formulas) {
        List<ModelObject<Shape>> objects = Stream.of(formulas)
                .map(text -> ModelObject.<Shape>of(1, text, Equation.parse(text).within(SQUARE)))
                .toList();
        return new Figures(Scene.of(
                List.of(Selection.of("system", objects)),
                Result.of(1e-6, List.of(), List.of(FatPoint.root(root, 0, true)), List.of())));
    }

    @Test
    void aSystemInTwoVariablesIsCurvesSeenFromAbove() {
        Figures figures = system(Point.of(1, 0), "x^2+y^2=1", "y=0");
        assertThat(figures.sheets).isEmpty();
        assertThat(figures.wires).extracting(Figures.Wire::input).containsExactly(0, 1);
        Camera camera = new Camera(figures);
        Vec centre = camera.project(Point.of(0, 0, 0));
        assertThat(camera.project(figures.wires.get(0).points()))
                .allSatisfy(at -> assertThat(at.flatDistance(centre)).isCloseTo(camera.pixels(1), within(0.01)));
    }

    @Test
    void beyondThreeVariablesOnlyTheResultIsDrawn() {
        Figures figures = system(Point.of(1, 0, 0.5, 2), "x^2+y^2=1", "y=0", "2z=1", "w=2");
        assertThat(figures.subjects.all).isEmpty();
        assertThat(figures.points).containsExactly(Point.of(1, 0, 0.5));
    }

    @Test
    void anEquationWithoutABoxIsDrawnAroundTheOthers() {
        Figures figures = new Figures(Scene.of(List.of(
                Scenes.input("ball", Primitives.sphere(Point.of(10, 0, 0), 1)),
                Scenes.input("plane", Equation.parse("z=0")))));
        Box plane = figures.sheets.get(1).mesh().hull();
        assertThat(plane.min().x()).isBetween(8.0, 9.0);
        assertThat(plane.max().x()).isBetween(11.0, 12.0);
    }
}
