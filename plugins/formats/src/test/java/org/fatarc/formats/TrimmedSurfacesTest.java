package org.fatarc.formats;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.formats.Fixtures.assertNear;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fatarc.core.Face;
import org.fatarc.core.Measures;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Shape;
import org.fatarc.formats.internal.common.Boundary;
import org.junit.jupiter.api.Test;

/** Trimmed surfaces in G2 and OBJ. */
class TrimmedSurfacesTest {
    private static final String CYLINDER = "210 1 0 0|260|3|2|0 0 0|0 0 1|1 0 0|0|0 6.28318530717959|";
    private static final String OBJ = "v 0 0 0|v 4 0 0|v 0 2 0|v 4 2 0|vp 0 0|vp .5 0|vp .5 .5|vp 1 1|"
            + "cstype bspline|deg 1 1|curv2 1 2 3 -1|parm u 0 0 1 2 3 3|end|"
            + "surf 0 1 0 1 1 2 3 4|parm u 0 0 1 1|parm v 0 0 1 1|";

    private static Face face(List<Shape> shapes, double area) {
        assertThat(shapes).hasSize(1);
        assertThat(Measures.area((Face) shapes.get(0))).isCloseTo(area, within(1e-6 * area));
        return (Face) shapes.get(0);
    }

    private static String triangle(String a, String b, String c) {
        return "|1|1 0.001|1 100 0|2 0|4 2|0 0 1 2 3 3|" + String.join("|", a, b, c, a);
    }

    @Test
    void cutsAnEndlessPlaneToItsLoops() {
        for (String bounds : List.of("0", "1|-1e8 1e8|-1e8 1e8")) {
            String plane = "210 1 0 0|250|3|0 0 5|0 0 1|1 0 0|" + bounds + "|1";
            Face face = face(Fixtures.g2(plane + triangle("0 0", "4 0", "0 1")), 2);
            assertThat(face.hull().diagonal()).isLessThan(5);
            assertThat(Measures.tightBox(face).max().y()).isCloseTo(4, within(1e-6));
        }
    }

    @Test
    void takesAnglesAsTrueAnglesEvenAcrossTheSeam() {
        face(Fixtures.g2(CYLINDER + "0" + triangle("0.3 0", "2.3 0", "0.3 3")), 6);
        face(Fixtures.g2(CYLINDER + "0" + triangle("-1 0", "1 0", "-1 3")), 6);
        face(Fixtures.g2(CYLINDER + "1" + triangle("0 0.3", "0 2.3", "3 0.3")), 6);
    }

    @Test
    void goesBySpaceCurvesWhereThereAreNoOthers() {
        String circle = "|1 0.001|0 0 130|3|2|0 0 %s|0 0 1|1 0 0|0 6.28318530717959|0";
        face(Fixtures.g2(CYLINDER + "0|2" + circle.formatted(10) + circle.formatted(13)), 12 * PI);
    }

    @Test
    void writesEachPieceOfAReversedFaceWithItsHoles() throws IOException {
        NurbsSurface square = Primitives.parallelogram(Point.of(0, 0, 0), Point.of(1, 0, 0), Point.of(0, 1, 0));
        List<List<NurbsCurve>> rings = DoubleStream.of(0.1, 0.4, 0.3)
                .mapToObj(r ->
                        List.of(Primitives.arc(Point.of(0.5, 0.5, 0), Point.of(r, 0, 0), Point.of(0, r, 0), 0, 2 * PI)))
                .toList();
        List<Shape> pieces = Fixtures.g2(Fixtures.written(
                new G2Exporter(), Fixtures.scene("a", Face.of(square, rings).reversed())));
        assertThat(pieces).hasSize(2);
        Face ring = face(pieces.subList(0, 1), 0.07 * PI);
        face(pieces.subList(1, 2), 0.01 * PI);
        assertNear(ring.surface().derivativeUAt(0, 0), 0, 1, 0);
        assertThat(ring.loops())
                .extracting(loop -> Boundary.flat(loop).area() > 0)
                .containsExactly(true, false);
    }

    @Test
    void readsObjLoopsInEitherDirection() throws IOException {
        face(Fixtures.shapes(new ObjImporter(), OBJ + "trim 0 1 1 1 2 -1|end"), 1);
        face(Fixtures.shapes(new ObjImporter(), OBJ + "hole 2 0 1|end"), 7);
        Fixtures.assertRefused(new ObjImporter(), OBJ + "trim 0 2 2|end", 17, "there is no 'curv2' 2");
    }
}
