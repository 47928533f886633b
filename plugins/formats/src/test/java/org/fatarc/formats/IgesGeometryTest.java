package org.fatarc.formats;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.formats.Fixtures.assertNear;

import java.util.List;
import org.fatarc.api.Model;
import org.fatarc.core.Face;
import org.fatarc.core.Measures;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class IgesGeometryTest {
    /** The rectangle 0..4 by 0..2 at z = 1, on the unit square. */
    static final String SHEET = "128:1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,1,4,0,1,0,2,1,4,2,1,0,1,0,1\n";

    private static final String Z_AXES = "116:0,0,0\n123:0,0,1\n123:1,0,0\n";

    private static Shape only(String entities) {
        Model model = IgesImporterTest.read(IgesText.of(entities));
        assertThat(model.skipped()).isEmpty();
        assertThat(model.objects()).hasSize(1);
        return model.objects().get(0).shape();
    }

    private static Face face(String entities, double area) {
        Face face = (Face) only(entities);
        assertThat(Measures.area(face)).isCloseTo(area, within(2e-6 * area));
        return face;
    }

    private static Point middle(String entities) {
        NurbsCurve curve = (NurbsCurve) only(entities);
        return curve.pointAt((curve.knots().start() + curve.knots().end()) / 2);
    }

    @Test
    void readsEveryKindOfCurve() {
        assertNear(middle("100:3,1,1,1,3,1,-1"), -1, 1, 3);
        assertNear(middle("100:0,0,0,2,0,2,0"), -2, 0, 0);
        assertNear(middle("110:0,0,0,2,4,6"), 1, 2, 3);
        assertNear(middle("104/1:1,0,4,0,0,-4,5,2,0,-2,0"), 0, 1, 5);
        assertNear(middle("104/1:5,-6,5,0,0,-16,0,2,2,-2,-2"), -1, 1, 0);
        assertNear(middle("104/2:1,0,-1,0,0,-9,0,5,-4,5,4"), 3, 0, 0);
        assertNear(middle("104/3:1,0,0,0,-1,0,0,3,9,-1,1"), 1, 1, 0);
        assertNear(middle("106/11:1,3,7,0,0,1,2,3,0"), 1, 2, 7);
        assertNear(middle("106/13:3,2,0,0,0,9,9,9,2,2,2,9,9,9"), 1, 1, 1);
        assertNear(middle("112:3,1,3,1,1,5,1,1,0,0,0,0,1,0,0,0,0,1"), 3, 4, 8);
        assertNear(middle("126:1,1,0,0,1,0,0,0,4,4,1,1,0,0,0,8,0,0,2,4"), 6, 0, 0);
    }

    @Test
    void joinsACompositeCurveAndTurnsAnArcThatRunsAgainstIt() {
        NurbsCurve curve = (NurbsCurve) only("110:-1,-1,0,-1,0,0\n100:0,0,0,1,0,-1,0\n102:2,1,3");
        assertNear(curve.pointAt(1 + PI / 2), 0, 1, 0);
        assertNear(curve.pointAt(curve.knots().end()), 1, 0, 0);
    }

    @Test
    void appliesChainedTransformsInOrder() {
        assertNear(
                middle("124:1,0,0,10,0,1,0,0,0,0,1,0\n124//1:0,-1,0,0,1,0,0,0,0,0,1,0\n110//3:0,0,0,2,0,0"), 10, 1, 0);
    }

    @Test
    void trimsByParameterCurves() {
        Face face = face(SHEET + "100:0,.5,.5,.75,.5,.75,.5\n142:0,1,3,0,1\n144:1,0,1,0,5", 8 - PI / 2);
        assertThat(face.contains(0.5, 0.5)).isFalse();
        assertThat(face.accuracy()).isEqualTo(1e-7);
    }

    @Test
    void goesBySpaceCurvesWhereTheParameterCurvesDisagree() {
        face(SHEET + "100:0,2,1,2.5,1,2.5,1\n100:1,2,1,2.5,1,2.5,1\n142:0,1,3,5,1\n144:1,1,0,7", PI / 4);
    }

    @Test
    void readsABoundedSurfaceWithAReversedEdge() {
        face(SHEET + "110:1,1,1,3,1,1\n106/12:2,3,1,1,1,2,2,1,3,1,1\n141:0,1,1,2,3,1,0,5,2,0\n143:0,1,1,7", 1);
    }

    @Test
    void readsPlanesWithBordersAndHoles() {
        face(
                "106/63:1,3,2,0,0,4,0,0,4\n108/1:0,0,2,4,1\n100:2,1,1,1.5,1,1.5,1\n108/-1:0,0,2,4,5\n402/9:1,3,1,7",
                8 - PI / 4);
    }

    @Test
    void trimsASurfaceOfRevolutionByTrueAngles() {
        // A triangle on the unrolled cylinder of radius 2 and height 3.
        String cylinder = "110:0,0,0,0,0,1\n110:2,0,0,2,0,3\n120:1,3,0,6.283185307\n";
        face(cylinder + "106/63:1,3,0,0,.3,1,.3,0,2.3\n142:0,5,7,0,1\n144:5,1,0,9", 6);
        face(cylinder, 12 * PI);
    }

    @Test
    void trimsASphereByItsProfilesAngle() {
        face(
                "110:0,0,0,1,0,0\n100:0,0,0,1,0,-1,0\n120:1,3,0,6.283185307\n106/63:1,4,0,0,0,1,0,1,2,0,2\n142:0,5,7,0,1\n144:5,1,0,9",
                2 * (1 - Math.cos(1)));
    }

    @Test
    void keepsTheSideOfAClosedSurfaceThatAnOuterLoopEncloses() {
        String sphere = "110:0,0,0,1,0,0\n100:0,0,0,1,0,-1,0\n120:1,3,0,6.283185307\n";
        String cap = "142:0,5,0,7,2\n144:5,1,0,9\n124:1,0,0,0,0,0,-1,-.6,0,1,0,0";
        face(sphere + "100//13:0,0,0,.8,0,.8,0\n" + cap, 0.8 * PI);
        face(sphere + "100//13:0,0,0,.8,0,.8,0\n" + cap.replace("0,1,0,0", "0,-1,0,0"), 0.8 * PI);
    }

    @Test
    void readsExtrudedAndRuledSurfaces() {
        face("100:0,0,0,1,0,-1,0\n122:1,1,0,5", 5 * PI);
        face("100:0,0,0,1,0,1,0\n100:4,0,0,4,0,4,0\n118/0:1,3,0,0", 25 * PI);
        face("110:0,0,0,2,0,0\n110:2,3,0,0,3,0\n118/1:1,3,1,0", 6);
    }

    @Test
    void rulesByLengthOrByParameter() {
        String rails = "106/12:2,3,0,0,0,1,0,0,4,0,0\n100:1,0,0,1,0,0,1\n";
        double cos = Math.cos(PI / 8);
        NurbsSurface byLength = ((Face) only(rails + "118/0:1,3,0,0")).surface();
        NurbsSurface byParameter = ((Face) only(rails + "118/1:1,3,0,0")).surface();
        assertThat(byLength.pointAt(0.25, 0.5).x()).isCloseTo((1 + cos) / 2, within(1e-8));
        assertThat(byParameter.pointAt(0.25, 0.5).x()).isCloseTo((0.5 + cos) / 2, within(1e-8));
    }

    @Test
    void readsAPolynomialSurface() {
        // (s, t, s t²) in two patches along u.
        String y = "0,0,0,0,1" + ",0".repeat(11) + ",";
        String first = "0,1" + ",0".repeat(14) + "," + y + "0,".repeat(9) + "1" + ",0".repeat(6);
        String second = "2,1" + ",0".repeat(14) + "," + y + "0,".repeat(8) + "2,1" + ",0".repeat(6);
        Face face = (Face) only("114:3,1,2,1,0,2,5,0,3," + first + ",9".repeat(48) + "," + second);
        assertNear(face.surface().pointAt(1, 2), 1, 2, 4);
        assertNear(face.surface().pointAt(3, 2), 3, 2, 12);
    }

    @Test
    void offsetsToTheSideOfTheIndicator() {
        assertThat(Measures.tightBox(face(SHEET + "140:0,0,-1,3,1", 8)).min().z())
                .isCloseTo(-2, within(1e-7));
    }

    @Test
    void leavesOutTheOffsetOfANearlyFoldedSheet() {
        String folded = "128:1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,1,4,0,4,2,1,0,1,0,1\n";
        Model model = IgesImporterTest.read(IgesText.of(folded + "140:0,0,-1,3,1\n" + SHEET));
        assertThat(model.skipped()).singleElement().asString().contains("cannot be fitted");
    }

    @Test
    void mapsDegreesOnAnalyticSurfacesToSpace() {
        String patch = "106/63:1,4,0,0,0,90,0,90,30,0,30\n142:0,7,9,0,1\n144:7,1,0,11";
        face(Z_AXES + "190/1:1,3,5\n" + patch, 2700);
        face(Z_AXES + "192/1:1,3,2,5\n" + patch, 30 * PI);
        face(Z_AXES + "194/1:1,3,2,45,5\n" + patch, 17 * PI / 2 * 30 * Math.sqrt(2));
        face(Z_AXES + "196/1:1,2,3,5\n" + patch, PI);
        face(Z_AXES + "198/1:1,3,5,1,5\n" + patch, PI / 6 * (5 * PI / 2 + 1));
    }

    @Test
    void readsASolidWithOutwardFacesAndABodyForEachInstance() {
        Model model = IgesImporterTest.read(IgesText.of(Z_AXES + """
                116:0,0,2
                100:0,0,0,1,0,1,0
                100:2,0,0,1,0,1,0
                502/1:2,1,0,0,1,0,2
                504/1:2,9,13,1,13,1,11,13,2,13,2
                508/1:1,0,15,1,1,0
                508/1:1,0,15,2,1,0
                508/1:1,0,15,2,0,0
                190/1:1,3,5
                190/1:7,3,5
                192/1:1,3,1,5
                510/1:23,1,1,17
                510/1:25,1,1,19
                510/1:27,2,0,17,21
                514/1:3,29,0,31,1,33,1
                186:35,1,0
                184:2,37,37,0,41
                124:1,0,0,5,0,1,0,0,0,0,1,0"""));
        List<Face> faces =
                model.objects().stream().map(object -> (Face) object.shape()).toList();
        assertThat(faces).extracting(Face::body).containsExactly(1, 1, 1, 2, 2, 2);
        assertThat(faces.stream().mapToDouble(Measures::area).sum()).isCloseTo(12 * PI, within(1e-5));
        assertThat(Measures.tightBox(faces.get(5)).max().x()).isCloseTo(6, within(1e-6));
        assertThat(upwards(faces.get(0))).isFalse();
        assertThat(upwards(faces.get(1))).isTrue();
    }

    private static boolean upwards(Face plane) {
        NurbsSurface surface = plane.surface();
        Point u =
                surface.derivativeUAt(surface.knotsU().start(), surface.knotsV().start());
        Point v =
                surface.derivativeVAt(surface.knotsU().start(), surface.knotsV().start());
        return (u.x() * v.y() > u.y() * v.x()) != plane.isReversed();
    }
}
