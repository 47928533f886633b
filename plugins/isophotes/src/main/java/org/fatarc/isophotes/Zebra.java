package org.fatarc.isophotes;

import java.util.List;
import java.util.stream.Stream;
import org.fatarc.api.view.Drawing;
import org.fatarc.api.view.Shading;
import org.fatarc.api.view.ShapeLayer;
import org.fatarc.core.Shape;
import org.pf4j.Extension;

/** Surfaces as mirrors in a striped room that turns with the viewer. Stripes jump at a crease, and kink with curvature. */
@Extension
public final class Zebra implements ShapeLayer {
    private static final List<Integer> COUNTS = List.of(6, 12, 24, 48);

    private static final Shading MIRROR = Shading.of("""
            // How much of the way from 0 to t is white, if the middle half of each unit is.
            float whiteUpTo(float t) {
                return 0.5 * floor(t) + clamp(fract(t) - 0.25, 0.0, 0.5);
            }

            vec3 shade(Spot spot) {
                vec3 seen = reflect(-spot.eye, spot.normal);
                float height = dot(seen, mix(spot.up, spot.right, upright));
                float t = stripes * acos(clamp(height, -1.0, 1.0)) / radians(180.0);
                // The mean over the pixel, so that crowded stripes turn grey and make no patterns of their own.
                float reach = max(0.5 * fwidth(t), 1e-3);
                float white = (whiteUpTo(t + reach) - whiteUpTo(t - reach)) / (2.0 * reach);
                return mix(0.16 * spot.lit, mix(spot.lit, vec3(1.0), 0.8), white);
            }
            """);

    @Override
    public String name() {
        return "Zebra stripes";
    }

    /** A cylinder shows none of the stripes that run round it, so there are two directions. */
    @Override
    public List<String> choices() {
        return Stream.of(" horizontal", " vertical")
                .flatMap(direction -> COUNTS.stream().map(count -> count + direction))
                .toList();
    }

    @Override
    public Drawing draw(List<Shape> shapes, int choice) {
        return Drawing.empty()
                .withShading(MIRROR.with("stripes", COUNTS.get(choice % COUNTS.size()))
                        .with("upright", choice < COUNTS.size() ? 0 : 1));
    }
}
