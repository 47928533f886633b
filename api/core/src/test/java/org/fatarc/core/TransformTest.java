package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TransformTest {
    private static final Point Z = Point.of(0, 0, 1);
    private static final Transform SKEW = Transform.rotation(Point.of(1, 2, 3), 0.7)
            .then(Transform.scaling(3, 7))
            .then(Transform.translation(Point.of(4, -5, 6)));

    @Test
    void quarterTurnsAreExactAndRightHanded() {
        Point point = Point.of(0.1, 0.2, 0.3);
        assertThat(Transform.rotation(Z, Math.PI / 2).apply(point)).isEqualTo(Point.of(-0.2, 0.1, 0.3));
        assertThat(Transform.rotation(Point.of(5, 0, 0), Math.toRadians(270)).apply(point))
                .isEqualTo(Point.of(0.1, 0.3, -0.2));
        assertThat(Transform.rotation(Point.of(1, 2, 3), 0).isIdentity()).isTrue();
        assertThat(Transform.rotation(Z, 2 * Math.PI)).isEqualTo(Transform.identity());
    }

    @Test
    void aThirdOfATurnAboutTheDiagonalCyclesTheAxes() {
        Point image = Transform.rotation(Point.of(1, 1, 1), 2 * Math.PI / 3).apply(Point.of(1, 2, 3));
        assertThat(image.distanceTo(Point.of(3, 1, 2))).isLessThan(1e-14);
    }

    @Test
    void thenAppliesItsArgumentLast() {
        Transform shift = Transform.translation(Point.of(1, 2, 3));
        Transform half = Transform.scaling(1, 2);
        assertThat(shift.then(half).apply(Point.of(1, 2, 3))).isEqualTo(Point.of(1, 2, 3));
        assertThat(half.then(shift).matrix()).containsExactly(0.5, 0, 0, 1, 0, 0.5, 0, 2, 0, 0, 0.5, 3);
    }

    @Test
    void aRatioIsNotRounded() {
        assertThat(Transform.scaling(1, 1000).apply(Point.of(9, 0, 0)).x())
                .isEqualTo(0.009)
                .isNotEqualTo(9 * 0.001);
    }

    @Test
    void mappedShapesHoldTheMappedPoints() {
        NurbsSurface torus = Primitives.torus(Point.of(1, 1, 1), Z, 3, 1);
        NurbsCurve arc = Primitives.arc(Z, Point.of(2, 0, 0), Point.of(0, 2, 0), 0, 3);
        Mesh mesh = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 2}, new int[] {2, 0, 1});
        assertThat(torus.transformed(SKEW).pointAt(1, 2).distanceTo(SKEW.apply(torus.pointAt(1, 2))))
                .isLessThan(1e-14);
        assertThat(arc.transformed(SKEW).pointAt(1).distanceTo(SKEW.apply(arc.pointAt(1))))
                .isLessThan(1e-14);
        assertThat(mesh.transformed(SKEW).vertex(2)).isEqualTo(SKEW.apply(Point.of(0, 1, 2)));
        assertThat(mesh.transformed(SKEW).corners()).containsExactly(2, 0, 1);
        assertThat(mesh.transformed(Transform.identity())).isSameAs(mesh);
    }

    @Test
    void nonsenseIsRefused() {
        assertThatThrownBy(() -> Transform.scaling(0)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Transform.rotation(Point.of(0, 0, 0), 1)).hasMessageContaining("axis");
        assertThatThrownBy(() -> Transform.rotation(Z, Double.NaN)).hasMessageContaining("finite");
        assertThatThrownBy(() -> Transform.translation(Point.of(1, 2))).hasMessageContaining("three");
        assertThatThrownBy(() -> Primitives.sphere(Z, 1).transformed(Transform.scaling(1e200)))
                .hasMessageContaining("1e100");
    }
}
