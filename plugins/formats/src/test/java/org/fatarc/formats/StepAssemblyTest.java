package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.formats.Fixtures.assertNear;
import static org.fatarc.formats.StepText.INCH;
import static org.fatarc.formats.StepText.MM;
import static org.fatarc.formats.StepText.ORIGIN;
import static org.fatarc.formats.StepText.SQUARE;
import static org.fatarc.formats.StepText.axes;
import static org.fatarc.formats.StepText.direction;
import static org.fatarc.formats.StepText.file;
import static org.fatarc.formats.StepText.map;
import static org.fatarc.formats.StepText.point;
import static org.fatarc.formats.StepText.product;
import static org.fatarc.formats.StepText.read;
import static org.fatarc.formats.StepText.shape;
import static org.fatarc.formats.StepText.shapeFile;
import static org.fatarc.formats.StepText.use;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Unit;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.junit.jupiter.api.Test;

class StepAssemblyTest {
    /** At (10, 0, 0), with its x along y. */
    private static final String TURNED =
            "{AXIS2_PLACEMENT_3D(''," + point(10, 0, 0) + ",$," + direction(0, 1, 0) + ")}";

    private static final String TILE = product(20, "tile", SQUARE, MM);

    @Test
    void eachPlacementHasItsOwnPathAndBody() {
        Model model = read(file(
                product(1, "floor", ORIGIN, MM),
                product(10, "row", ORIGIN, MM),
                TILE,
                use(30, 10, 20, axes(2, 0, 0)),
                use(31, 1, 10, ORIGIN),
                use(32, 1, 10, TURNED)));
        assertThat(model.objects())
                .extracting(ModelObject::path)
                .containsExactly(List.of("floor", "row", "tile"), List.of("floor", "row (2)", "tile"));
        assertThat(model.objects())
                .extracting(one -> ((Face) one.shape()).body())
                .containsExactly(1, 2);
        assertBox(model, 0, 2, 0, 3, 1);
        assertBox(model, 1, 9, 2, 10, 3);
        assertThat(face(model, 1).loops()).isSameAs(face(model, 0).loops());
    }

    @Test
    void aRelationWrittenBackwardsPlacesTheSameWay() {
        String floor = product(1, "floor", ORIGIN, MM);
        assertBox(read(file(floor, TILE, use(30, 1, 20, "#21,#2", map(axes(1, 0, 0), TURNED)))), 0, 9, -1, 10, 0);
        assertBox(read(file(floor, TILE, use(30, 1, 20, "#2,#21", map(TURNED, axes(1, 0, 0))))), 0, 9, -1, 10, 0);
    }

    @Test
    void aPartInAnotherUnitIsScaledWithItsAxes() {
        Model model = read(file(
                product(20, "tile", SQUARE, INCH),
                product(1, "floor", ORIGIN, MM),
                use(30, 1, 20, "#21,#2", map(axes(1, 0, 0), axes(100, 0, 0)))));
        assertThat(model.unit()).contains(Unit.MILLIMETRE);
        assertBox(model, 0, 74.6, 0, 100, 25.4);
        assertThat(face(model, 0).accuracy()).isCloseTo(1e-6, within(1e-18));
        assertThat(read(file(product(20, "tile", SQUARE, INCH))).unit()).contains(Unit.INCH);
    }

    @Test
    void mappedItemsMayScaleAndMirror() {
        String mirror = "{CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',''," + direction(1, 0, 0) + ","
                + direction(0, -1, 0) + "," + point(5, 0, 0) + ",2.,$)}";
        Model model = read(file(
                product(1, "floor", "{MAPPED_ITEM('',#9," + TURNED + ")},{MAPPED_ITEM('',#9," + mirror + ")}", MM),
                "#9=REPRESENTATION_MAP(" + ORIGIN + ",#21)",
                "#8=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#1,#20,$)",
                TILE));
        assertThat(model.objects()).hasSize(2);
        assertBox(model, 0, 9, 0, 10, 1);
        assertBox(model, 1, 5, -2, 7, 0);
    }

    @Test
    void aRelatedShapeBelongsToTheProductWhicheverComesFirst() {
        for (String shapes : List.of("#2,#5", "#5,#2")) {
            Model model = read(file(
                    product(1, "tile", ORIGIN, MM),
                    shape(5, SQUARE + "," + SQUARE, MM),
                    "#6=SHAPE_REPRESENTATION_RELATIONSHIP('',''," + shapes + ")"));
            assertThat(model.objects())
                    .extracting(ModelObject::path)
                    .containsExactly(List.of("tile", "body"), List.of("tile", "body (2)"));
        }
    }

    @Test
    void aFacesColourOverridesItsBodys() {
        String sheet = "=RECTANGULAR_TRIMMED_SURFACE('top',{PLANE(''," + ORIGIN + ")},0.,1.,0.,1.,.T.,.T.)";
        String style = "({PRESENTATION_STYLE_ASSIGNMENT(({CURVE_STYLE('',$,$,{COLOUR_RGB('',0.,0.,0.)})},"
                + "{SURFACE_STYLE_USAGE(.BOTH.,{SURFACE_SIDE_STYLE('',({SURFACE_STYLE_FILL_AREA("
                + "{FILL_AREA_STYLE('',({FILL_AREA_STYLE_COLOUR('',%s)}))})}))})}))})";
        Model model = read(shapeFile(
                "#1",
                "#1=GEOMETRIC_SET('',(#2,#3))",
                "#2" + sheet,
                "#3" + sheet,
                "#4=OVER_RIDING_STYLED_ITEM(''," + style.formatted("{DRAUGHTING_PRE_DEFINED_COLOUR('cyan')}")
                        + ",#3,#5)",
                "#5=STYLED_ITEM(''," + style.formatted("{COLOUR_RGB('',1.,0.2,0.)}") + ",#1)",
                "#6=STYLED_ITEM('',(#77),#2)"));
        assertThat(model.objects())
                .extracting(ModelObject::colour)
                .containsExactly(OptionalInt.of(0xff3300), OptionalInt.of(0x00ffff));
        assertThat(model.objects().get(0).name()).isEqualTo("top");
        assertThat(model.notes()).containsExactly("some styles are damaged, so colours may be missing");
    }

    @Test
    void partsInOtherFilesAreReported() {
        Model model = read(file(
                product(1, "floor", SQUARE, MM),
                product(20, "tile", ORIGIN, MM),
                use(30, 1, 20, ORIGIN),
                "#40=DOCUMENT_FILE('tile.stp','','',$,'',$)"));
        assertThat(model.skipped()).singleElement().asString().contains("1 PRODUCT_DEFINITION", "tile", "other files");
    }

    @Test
    void anAssemblyMustEnd() {
        assertThatThrownBy(() -> read(
                        file(product(1, "floor", ORIGIN, MM), TILE, use(30, 1, 20, ORIGIN), use(31, 20, 1, ORIGIN))))
                .hasMessageContainingAll("line 2", "#1 (PRODUCT_DEFINITION)", "circular");
        List<String> doubling = new ArrayList<>(List.of(TILE));
        for (int id = 30; id < 700; id += 10) {
            doubling.addAll(List.of(
                    product(id, "pair", ORIGIN, MM),
                    use(id + 3, id, id - 10, ORIGIN),
                    use(id + 4, id, id - 10, ORIGIN)));
        }
        assertThatThrownBy(() -> read(file(doubling.toArray(String[]::new))))
                .hasMessageContainingAll("line", "NEXT_ASSEMBLY_USAGE_OCCURRENCE", "multiply beyond the limit");
    }

    private static Face face(Model model, int index) {
        return (Face) model.objects().get(index).shape();
    }

    private static void assertBox(Model model, int index, double left, double bottom, double right, double top) {
        Box box = face(model, index).hull();
        assertNear(box.min(), left, bottom, 0);
        assertNear(box.max(), right, top, 0);
    }
}
