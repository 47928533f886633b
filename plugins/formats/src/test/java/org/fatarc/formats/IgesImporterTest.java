package org.fatarc.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fatarc.formats.Fixtures.assertNear;
import static org.fatarc.formats.IgesGeometryTest.SHEET;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Unit;
import org.fatarc.core.Face;
import org.fatarc.core.Point;
import org.junit.jupiter.api.Test;

class IgesImporterTest {
    private static final String LINE = "110:0,0,0,1.5D1,2,3";

    static Model read(String text) {
        return new IgesImporter().read(InputFile.of("a", text.getBytes(UTF_8)));
    }

    private static void assertRefused(String text, int line, String cause) {
        Fixtures.assertRefused(new IgesImporter(), text, line, cause);
    }

    private static Point far(Model model, int object) {
        return model.objects().get(object).shape().hull().max();
    }

    @Test
    void readsAnyLineEndsAndDelimiters() {
        String plain = IgesText.of(LINE);
        for (String text : List.of(
                plain.replace("\n", "\r\n"),
                plain.replace("\n", "\r"),
                plain.replace("\n", ""),
                plain.replace("\n", "  \n\n") + "\u001a",
                plain.replaceAll(" +([SG] +1\n)", "$1"),
                "Café 名前" + plain,
                plain.toLowerCase(Locale.ROOT),
                IgesText.of("1H,,1H;,3H,;,,,,,,,,,,,1.,2;", LINE)
                        .replace(',', '/')
                        .replace(';', '#'))) {
            Model model = read(text);
            assertNear(far(model, 0), 15, 2, 3);
            assertThat(model.unit()).contains(Unit.MILLIMETRE);
        }
    }

    @Test
    void readsNamesCountedInBytesOrInCharacters() {
        String name = "Gehäuse, " + "x".repeat(70) + "; außen";
        String bytes = new String(name.getBytes(UTF_8), ISO_8859_1);
        for (byte[] content : List.of(
                named(name).getBytes(UTF_8),
                named(name).getBytes(ISO_8859_1),
                named(bytes).getBytes(ISO_8859_1))) {
            assertThat(new IgesImporter()
                            .read(InputFile.of("a", content))
                            .objects()
                            .get(0)
                            .name())
                    .isEqualTo(name);
        }
    }

    private static String named(String name) {
        return IgesText.of(LINE + ",0,1,3\n406/15:1," + name.length() + "H" + name);
    }

    @Test
    void appliesTheModelScaleAndTheUnit() {
        Model half = read(IgesText.of(",,,,,,,,,,,,.5,3,4HINCH,,,,.01;", SHEET));
        assertThat(half.unit()).contains(Unit.INCH);
        assertNear(far(half, 0), 8, 4, 2);
        assertThat(((Face) half.objects().get(0).shape()).accuracy()).isEqualTo(0.02);
        Model mils = read(IgesText.of(",,,,,,,,,,,,,8;", LINE));
        assertThat(mils.unit()).contains(Unit.INCH);
        assertNear(far(mils, 0), 0.015, 0.002, 0.003);
    }

    @Test
    void placesSubfiguresUnderTheirNamesAndColours() {
        Model model = read(IgesText.of(SHEET + """
                402/7///TOP:1,1
                308:0,5Hplate,1,3
                408///3:5,10,0,0,2
                408//11/-13:5,0,0,5
                124:0,-1,0,0,1,0,0,0,0,0,1,0
                314:100,50,0
                110:0,0,0,1,1,1"""));
        assertThat(model.objects())
                .extracting(ModelObject::path)
                .containsExactly(List.of("plate", "TOP"), List.of("plate (2)", "TOP"));
        assertThat(model.objects())
                .extracting(object -> object.colour().orElseThrow())
                .containsExactly(0x00ff00, 0xff8000);
        assertNear(far(model, 0), 18, 4, 2);
        assertNear(far(model, 1), 0, 4, 6);
        assertThat(model.notes()).containsExactly("loose curves and points among the faces were left out: 1");
        assertThat(model.skipped()).isEmpty();
    }

    @Test
    void readsAFaceOnceThoughTwoGroupsListIt() {
        assertThat(read(IgesText.of(SHEET + "402/7:1,1\n402/7:1,1")).objects()).hasSize(1);
    }

    @Test
    void countsWhatItCannotRead() {
        assertThat(read(IgesText.of(SHEET + "158:1,0,0,0\n158:2,0,0,0")).skipped())
                .containsExactly(
                        "2 entities of type 158 left out, first D3 on line 5: entity type 158 is not supported");
        assertRefused(IgesText.of("158:1,0,0,0"), 3, "entity D1 (type 158): entity type 158 is not supported");
    }

    @Test
    void refusesBadFilesByEntityAndLine() {
        String good = IgesText.of(LINE);
        assertRefused("<!DOCTYPE html>|<html>", 1, "not an IGES file");
        assertRefused("", 0, "empty");
        assertRefused(good.substring(0, 5 * 81), 5, "cut off");
        assertRefused(good.substring(0, 4 * 81 + 10), 5, "cut off");
        assertRefused(IgesText.of("102:1,7"), 5, "entity D1 (type 102): it refers to D7, which is no entity");
        assertRefused(IgesText.of("102:1,1"), 3, "entity D1 (type 102): its references lead back to itself");
        assertRefused(IgesText.of("402/7:1,3\n402/7:1,1"), 3, "lead back to itself");
        assertRefused(IgesText.of("124//1:1,0,0,0,0,1,0,0,0,0,1,0"), 3, "lead back to itself");
        assertRefused(IgesText.of("126:2000000000,3"), 5, "expected a count");
        assertRefused(IgesText.of("110:0,0,0,1,x,1"), 5, "expected a number but found 'x'");
        assertRefused(IgesText.of("110:0,0,0,1"), 5, "needs at least");
        assertRefused(IgesText.of("110:0,0,0,1,1,1,999Hx"), 5, "a string is longer");
    }

    @Test
    void refusesNestingThatIsTooDeepOrMultiplies() {
        assertRefused(IgesText.of(nested(5000, "102:1,%d\n")), 203, "nested more than 100 deep");
        assertThatThrownBy(() -> read(IgesText.of(nested(60, "102:2,%1$d,%1$d\n"))))
                .hasMessageContaining("multiply");
        assertThatThrownBy(() -> read(IgesText.of(nested(60, "184:2,%1$d,%1$d,0,0\n"))))
                .hasMessageContaining("come to more than");
    }

    private static String nested(int depth, String link) {
        return IntStream.rangeClosed(1, depth)
                        .mapToObj(i -> link.formatted(2 * i + 1))
                        .collect(Collectors.joining())
                + LINE;
    }
}
