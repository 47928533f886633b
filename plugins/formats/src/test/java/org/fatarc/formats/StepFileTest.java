package org.fatarc.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.formats.StepText.MM;
import static org.fatarc.formats.StepText.ORIGIN;
import static org.fatarc.formats.StepText.SQUARE;
import static org.fatarc.formats.StepText.file;
import static org.fatarc.formats.StepText.points;
import static org.fatarc.formats.StepText.product;
import static org.fatarc.formats.StepText.read;
import static org.fatarc.formats.StepText.shape;
import static org.fatarc.formats.StepText.shapeFile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class StepFileTest {
    private static final String CLEAN = file(product(1, "plate", SQUARE, MM));

    @Test
    void theSpellingOfAFileDoesNotMatter() {
        Shape clean = read(CLEAN).objects().get(0).shape();
        List<String> spellings = List.of(
                CLEAN.toLowerCase(Locale.ROOT),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "").replaceAll(".{7}", "$0\r"),
                CLEAN.replace(",", " /* it's; #9=X( */ ,\t").replace("=", " = "),
                CLEAN.replace("#3=", "ENDSEC;DATA(('second'),('SCHEMA'));#3="),
                "/* exported */" + CLEAN + "SIGNATURE abc");
        for (String spelling : spellings) {
            assertThat(read(spelling).objects().get(0).shape()).isEqualTo(clean);
        }
        assertThat(bytes(CLEAN.getBytes(UTF_16)).objects().get(0).shape()).isEqualTo(clean);
    }

    @Test
    void namesAreDecoded() {
        String name =
                "it''s \\X2\\00D8D83DDE00\\X0\\ \\X\\E9\\S\\d \\X4\\0001F600\\X0\\ \\PE\\\\S\\P a\\\\b C:\\dir; /* $1";
        assertThat(read(file(product(1, name, SQUARE, MM))).objects().get(0).path())
                .containsExactly("it's Ø😀 éä 😀 а a\\b C:\\dir; /* $1");
    }

    @Test
    void archivesAreUnpacked() throws IOException {
        assertThat(bytes(gzip(CLEAN.getBytes(UTF_8))).objects()).hasSize(1);
        assertThat(bytes(zip("notes.txt", "__MACOSX/._a.stp", "parts/A.STP")).objects())
                .hasSize(1);
        assertThatThrownBy(() -> bytes(zip("a.stp", "b.stp"))).hasMessageContaining("holds 2 STEP files");
    }

    @Test
    void badArchivesAreRefused() throws IOException {
        byte[] packed = gzip(CLEAN.getBytes(UTF_8));
        assertThatThrownBy(() -> bytes(Arrays.copyOf(packed, packed.length / 2)))
                .hasMessage("a: the archive is damaged or cut off");
        byte[] member = gzip(new byte[1 << 20]);
        ByteArrayOutputStream endless = new ByteArrayOutputStream();
        for (int i = 0; i < 100; i++) {
            endless.write(member);
        }
        assertThatThrownBy(() -> bytes(endless.toByteArray())).hasMessageContaining("unpacks to more than");
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        for (int end = 0; end < CLEAN.lastIndexOf("21"); end++) {
            String cut = CLEAN.substring(0, end);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(FileFormatException.class);
        }
        refused(CLEAN.substring(0, CLEAN.indexOf("#3=") + 12), 4, "cut off: it ends within #3");
    }

    @Test
    void faultsOfSyntaxNameTheirLine() {
        refused("\n<!DOCTYPE html><html>", 2, "web page");
        refused(file("#1=A()", "#1=B()"), 3, "#1 was already defined on line 2");
        refused(file("#1=A()\n#2=B()"), 2, "#1 lacks its closing");
        refused(file("#1=A(" + "(".repeat(100_000)), 2, "#1 nests lists");
        refused(
                shapeFile("#1", "#1=CARTESIAN_POINT('',\n(1.,2.x,3.))"),
                3,
                "in #1, expected a value but found \"2.x\"");
        refused(
                shapeFile("#1", "#1=CARTESIAN_POINT('',(1.E999,0.,0.))"),
                2,
                "#1 (CARTESIAN_POINT) has a number beyond");
    }

    @Test
    void badReferencesNameTheirEntity() {
        refused(shapeFile("#1", "#1=MANIFOLD_SOLID_BREP('',#7)"), 2, "#1 (MANIFOLD_SOLID_BREP) refers to #7, which");
        refused(shapeFile("#1", "#1=CLOSED_SHELL('',(#1))"), 2, "#1 (CLOSED_SHELL) refers to itself");
        refused(shapeFile("#1", "#1=OFFSET_SURFACE('',#1,1.,.F.)"), 2, "circular");
        refused(shapeFile("#1", "#1=SURFACE_CURVE('',#1,(),.CURVE_3D.)"), 2, "circular");
        refused(shapeFile("{ADVANCED_FACE('',(),#1,.T.)}", "#1=DIRECTION('',(1.,0.,0.))"), 2, "where a surface was");
        refused(
                file("#1=(CONVERSION_BASED_UNIT('',{MEASURE_WITH_UNIT(2.,#1)})LENGTH_UNIT())", shape(2, SQUARE, "#1")),
                2,
                "circular");
    }

    @Test
    void absurdCountsAreRefused() {
        String curve = "#1=B_SPLINE_CURVE_WITH_KNOTS('',%s," + points(0, 0, 1, 1) + ",$,$,$,(%s,2),(0.,1.),$)";
        refused(shapeFile("#1", curve.formatted("1", "2000000000")), 2, "a multiplicity of 2.0E9");
        refused(shapeFile("#1", curve.formatted("999999", "2")), 2, "a degree of 999999");
    }

    @Test
    void referencesThatMultiplyOrNestWithoutEndAreRefused() {
        List<String> doubling = new ArrayList<>(List.of("#1=OPEN_SHELL('',())"));
        List<String> chain = new ArrayList<>(List.of("#100=PLANE(''," + ORIGIN + ")"));
        for (int i = 2; i <= 60; i++) {
            doubling.add("#%d=OPEN_SHELL('',(#%d,#%d))".formatted(i, i - 1, i - 1));
        }
        for (int i = 101; i <= 9000; i++) {
            chain.add("#%d=OFFSET_SURFACE('',#%d,1.,.F.)".formatted(i, i - 1));
        }
        assertThatThrownBy(() -> read(shapeFile("#60", doubling.toArray(String[]::new))))
                .hasMessageContainingAll("OPEN_SHELL", "multiply without end");
        assertThatThrownBy(() -> read(shapeFile("#9000", chain.toArray(String[]::new))))
                .hasMessageContainingAll("OFFSET_SURFACE", "nested more than 100 deep");
    }

    private static void refused(String text, int line, String cause) {
        Fixtures.assertRefused(new StepImporter(), text, line, cause);
    }

    private static Model bytes(byte[] content) {
        return new StepImporter().read(InputFile.of("a", content));
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write((name.contains("_") || name.endsWith("txt") ? "other" : CLEAN).getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }
}
