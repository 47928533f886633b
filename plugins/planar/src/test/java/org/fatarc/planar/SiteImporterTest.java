package org.fatarc.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;
import org.fatarc.core.Site;
import org.fatarc.core.Transform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteImporterTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y\n-0.5,1.234\n1000,2\n",
                "X;Y\r\n-0,5;1,234\r\n1000;2\r\n;\r\n",
                "x;y\n-0,5;1,234\n1.000,0;2",
                "x\ty\t\t\n-0,5\t1,234\t\t\n\n1 000\t2\t\t\n",
                "n,x,y\na,-０．５,1.234\nb,1000,2\nTotal,999.5,3.234\n",
                "sep=:\ny:x\n1.234:-.5\n2:1E+03\n",
                "\"Depots, 12\" wide; x\nDistance\n\n,id, Y (m),X [m]\n,a,1.234,-0.5\n,,,\n,b,2,\"1,000.00\"\n",
                "\"x\",\"y\",note\n\"-0,5\",\"1,234\",\"two\nlines\"\nx,y,note\n# remark\n'1000,2\n",
                "x,y,r,distance\n\u22120.5,1.234,n/a,\n1000,2,,far\n"
            })
    void everySpellingGivesTheSameSites(String text) throws IOException {
        assertThat(Metric.EUCLIDEAN.sites(Tables.read(text), 2))
                .containsExactly(Site.euclidean(-0.5, 1.234), Site.euclidean(1000, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void namesKeepTheirLetters(String encoding) throws IOException {
        assertThat(Tables.read("Name;x;y\n\"Köln; \"\"Süd\"\"\";1;2\n".getBytes(encoding))
                        .text("name", 0))
                .contains("Köln; \"Süd\"");
    }

    @Test
    void aSiteMayBeCalledTotal() throws IOException {
        assertThat(Tables.read("name,x,y\na,1,2\nb,3,4\nTotal,4,5\n").size()).isEqualTo(3);
    }

    private static void refused(String text, Metric metric, String message) {
        assertThatThrownBy(
                        () -> metric.sites(Tables.parameters(text, null, metric).table(), 2))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aRefusalNamesFileRowAndColumn() {
        refused("Title\nx,y\n1,2\n", Metric.POWER, "s.csv, row 2: there is no column r");
        refused("x,z\n1,2\n", Metric.EUCLIDEAN, "s.csv, row 1: there is no column y");
        refused("x,y,r\n1,2,3\n\n4,5\n", Metric.POWER, "s.csv, row 4: the cell in column r is empty");
        refused("x,y\n1,NaN\n", Metric.EUCLIDEAN, "s.csv, row 2: the cell in column y holds 'NaN'");
        refused("x,y,r\n1,2,-3\n", Metric.POWER, "s.csv, row 2: r must not be negative");
        refused("x,y,X\n1,2,3\n", Metric.EUCLIDEAN, "s.csv, row 1: two columns are called x");
        refused("x,y\n0,5,1,5\n", Metric.EUCLIDEAN, "s.csv, row 2: there are more cells");
        refused("x,y\n1,2\n\"3,4\n", Metric.EUCLIDEAN, "s.csv, row 3: a quotation mark");
        refused("distance\nx^2\nsin(x)\n", Metric.POLYNOMIAL, "s.csv, row 3: the cell in column distance");
        refused("1,2\n3,4\n", Metric.EUCLIDEAN, "s.csv: found no header");
        refused("x,y\n", Metric.EUCLIDEAN, "s.csv: there are no sites");
    }

    @Test
    void aNumberWithTwoReadingsIsNotGuessed() {
        refused("x;y\n0,5;1.234\n", Metric.EUCLIDEAN, "s.csv, row 2: the cell in column y holds 1.234, which may");
        refused("x,y\n5,\"1,234\"\n", Metric.EUCLIDEAN, "s.csv, row 2: the cell in column y holds 1,234, which may");
    }

    @Test
    void aTableIsSavedWholeAndPlacedExactly() throws IOException {
        SiteTable table = Tables.read("name,x,y,r,w\nÅ,0.1,2,3,?\n");
        SiteTableKind kind = new SiteTableKind();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        kind.write(table, new DataOutputStream(bytes));
        assertThat(kind.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))))
                .isEqualTo(table);
        Transform map = Transform.scaling(2).then(Transform.translation(Point.of(0.1, -1, 0)));
        assertThat(Metric.POWER.sites(kind.transformed(table, map), 2))
                .containsExactly(Site.power(0.3, 3, 6).withName("Å"));
        assertThatThrownBy(() -> kind.transformed(table, Transform.rotation(Point.of(0, 0, 1), 1)))
                .isInstanceOf(InvalidInputException.class);
    }
}
