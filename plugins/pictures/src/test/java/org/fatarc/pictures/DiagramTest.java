package org.fatarc.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Regions;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class DiagramTest {
    private static final Domain BOX = Domain.everywhere().withRanges(Domain.parseRanges("-3:3"));

    private static Scene set(String formula, String name) {
        PlanarSet set = PlanarSet.parse(formula).within(BOX);
        Result result = Regions.of(set, Job.builder().start());
        return Scene.of(
                List.of(Scenes.input(formula, set)),
                result.withRegions(result.regions().stream()
                        .map(region -> region.withName(name))
                        .toList()));
    }

    private static ByteArrayInputStream written(Exporter exporter, Scene scene) throws IOException {
        exporter.check(scene.inputs(), true);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(scene, out);
        return new ByteArrayInputStream(out.toByteArray());
    }

    private static Document svg(Scene scene) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(written(new SvgExporter(), scene));
    }

    private static int colour(Scene scene, double x, double y) throws IOException {
        BufferedImage image = ImageIO.read(written(new PngExporter(), scene));
        Vec pixel = new FlatPicture(Diagram.of(scene).orElseThrow()).at(Point.of(x, y));
        return image.getRGB((int) pixel.x(), (int) pixel.y()) & 0xFFFFFF;
    }

    @Test
    void aRingIsFilledAndItsHoleIsNot() throws IOException {
        Scene ring = set("1 < x^2 + (y - 0.5)^2 < 4", "");
        assertThat(colour(ring, 0, 2)).isEqualTo(Palette.fill(0));
        assertThat(colour(ring, 0, 0.5)).isEqualTo(Palette.PAPER);
        assertThat(colour(ring, 0, -2)).isEqualTo(Palette.PAPER);
    }

    @Test
    void theWholeBoxAndNothingAreDrawnToo() throws Exception {
        assertThat(colour(set("x^2 + y^2 < 99", ""), 2.9, 2.9)).isEqualTo(Palette.fill(0));
        assertThat(colour(set("x^2 + y^2 > 99", ""), 2.9, 2.9)).isEqualTo(Palette.PAPER);
        assertThat(svg(set("x^2 + y^2 < 99", "")).getElementsByTagName("path").getLength())
                .isOne();
        assertThat(svg(set("x^2 + y^2 > 99", "")).getElementsByTagName("path").getLength())
                .isZero();
    }

    @Test
    void aRegionIsOnePathOfArcsAndItsNameIsText() throws Exception {
        Document svg = svg(set("1 < x^2 + y^2 < 4", "</text><b a=\"1\">&amp; %s\r\nZoë\u0001"));
        assertThat(((Element) svg.getElementsByTagName("path").item(0)).getAttribute("d"))
                .matches("M[^MLZ]+ A[^MLZ]+ Z M[^MLZ]+ A[^MLZ]+ Z");
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent())
                .isEqualTo("</text><b a=\"1\">&amp; %s Zoë?");
    }

    @Test
    void aRegionWithMoreNeighboursThanColoursDiffersFromAll() {
        List<Equation> discs = Stream.of(-2, -1, 0, 1, 2)
                .flatMap(x -> Stream.of(-1, 1).map(y -> "(x - (" + x + "))^2 + (y - (" + y + "))^2 = 0.1"))
                .map(text -> Equation.parse(text).within(BOX))
                .toList();
        List<Region> outerLast = Regions.between(discs, Job.builder().start()).regions().stream()
                .sorted((a, b) -> a.holes() - b.holes())
                .toList();
        int[] fills = Fills.of(outerLast);
        assertThat(fills).hasSize(11).containsOnlyOnce(fills[10]);
        int[] ofOneSite =
                Fills.of(List.of(outerLast.get(0).withSite(4), outerLast.get(1).withSite(4)));
        assertThat(ofOneSite[0]).isEqualTo(ofOneSite[1]);
    }
}
