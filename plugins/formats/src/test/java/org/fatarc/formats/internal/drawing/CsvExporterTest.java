package org.fatarc.formats.internal.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fatarc.api.Scene;
import org.fatarc.core.Equation;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Plane;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Test;

class CsvExporterTest {
    private static List<CSVRecord> rows(Scene scene) throws IOException {
        String text = new String(Cuts.written(new CsvExporter(), scene), UTF_8);
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(text))
                .getRecords();
    }

    @Test
    void aRegionIsARowWithAPointInsideAndItsNameAsText() throws IOException {
        List<CSVRecord> rows = rows(Cuts.set("1 < x^2 + y^2 < 4", Cuts.AWKWARD_NAME));
        CSVRecord ring = rows.get(0);
        assertThat(rows).allMatch(CSVRecord::isConsistent);
        assertThat(ring.toMap())
                .containsEntry("type", "region")
                .containsEntry("holes", "1")
                .containsEntry("site", "3")
                .containsEntry("text", "'" + Cuts.AWKWARD_NAME);
        assertThat(ring.get("area")).startsWith("9.4247");
        assertThat(Math.hypot(Double.parseDouble(ring.get("x")), Double.parseDouble(ring.get("y"))))
                .isBetween(1.4, 1.6);
    }

    @Test
    void everyArcIsARowThatReadsBackExactly() throws IOException {
        Scene scene = Cuts.sections(List.of(Primitives.sphere(Cuts.ORIGIN, 5)), new Plane(0, 0, 1, -3));
        List<FatArc> arcs = scene.result().orElseThrow().curves().get(0).arcs();
        assertThat(rows(scene)).zipSatisfy(arcs, (row, arc) -> {
            assertThat(row.toMap())
                    .containsEntry("type", "arc")
                    .containsEntry("level", "-3")
                    .containsEntry("unit", "in");
            assertThat(Double.parseDouble(row.get("mid_y"))).isEqualTo(arc.mid().y());
            assertThat(Double.parseDouble(row.get("bound"))).isEqualTo(arc.bound());
        });
    }

    @Test
    void textIsNoFormulaAndColumnsAreNamedForTheVariables() throws IOException {
        Result result = Result.of(1e-6, List.of(), List.of(FatPoint.root(Point.of(-1, 2), 0, true)), List.of())
                .withNotes(List.of("=1+1", " @a", "a, \"b\";+c", "a-b"));
        List<CSVRecord> rows = rows(Scene.of(Cuts.input(List.of(Equation.parse("u*v+2=0"))), result));
        assertThat(rows.get(0).toMap())
                .containsEntry("u", "-1")
                .containsEntry("v", "2")
                .containsEntry("end_u", "");
        assertThat(rows).extracting(row -> row.get("text")).containsExactly("", "'=1+1", "' @a", "a, \"b\";'+c", "a-b");
    }
}
