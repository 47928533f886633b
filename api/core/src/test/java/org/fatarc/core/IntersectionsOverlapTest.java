package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.core.IntersectionsSelfContactTest.assertLengths;
import static org.fatarc.core.IntersectionsSelfContactTest.assertOverlap;
import static org.fatarc.core.support.Stage.faults;

import java.util.List;
import org.fatarc.core.support.OverlapCases;
import org.junit.jupiter.api.Test;

class IntersectionsOverlapTest {
    @Test
    void aSharedBorderElsewhereIsNotLost() {
        assertThat(faults(OverlapCases::abutting, 2)).isEmpty();
    }

    @Test
    void aSurfaceOverlapsItsCopy() {
        assertThat(faults(OverlapCases::copies, 2)).isEmpty();
    }

    @Test
    void theOutlineTakesBordersFromBoth() {
        assertThat(faults(OverlapCases::parts, 3)).isEmpty();
    }

    @Test
    void theParametersMayDiffer() {
        assertThat(faults(OverlapCases::otherParameters, 2)).isEmpty();
    }

    @Test
    void polesAreTakenIn() {
        assertThat(faults(OverlapCases::turnedBall, 1)).isEmpty();
    }

    @Test
    void aSectionPlaneHoldsFlatPatches() {
        assertThat(faults(OverlapCases::inAPlane, 3)).isEmpty();
    }

    @Test
    void aCurveElsewhereOnThePairSurvives() {
        assertThat(faults(OverlapCases::crossingOnTheSamePair, 3)).isEmpty();
    }

    @Test
    void aWallThatRunsOnBeyondTheOverlapDoesNotRepeatItsOutline() {
        Point up = Point.of(0, 0, 1);
        List<NurbsSurface> bracket = List.of(
                Primitives.parallelogram(Point.of(0, 0, 0), Point.of(1, 0, 0), Point.of(0, 1, 0)),
                Primitives.parallelogram(Point.of(-0.5, 0, 0), Point.of(2.25, 0, 0), up));
        NurbsSurface floor = Primitives.parallelogram(Point.of(-1, -1, 0), Point.of(3, 0, 0), Point.of(0, 3, 0));
        Result result = Intersections.of(bracket, List.of(floor), Job.builder().start());
        assertOverlap(result, 1);
        assertLengths(result, ArcCurve.Kind.OVERLAP, 4);
        assertLengths(result, ArcCurve.Kind.TRANSVERSAL, 0.5, 0.75);
    }

    @Test
    void aFilletIsTangentialOnlyBeyondTheOverlap() {
        Point x = Point.of(1, 0, 0);
        NurbsSurface face = Primitives.parallelogram(Point.of(0, 0, 0), x, Point.of(0, 1, 0));
        NurbsSurface floor = Primitives.parallelogram(Point.of(-1, -1, 0), Point.of(3, 0, 0), Point.of(0, 3, 0));
        for (double end : new double[] {1, 1.5}) {
            NurbsSurface fillet = Primitives.revolve(
                    Primitives.segment(Point.of(0, 0, 0), Point.of(end, 0, 0)), Point.of(0, 0, 0.3), x, -1.5, 0);
            Result result = Intersections.of(
                    List.of(face, fillet), List.of(floor), Job.builder().start());
            assertOverlap(result, 1);
            assertLengths(result, ArcCurve.Kind.OVERLAP, 4);
            assertLengths(result, ArcCurve.Kind.TANGENTIAL, end > 1 ? new double[] {0.5} : new double[0]);
        }
    }

    @Test
    void aSurfaceOverlapsItsEquation() {
        Result ball = against("(x-1)^2 + y^2 + z^2 = 4", Primitives.sphere(Point.of(1, 0, 0), 2));
        assertOverlap(ball, 16 * Math.PI);
        assertThat(ball.curves()).isEmpty();
        Result ring = against(
                "(x^2 + y^2 + z^2 + 3.75)^2 = 16 (x^2 + y^2)",
                Primitives.torus(Point.of(0, 0, 0), Point.of(0, 0, 1), 2, 0.5));
        assertOverlap(ring, 4 * Math.PI * Math.PI);
    }

    @Test
    void otherSurfacesStillCrossTheEquation() {
        Result result = against(
                "x^2 + y^2 = 1",
                Primitives.cylinder(Point.of(0, 0, 0), Point.of(0, 0, 1), 1),
                Primitives.parallelogram(Point.of(-2, -2, 3), Point.of(4, 0, 0), Point.of(0, 4, 0)));
        assertOverlap(result, 2 * Math.PI);
        assertLengths(result, ArcCurve.Kind.OVERLAP, 2 * Math.PI, 2 * Math.PI);
        assertLengths(result, ArcCurve.Kind.TRANSVERSAL, 2 * Math.PI);
    }

    @Test
    void aSurfaceBesideItsEquationDoesNotOverlapIt() {
        Point x = Point.of(1, 0, 0);
        Point y = Point.of(0, 1, 0);
        NurbsSurface beside = Primitives.parallelogram(Point.of(2, 0, 1e-10), x, y);
        assertOverlap(against("1e-6 z = 0", Primitives.parallelogram(Point.of(0, 0, 0), x, y), beside), 1);
    }

    @Test
    void anOverlapThatTheEquationsBoxCutsIsUnresolved() {
        List<NurbsSurface> ball = List.of(Primitives.sphere(Point.of(0, 0, 0), 1));
        Equation sphere = Equation.parse("x^2 + y^2 + z^2 = 1");
        assertOverlap(
                Intersections.of(
                        List.of(sphere.within(Domain.everywhere().withRanges(Domain.parseRanges("-1:1")))),
                        ball,
                        Job.builder().start()),
                4 * Math.PI);
        Result cut = Intersections.of(
                List.of(sphere.within(Domain.everywhere().withRanges(Domain.parseRanges("-2:0.9")))),
                ball,
                Job.builder().start());
        assertThat(cut.overlaps()).isEmpty();
        assertThat(cut.unresolved()).isNotEmpty();
    }

    private static Result against(String equation, NurbsSurface... surfaces) {
        return Intersections.of(
                List.of(Equation.parse(equation)),
                List.of(surfaces),
                Job.builder().start());
    }

    @Test
    void sheetsApartDoNotOverlap() {
        assertThat(faults(OverlapCases::nearMiss, 1)).isEmpty();
    }
}
