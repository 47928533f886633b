package org.fatarc.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fatarc.core.Result;

/** Tries the bounds of a result whose true set is known segments. */
public final class ArcBounds {
    private ArcBounds() {}

    /** Samples of each are within the arc's own bound of the other. A segment is a list of its two ends. */
    public static void holdBothWays(Result result, List<List<Vec>> segments) {
        List<ArcShape> arcs = ArcShape.allOf(result);
        for (List<Vec> segment : segments) {
            for (int i = 0; i <= 4; i++) {
                Place at = Place.of(segment.get(0).point())
                        .plus(segment.get(1).minus(segment.get(0)).times(i / 4.0));
                assertThat(arcs.stream().anyMatch(arc -> arc.holds(at, 0)))
                        .as("true point %s", at)
                        .isTrue();
            }
        }
        for (ArcShape arc : arcs) {
            assertThat(arc.arc.bound()).isLessThanOrEqualTo(result.tolerance());
            for (int i = -4; i <= 4; i++) {
                Place at = arc.at(i / 4.0);
                assertThat(segments.stream()
                                .mapToDouble(segment -> distance(at, segment))
                                .min()
                                .orElseThrow())
                        .isLessThanOrEqualTo(arc.arc.bound());
            }
        }
    }

    private static double distance(Place place, List<Vec> segment) {
        Vec offset = place.minus(Place.of(segment.get(0).point()));
        Vec along = segment.get(1).minus(segment.get(0));
        return offset.minus(along.times(Math.max(0, Math.min(1, offset.dot(along) / along.dot(along)))))
                .length();
    }
}
