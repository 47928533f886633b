package org.fatarc.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.fatarc.api.view.Drawing;
import org.fatarc.api.view.Handle;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Test;

class FindVoronoiTest {
    private static final String TWO = "name,x,y,r\nWest,0,0,1\n,10,0,2\n";

    private static Result run(FindVoronoi.Parameters parameters) {
        return new FindVoronoi().run(parameters, Job.builder().tolerance(1e-7).start());
    }

    private static double[] areas(Result result) {
        return result.regions().stream().mapToDouble(Region::area).toArray();
    }

    @Test
    void theBoxSurroundsTheSitesAndHoldsStillWhenOneMoves() throws IOException {
        Result result = run(Tables.parameters(TWO, null, Metric.EUCLIDEAN));
        assertThat(String.join(" ", result.notes())).contains("-1:11,-1:1", "does not use r.");
        assertThat(areas(result)).containsExactly(new double[] {12, 12}, within(1e-5));
        assertThat(result.regions()).extracting(Region::name).containsExactly(Optional.of("West"), Optional.empty());
        assertThat(areas(run(Tables.parameters(TWO, null, Metric.EUCLIDEAN, Point.of(2, 4, 0)))))
                .containsExactly(new double[] {6, 18}, within(1e-5));
    }

    @Test
    void formulasMayHaveDecimalCommas() throws IOException {
        assertThat(areas(run(Tables.parameters("Distance\n'=x^2 + y^2\n0,25\n", "-1:1", Metric.POLYNOMIAL))))
                .containsExactly(new double[] {Math.PI / 4, 4 - Math.PI / 4}, within(1e-5));
    }

    @Test
    void aMoveNeedsASiteThatExists() {
        assertThatThrownBy(() -> run(Tables.parameters(TWO, null, Metric.POWER, Point.of(3, 0, 0))))
                .hasMessageContaining("from 1 to 2");
    }

    @Test
    void aDragReplacesItsOwnMoveAndKeepsTheOthers() throws IOException {
        Drawing drawing = new SiteHandles()
                .draw(Tables.parameters(TWO, null, Metric.POWER, Point.of(2, 4, 0.5)), Optional.empty());
        assertThat(drawing.handles()).extracting(Handle::label).containsExactly("West", "Site 2");
        assertThat(drawing.handles().get(1).value()).isEqualTo(Point.of(4, 0.5, 0));
        assertThat(drawing.figures().get(1).vertex(0)).isEqualTo(Point.of(6, 0.5, 0));
        Point to = Point.of(1 / 3.0, -2, 9);
        assertThat(drawing.handles().get(0).optionsAt(to)).isEqualTo(Map.of("move", "2,4,0.5;1,0.333333,-2"));
        assertThat(drawing.handles().get(1).optionsAt(to)).isEqualTo(Map.of("move", "2,0.333333,-2"));
    }
}
