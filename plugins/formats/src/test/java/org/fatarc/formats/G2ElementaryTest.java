package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fatarc.formats.Fixtures.g2;

import org.fatarc.core.Measures;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class G2ElementaryTest {
    private static final String SPHERE = "270 1 0 0|3|2|0 0 0|0 0 1|1 0 0|0 6.28319|-1.5708 1.5708|";

    /** Each case gives the area over pi, and the point at the end of u and the start of v. */
    @ParameterizedTest
    @CsvSource({
        "250 1 0 0|3|0 0 1|0 0 5|0 2 1|1|1 2|-3.141592653589793 0|0,            1,  3.141592653589793, 2, 1",
        "260 1 0 0|3|2|1 0 0|0 0 1|1 0 0|1|0 1.570796|-1 2|0,                   3,  1, 2, -1",
        "260 1 0 0|3|2|1 0 0|0 0 1|1 0 0|1|0 1.570796|-1 2|1,                   3,  3, 0, 2",
        "270 1 0 0|3|2|0 0 0|0 0 1|1 0 0|0 3.14159265358979|0 1.5707963267949,  4,  -2, 0, 0",
        "280 1 0 0|3|3|0 0 0|0 0 1|1 0 0|0.6435011087932844|1|0 6.283185|-4 0|0, 15, 0, 0, -4",
        "290 1 0 0|3|3|1|0 0 0|1 0 0|0 1 0|1|0 1.570796|0 6.283185|0,           9.42477796077, 0, 0, 4",
        "292 1 0 0|3|0 0 0|2|0 0 1|1 0 0|1|0|1|2|3|1 2|1.570796 4.712389|0,     1.5, 0, 2, 0"
    })
    void hasTheRightAreaAndOrientation(String text, double areaOverPi, double x, double y, double z) {
        NurbsSurface surface = (NurbsSurface) g2(text).get(0);
        assertThat(Measures.area(surface) / Math.PI).isCloseTo(areaOverPi, within(1e-6));
        Point corner = surface.pointAt(surface.knotsU().end(), surface.knotsV().start());
        assertThat(corner.distanceTo(Point.of(x, y, z))).isLessThan(1e-14);
    }

    @Test
    void roundedAnglesStillCloseSeamsAndPoles() {
        NurbsSurface sphere = (NurbsSurface) g2(SPHERE + "0").get(0);
        assertThat(sphere.controlPoint(8, 2)).isEqualTo(sphere.controlPoint(0, 2));
        assertThat(sphere.controlPoint(3, 4).distanceTo(Point.of(0, 0, 2))).isZero();
    }

    @Test
    void theClosingFlagMayBeMissingOrBringADomain() {
        assertThat(g2(SPHERE + SPHERE)).isEqualTo(g2(SPHERE + "0|" + SPHERE + "0"));
        NurbsSurface swapped = (NurbsSurface) g2(SPHERE + "11|0 4|10 12").get(0);
        assertThat(swapped.pointAt(11, 1).distanceTo(Point.of(0, 2, 0))).isLessThan(1e-14);
    }
}
