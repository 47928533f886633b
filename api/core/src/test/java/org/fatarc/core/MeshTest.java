package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MeshTest {
    private final double[] xyz = {0, 0, 0, 1, 0, 0, 0, 1, 0};
    private final int[] corners = {0, 1, 2};

    @Test
    void sharesNoArrayWithItsCaller() {
        Mesh mesh = Mesh.of(xyz, corners);
        Mesh twin = Mesh.of(xyz.clone(), corners.clone());
        xyz[0] = 9;
        corners[0] = 2;
        mesh.coordinates()[1] = 9;
        mesh.corners()[1] = 0;
        assertThat(mesh).isEqualTo(twin).hasSameHashCodeAs(twin).isNotEqualTo(Mesh.of(xyz, corners));
        assertThat(mesh.vertex(mesh.corner(0, 1))).isEqualTo(Point.of(1, 0, 0));
    }

    @Test
    void refusesBrokenArrays() {
        assertThatThrownBy(() -> Mesh.of(xyz, new int[] {0, 1, 3})).hasMessageContaining("triangle 1");
        assertThatThrownBy(() -> Mesh.of(xyz, new int[] {0, 1})).hasMessageContaining("three corners");
        xyz[4] = Double.NaN;
        assertThatThrownBy(() -> Mesh.of(xyz, corners)).hasMessageContaining("vertex 2");
    }
}
