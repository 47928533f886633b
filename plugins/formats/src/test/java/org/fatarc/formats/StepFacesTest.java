package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.formats.Fixtures.assertNear;
import static org.fatarc.formats.StepText.ORIGIN;
import static org.fatarc.formats.StepText.SQUARE;
import static org.fatarc.formats.StepText.direction;
import static org.fatarc.formats.StepText.point;
import static org.fatarc.formats.StepText.points;
import static org.fatarc.formats.StepText.read;
import static org.fatarc.formats.StepText.shapeFile;

import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.core.Face;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.junit.jupiter.api.Test;

class StepFacesTest {
    private static final String PLANE = "{PLANE(''," + ORIGIN + ")}";
    private static final String CYLINDER = "{CYLINDRICAL_SURFACE(''," + ORIGIN + ",2.)}";
    private static final String TRIANGLE =
            "{FACE('',({FACE_OUTER_BOUND('',{POLY_LOOP(''," + points(0, 0, 4, 0, 0, 3) + ")},.T.)}))}";
    private static final String TRIANGLES =
            "{TESSELLATED_SHELL('',({TRIANGULATED_FACE('',#1,3,(),$,(2,3,5),((1,3,2)))},"
                    + "{COMPLEX_TRIANGULATED_FACE('',#1,6,(),$,(),((3,1,4,2)),((1,6,2,2)))}),$)}";
    private static final String COORDINATES =
            "#1=COORDINATES_LIST('',6,((0,0,0),(1,0,0),(0,1,0),(1,1,0),(1,1,5),(0,-2,0)))";

    @Test
    void rectanglesOfAnalyticSurfacesHaveTheirAreas() {
        assertArea(rectangle(CYLINDER, "270.,90.,1.,4.,.T.,.T."), 6 * Math.PI);
        assertArea(rectangle(CYLINDER, "0.,90.,4.,1.,.F.,.F."), 9 * Math.PI);
        assertArea(
                rectangle("{CONICAL_SURFACE(''," + ORIGIN + ",1.,45.)}", "0.,360.,0.,1.,.T.,.T."),
                3 * Math.sqrt(2) * Math.PI);
        assertArea(rectangle("{SPHERICAL_SURFACE(''," + ORIGIN + ",1.)}", "0.,360.,0.,30.,.T.,.T."), Math.PI);
        assertArea(
                rectangle("{TOROIDAL_SURFACE(''," + ORIGIN + ",3.,1.)}", "0.,360.,270.,90.,.T.,.T."),
                2 * Math.PI * (3 * Math.PI + 2));
        assertArea(
                rectangle(
                        "{SURFACE_OF_LINEAR_EXTRUSION('',{CIRCLE(''," + ORIGIN + ",1.)},{VECTOR('',"
                                + direction(0, 0, 1) + ",5.)})}",
                        "0.,180.,0.,2.,.T.,.T."),
                10 * Math.PI);
    }

    @Test
    void aSplinesFirstIndexIsU() {
        Face face = face("{QUASI_UNIFORM_SURFACE('',1,1,(" + points(0, 0, 0, 1) + "," + points(2, 0, 2, 1) + ","
                + points(5, 0, 5, 1) + "),$,$,$,$)}");
        assertNear(face.surface().pointAt(1.5, 0.25), 3.5, 0.25, 0);
    }

    @Test
    void aSurfaceMayBeBoundedByCurvesInItsParameters() {
        String outline = "{PCURVE('',#1,{DEFINITIONAL_REPRESENTATION('',({POLYLINE('',"
                + points(0, 0, 90, 0, 0, 3, 0, 0) + ")}),$)})}";
        Model model = read(shapeFile(
                "{CURVE_BOUNDED_SURFACE('',#1,(" + boundary(outline, "T") + "),.F.)}",
                "#1=CYLINDRICAL_SURFACE(''," + ORIGIN + ",2.)"));
        assertThat(Measures.area((Face) model.objects().get(0).shape())).isCloseTo(1.5 * Math.PI, within(1e-5));
    }

    @Test
    void anImplicitOuterBoundaryIsTheBasissOwn() {
        assertArea(
                "{CURVE_BOUNDED_SURFACE(''," + rectangle(PLANE, "-2.,2.,-3.,3.,.T.,.T.") + ",("
                        + boundary("{CIRCLE(''," + ORIGIN + ",1.)}", "F") + "),.T.)}",
                24 - Math.PI);
    }

    @Test
    void edgesFollowTheirThreeSenses() {
        // The upper half of the unit disc, with the arc stated backwards in each way in turn.
        for (int senses = 0; senses < 8; senses++) {
            boolean alongCurve = (senses & 1) == 0;
            boolean alongEdge = (senses & 2) == 0;
            boolean alongLoop = (senses & 4) == 0;
            boolean eastToWest = alongEdge == alongLoop;
            String circle = "{CIRCLE('',{AXIS2_PLACEMENT_3D(''," + point(0, 0, 0) + ","
                    + direction(0, 0, eastToWest == alongCurve ? 1 : -1) + ",$)},1.)}";
            String arc = "{EDGE_CURVE(''," + (eastToWest ? "#1,#2" : "#2,#1") + ",{SURFACE_CURVE(''," + circle
                    + ",(),$)}," + flag(alongCurve) + ")}";
            String chord = "{EDGE_CURVE('',#2,#1,{LINE(''," + point(0, 0, 0) + ",{VECTOR(''," + direction(1, 0, 0)
                    + ",1.)})},.T.)}";
            Model model = read(shapeFile(
                    "{ADVANCED_FACE('',({FACE_BOUND('',{EDGE_LOOP('',({ORIENTED_EDGE('',*,*," + arc + ","
                            + flag(alongEdge)
                            + ")},{ORIENTED_EDGE('',*,*," + chord + "," + flag(alongLoop) + ")}))}," + flag(alongLoop)
                            + ")}),"
                            + PLANE + ",.T.)}",
                    "#1=VERTEX_POINT(''," + point(1, 0, 0) + ")",
                    "#2=VERTEX_POINT(''," + point(-1, 0, 0) + ")"));
            Face face = (Face) model.objects().get(0).shape();
            assertThat(Measures.area(face)).isCloseTo(Math.PI / 2, within(1e-6));
            assertThat(Measures.tightBox(face).max().y()).isCloseTo(1, within(1e-6));
        }
    }

    @Test
    void aVoidIsTurnedInsideOutAndSharesItsSolidsBody() {
        Model model = read(shapeFile("{(BREP_WITH_VOIDS(({ORIENTED_CLOSED_SHELL('',*,{CLOSED_SHELL('',(" + TRIANGLE
                + "))},.F.)}))FACETED_BREP()MANIFOLD_SOLID_BREP({CLOSED_SHELL('',(" + TRIANGLE
                + "))})REPRESENTATION_ITEM('')SOLID_MODEL())}"));
        Face outer = (Face) model.objects().get(0).shape();
        assertThat(Measures.area(outer)).isCloseTo(6, within(1e-9));
        assertThat(model.objects().get(1).shape()).isEqualTo(outer.reversed());
    }

    @Test
    void eachShellOfASurfaceModelIsABody() {
        String shell = "{OPEN_SHELL('',(" + TRIANGLE + "," + TRIANGLE + "))}";
        assertThat(read(shapeFile("{SHELL_BASED_SURFACE_MODEL('',(" + shell + "," + shell + "))}"))
                        .objects())
                .extracting(one -> ((Face) one.shape()).body())
                .containsExactly(1, 1, 2, 2);
    }

    @Test
    void trianglesStandInOnlyForMissingFaces() {
        Mesh mesh =
                (Mesh) read(shapeFile(TRIANGLES, COORDINATES)).objects().get(0).shape();
        assertThat(mesh.vertexCount()).isEqualTo(6);
        assertThat(mesh.triangleCount()).isEqualTo(4);
        assertThat(Measures.area(mesh)).isCloseTo(2 + Math.sqrt(51) / 2, within(1e-12));
        assertThat(read(shapeFile(TRIANGLES + "," + SQUARE, COORDINATES)).objects())
                .singleElement()
                .extracting(ModelObject::shape)
                .isInstanceOf(Face.class);
    }

    @Test
    void whatIsLeftOutIsNamedAndCounted() {
        Model model = read(shapeFile(
                SQUARE + ",#1,#2,#3",
                "#1=CSG_SOLID('',$)",
                "#2=CSG_SOLID('',$)",
                "#3=ADVANCED_FACE('',(),{SPHERICAL_SURFACE(''," + ORIGIN + ",-1.)},.T.)"));
        assertThat(model.objects()).hasSize(1);
        assertThat(model.skipped()).hasSize(2);
        assertThat(model.skipped().get(0))
                .isEqualTo("2 CSG_SOLID left out (the first is #1, line 2): CSG_SOLID is not supported");
        assertThat(model.skipped().get(1))
                .startsWith("1 ADVANCED_FACE left out (#3, line 4)")
                .contains("radius");
        assertThatThrownBy(() -> read(shapeFile("{BLOCK('',$,1.,1.,1.)}")))
                .hasMessageContaining("no shape could be read: 1 BLOCK");
    }

    private static String flag(boolean value) {
        return value ? ".T." : ".F.";
    }

    private static String boundary(String curve, String sense) {
        return "{BOUNDARY_CURVE('',({COMPOSITE_CURVE_SEGMENT($,." + sense + ".," + curve + ")}),.F.)}";
    }

    private static String rectangle(String basis, String ranges) {
        return "{RECTANGULAR_TRIMMED_SURFACE(''," + basis + "," + ranges + ")}";
    }

    private static Face face(String surface) {
        return (Face) read(shapeFile("{GEOMETRIC_SET('',(" + surface + "))}"))
                .objects()
                .get(0)
                .shape();
    }

    private static void assertArea(String surface, double area) {
        assertThat(Measures.area(face(surface))).isCloseTo(area, within(1e-6 * area));
    }
}
