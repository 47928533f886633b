package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

class VoronoiTest {
    private static Result of(Site... sites) {
        return Voronoi.of(List.of(sites), VoronoiCheck.BOX, Job.builder().start());
    }

    /** Ellipses stand on a shaken grid, which keeps them apart. */
    static VoronoiCheck scattered(String metric, int count, Random random) {
        VoronoiCheck check = new VoronoiCheck();
        boolean apart = metric.equals("ellipse");
        for (int i = 0; i < count; i++) {
            double x = apart ? i % 4 - 1.6 + 0.2 * random.nextDouble() : 4.4 * random.nextDouble() - 2.2;
            double y = apart ? Math.floor(i / 4.0) - 1.6 + 0.2 * random.nextDouble() : 4.4 * random.nextDouble() - 2.2;
            double stretch = Math.pow(apart ? 50 : 6, random.nextDouble());
            check.add(metric, x, y, 0.4 * random.nextDouble(), stretch, 360 * random.nextDouble());
        }
        return check;
    }

    private static void assertCounts(Result result, int regions, int curves, int vertices) {
        assertThat(List.of(
                        result.regions().size(),
                        result.curves().size(),
                        result.points().size()))
                .containsExactly(regions, curves, vertices);
    }

    @ParameterizedTest
    @ValueSource(strings = {"euclidean", "power", "apollonius", "moebius", "anisotropic", "l4", "l12", "ellipse"})
    void randomSitesHaveEveryProperty(String metric) {
        Random random = new Random(9);
        for (double tolerance : new double[] {1e-3, 1e-6}) {
            assertThat(scattered(metric, 12, random).diagram(tolerance).points())
                    .isNotEmpty();
        }
    }

    @Test
    void euclideanCellsAgreeWithJts() {
        Random random = new Random(3);
        List<Coordinate> places = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            places.add(new Coordinate(4 * random.nextDouble() - 2, 4 * random.nextDouble() - 2));
        }
        Result result = of(places.stream().map(at -> Site.euclidean(at.x, at.y)).toArray(Site[]::new));
        VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
        builder.setSites(places);
        GeometryFactory factory = new GeometryFactory();
        Geometry cells = builder.getDiagram(factory);
        assertThat(result.regions()).hasSize(300).hasSize(cells.getNumGeometries());
        for (int i = 0; i < 300; i++) {
            Geometry cell = cells.getGeometryN(i).intersection(factory.toGeometry(new Envelope(-2, 2, -2, 2)));
            Region region = result.regions()
                    .get(places.indexOf((Coordinate) cells.getGeometryN(i).getUserData()));
            assertThat(region.area()).isCloseTo(cell.getArea(), within(1e-10));
            assertThat(region.outlines().get(0).arcs()).hasSize(cell.getNumPoints() - 1);
        }
    }

    /** The outer sites lie beyond the box, so that borders run along its sides and vertices lie on them. */
    @ParameterizedTest
    @ValueSource(strings = {"euclidean", "power", "moebius", "anisotropic", "l4", "ellipse"})
    void aGridOfRoundedSitesHasVerticesOfFourCells(String metric) {
        VoronoiCheck check = new VoronoiCheck();
        for (int i = 0; i < 7; i++) {
            for (int j = 0; j < 4; j++) {
                check.add(metric, -2.4 + 0.8 * i, -3 + 2 * j, 0.3, 2, 0);
            }
        }
        assertCounts(check.diagram(1e-7), 10, 13, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"euclidean", "apollonius", "moebius", "anisotropic", "ellipse"})
    void sitesInARingMeetAtOneVertex(String metric) {
        VoronoiCheck check = new VoronoiCheck();
        for (int i = 0; i < 8; i++) {
            double size = metric.equals("apollonius") ? 0.1 * (i % 2) : 0.2;
            double radius = 1 + size;
            check.add(
                    metric, radius * Math.cos(i * Math.PI / 4), radius * Math.sin(i * Math.PI / 4), size, 1.3, 45 * i);
        }
        assertCounts(check.diagram(1e-6), 8, 8, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"euclidean", "moebius", "l4"})
    void aBorderFarShorterThanTheToleranceIsKept(String metric) {
        VoronoiCheck check = new VoronoiCheck();
        for (double[] at : new double[][] {{-1, -1}, {1, -1}, {-1, 1}, {1 + 1e-9, 1}}) {
            check.add(metric, at[0], at[1], 0, 2, 0);
        }
        assertCounts(check.diagram(1e-3), 4, 5, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # distances                                   | regions | curves | vertices | the first site's area
            x                                             | 1 | 0 | 0 | 16
            x; x + 1                                      | 1 | 0 | 0 | 16
            x^2 + y^2; 1                                  | 2 | 1 | 0 | 3.14159265
            x^2 + y^2; 4                                  | 5 | 4 | 0 | 12.5663706
            x^2 + y^2; 8                                  | 1 | 0 | 0 | 16
            x^2 + y^2; 0                                  | 1 | 0 | 0 | 0
            x^2 + y^2; 0.0000000000001                    | 2 | 1 | 0 | 0
            x^2; y^2                                      | 4 | 4 | 1 | 8
            x^2; y^2; 1                                   | 8 | 12 | 5 | 6
            x^2; y^2; (x + y)^2/2                         | 6 | 6 | 1 | 5.65685425
            y^2; x^3                                      | 2 | 2 | 1 | 4.19023748
            x^3; 0                                        | 2 | 1 | 0 | 8
            0; (x^2 + y^2 - 1)^2                          | 1 | 0 | 0 | 16
            x (y - 1)^2; 0                                | 2 | 1 | 0 | 8
            0; x; -x                                      | 2 | 1 | 0 | 0
            2(x^2 + y^2 - 1); x^2 + y^2 - 1; 0            | 2 | 1 | 0 | 3.14159265
            0; y; x^2 - y                                 | 4 | 4 | 1 | 4.22876383
            y; 0; x^2                                     | 2 | 1 | 0 | 8
            (x - 1)^2 + y^2 - 1; (x + 1)^2 + y^2 - 1; 0   | 4 | 4 | 1 | 3.14159265
            """)
    void polynomialsMayBeDegenerate(String formulas, int regions, int curves, int vertices, double area) {
        VoronoiCheck check = new VoronoiCheck();
        List.of(formulas.split(";", -1)).forEach(check::add);
        Result result = check.diagram(1e-7);
        assertCounts(result, regions, curves, vertices);
        assertThat(result.regions().stream()
                        .filter(region -> region.site().orElseThrow() == 0)
                        .mapToDouble(Region::area)
                        .sum())
                .isCloseTo(area, within(1e-5));
    }

    @Test
    void aBorderIsCutWhereOthersMeetItAtALonePointOfItsBisector() {
        VoronoiCheck check = new VoronoiCheck()
                .add("y^2")
                .add("(x^2 + (y + 1)^2 - 1)^2/4")
                .add("(x + y)^2/2")
                .add("x^2 + (y - 1)^2");
        assertCounts(check.diagram(1e-6), 8, 11, 4);
    }

    @Test
    void aBorderEndsWhereItsNodeLiesOnTheBox() {
        assertCounts(new VoronoiCheck().add("x^2").add("(x + y + 2)^2/2").diagram(1e-6), 3, 2, 0);
    }

    @Test
    void ofThreeCirclesWithOneRadicalAxisTheMiddleHasNoCell() {
        for (double unit : new double[] {0.125, 0.01, 0.03, 0.07}) {
            Result result = of(
                    Site.power(5 * unit, 0, 13 * unit),
                    Site.power(-9 * unit, 0, 15 * unit),
                    Site.power(16 * unit, 0, 20 * unit));
            assertThat(result.regions().stream().map(region -> region.site().orElseThrow()))
                    .containsExactly(1, 2);
            assertCounts(result, 2, 1, 0);
        }
    }

    @Test
    void aPointOnACircleHasNoCellButOneJustOutsideHas() {
        assertCounts(of(Site.apollonius(0, 0, 1), Site.euclidean(0.6, 0.8)), 1, 0, 0);
        assertCounts(of(Site.apollonius(0, 0, 1), Site.euclidean(0.6, 0.8001)), 2, 1, 0);
    }

    @Test
    void ellipsesMayTouchButNotOverlap() {
        assertCounts(of(Site.ellipse(-1, 0, 1, 0.3, 0), Site.ellipse(0.2, 0, 1, 0.2, 90)), 2, 1, 0);
        assertCounts(of(Site.ellipse(0, 0, 1, 0.01, 45), Site.ellipse(0.03, 0, 1, 0.01, 45)), 2, 1, 0);
        for (Site second : List.of(Site.ellipse(0, 0, 0.1, 0.05, 10), Site.ellipse(1.19, 0, 1, 0.2, 90))) {
            assertThatThrownBy(() -> of(Site.ellipse(0, 0, 1, 0.3, 0), second.withName("B")))
                    .hasMessage("the ellipses of site 1 and site 2 (B) overlap");
        }
    }

    @Test
    void theFirstOfEqualSitesKeepsTheCell() {
        Result result = of(Site.euclidean(0, 1).withName("A"), Site.euclidean(-0.0, 1), Site.euclidean(0, -1));
        assertThat(result.notes()).containsExactly("site 2 is a duplicate of site 1 (A), which keeps the cell");
        assertThat(result.regions().stream().map(region -> region.site().orElseThrow()))
                .containsExactly(0, 2);
        assertThat(result.regions().get(0).name()).contains("A");
    }

    @Test
    void badSitesAreRefused() {
        assertThatThrownBy(() -> of()).hasMessageContaining("no site");
        assertThatThrownBy(() -> of(Site.euclidean(0, 0), Site.power(1, 0, 1))).hasMessageContaining("compared");
        assertThatThrownBy(() -> Site.anisotropic(0, 0, 1, 1, 1, 0)).hasMessageContaining("positive definite");
        assertThatThrownBy(() -> Site.lp(0, 0, 3)).hasMessageContaining("even");
        assertThatThrownBy(() -> Site.euclidean(Double.NaN, 0)).hasMessageStartingWith("x must be");
    }

    @ParameterizedTest
    @ValueSource(strings = {"euclidean", "anisotropic"})
    void threadsChangeNothingAndACancelledJobLeavesTheBoxUnresolved(String metric) {
        List<Site> sites = scattered(metric, metric.equals("euclidean") ? 600 : 30, new Random(2)).sites;
        assertThat(Voronoi.of(sites, VoronoiCheck.BOX, Job.builder().threads(3).start()))
                .isEqualTo(Voronoi.of(
                        sites, VoronoiCheck.BOX, Job.builder().threads(1).start()));
        Job cancelled = Job.builder().start();
        cancelled.cancel();
        Result result = Voronoi.of(sites, VoronoiCheck.BOX, cancelled);
        assertThat(result.regions()).isEmpty();
        assertThat(result.unresolved().get(0).box().diagonal()).isGreaterThan(5.6);
    }
}
