package org.fatarc.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fatarc.pictures.Scenes.ORIGIN;
import static org.fatarc.pictures.Scenes.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fatarc.api.Scene;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Primitives;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class SvgExporterTest {
    @Test
    void namesStayText() throws Exception {
        String name = "</title><script>x</script> & ü %s";
        Scene scene = Scene.of(List.of(input(name + "\0", Primitives.sphere(ORIGIN, 1))));
        Document svg =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg(scene)));
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getElementsByTagName("title").item(1).getTextContent()).isEqualTo(name + "?");
    }

    @Test
    void everyPartOfTheResultIsAPathOfItsOwnClass() throws IOException {
        assertThat(SvgExporter.picture(Scenes.ballInPlate(0, 1)))
                .contains("class=\"curves\"", "class=\"points\"", "class=\"unresolved\"", "id=\"input-2\"")
                .containsPattern("class=\"hidden-curves\".*stroke-dasharray");
    }

    @Test
    void aBallIsTracedAsADisc() {
        Picture picture = new Picture(Scene.of(List.of(input("ball", Primitives.sphere(ORIGIN, 1)))));
        List<List<Vec>> outlines = new ToneMap(picture, 1).from(0);
        assertThat(outlines).hasSize(1);
        assertThat(Polylines.length(Polylines.simplify(outlines.get(0), 1)))
                .isCloseTo(Math.PI * 1080, withinPercentage(0.5));
    }

    @Test
    void aCrumpledSheetStaysSmall() throws IOException {
        Random random = new Random(1);
        double[] xyz = new double[3 * 100 * 100];
        for (int k = 0; k < 100 * 100; k++) {
            xyz[3 * k] = k % 100;
            xyz[3 * k + 1] = Math.floorDiv(k, 100);
            xyz[3 * k + 2] = random.nextGaussian();
        }
        NurbsSurface sheet = NurbsSurface.of(Knots.uniform(1, 100), Knots.uniform(1, 100), xyz);
        assertThat(svg(Scene.of(List.of(input("sheet", sheet)))).length).isBetween(100_000, 1_000_000);
    }

    private static byte[] svg(Scene scene) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SvgExporter().write(scene, out);
        return out.toByteArray();
    }
}
