package org.fatarc.host.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Test;

class FindingTest {
    private static String verdict(FatArc... arcs) {
        return Finding.verdict(
                Result.of(1e-3, List.of(ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, List.of(arcs))), List.of(), List.of()));
    }

    @Test
    void theVerdictClaimsNoBoundForBridges() {
        FatArc arc = FatArc.of(Point.of(0, 0, 0), Point.of(1, 1, 0), Point.of(2, 0, 0), 1e-4, List.of());
        assertThat(verdict(arc)).startsWith("Complete, and proven");
        assertThat(verdict(arc, FatArc.bridge(arc.end(), Point.of(2, -0.01, 0))))
                .startsWith("Gaps bridged");
    }
}
