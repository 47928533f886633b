package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.fatarc.api.Unit;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Face;
import org.fatarc.core.FatPoint;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the second of the frozen files holds. See {@link FrozenFilesTest}. */
class PartsAndRegionsFileTest {
    private static DocumentState state;

    @BeforeAll
    static void open() throws IOException {
        state = FrozenFilesTest.open("version-1-parts-and-regions.fatarc");
    }

    private static ItemId id(String name) {
        return state.roots().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow()
                .id();
    }

    private static Result result(String name) {
        return state.outcome(id(name)).result().orElseThrow();
    }

    private static <S extends Shape> List<S> shapes(String name, Class<S> kind) {
        return state.operands().selection(List.of(id(name)), kind).shapes();
    }

    @Test
    void everyItemIsUnderstood() {
        assertThat(state.roots()).hasSize(12);
        assertThat(state.items()).noneMatch(item -> item.content() instanceof Content.Unknown);
        assertThat(state.unit()).contains(Unit.MILLIMETRE);
    }

    @Test
    void facesKeepTheirLoops() {
        assertThat(shapes("Walls", Face.class))
                .hasSize(2)
                .allMatch(face -> face.contains(0.5, 0.5) && !face.contains(0.2, 0.5));
        assertThat(shapes("walls.step", Face.class))
                .hasSize(2)
                .allMatch(face -> face.accuracy() > 0 && face.body() > 0);
    }

    @Test
    void contactsAndBridgesAreKept() {
        assertThat(result("Bridged").curves().get(0).gap()).isCloseTo(1.414e-4, within(1e-7));
        assertThat(result("Flush").overlaps().get(0).area()).isCloseTo(0.9999, within(1e-6));
        assertThat(result("Flush").overlaps().get(0).hatching()).isNotEmpty();
        assertThat(result("Tangent").curves().get(0).kind()).isEqualTo(ArcCurve.Kind.TANGENTIAL);
        assertThat(result("Double").points().get(0).multiplicity()).hasValue(2);
    }

    @Test
    void setsRegionsAndCellsAreKept() {
        assertThat(shapes("Ring", PlanarSet.class).get(0).text()).isEqualTo("1 < x^2 + y^2 < 4 and x < 1.5");
        assertThat(result("Pieces").regions())
                .singleElement()
                .matches(ring -> ring.holes() == 1 && Math.abs(ring.area() - 8.518154) < 1e-6);
        assertThat(result("Pieces").points()).hasSize(2).allMatch(point -> point.kind() == FatPoint.Kind.VERTEX);
        assertThat(result("Cells").regions()).hasSize(8);
        assertThat(result("Cells").regions().get(5).site()).hasValue(5);
        assertThat(result("Cells").regions().get(5).name()).contains("Mill, north");
    }
}
