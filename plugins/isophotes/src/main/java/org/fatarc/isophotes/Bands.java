package org.fatarc.isophotes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.api.view.Drawing;
import org.fatarc.api.view.Handle;
import org.fatarc.api.view.Legend;
import org.fatarc.api.view.ResultLayer;
import org.fatarc.api.view.Shading;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.pf4j.Extension;

/** One tone between each two isophotes, and a light to drag. It needs no result, so it is ahead of the curves. */
@Extension
public final class Bands implements ResultLayer<Isophotes.Parameters> {
    private static final Point NIGHT = Point.of(0.17, 0.22, 0.36);
    private static final Point DAY = Point.of(1, 0.97, 0.86);

    /** Every other band is tinted, which keeps many apart. The brightest never is. */
    private static final Point TINT = Point.of(0.74, 0.87, 1);

    private static final int LEGEND_STEPS = 220;

    private static final Shading TONES =
            Shading.of("""
                    vec3 tone(int band) {
                        int last = levels.length();
                        return mix(night, day, float(band) / float(last)) * ((last - band) % 2 == 0 ? vec3(1.0) : tint);
                    }

                    vec3 shade(Spot spot) {
                        float cosine = dot(spot.normal, light);
                        int low = 0;
                        int high = levels.length() - 1;
                        while (low < high) {
                            int middle = (low + high) / 2;
                            if (2.0 * cosine < levels[middle] + levels[middle + 1]) {
                                high = middle;
                            } else {
                                low = middle + 1;
                            }
                        }
                        // The share of the pixel that is above the nearest level.
                        float above = clamp((cosine - levels[low]) / max(fwidth(cosine), 1e-5) + 0.5, 0.0, 1.0);
                        return mix(tone(low), tone(low + 1), above) * (0.88 + 0.12 * abs(dot(spot.normal, spot.eye)));
                    }
                    """).with("night", NIGHT).with("day", DAY).with("tint", TINT);

    @Override
    public String name() {
        return "Isophote bands and light";
    }

    @Override
    public Class<Isophotes.Parameters> parameters() {
        return Isophotes.Parameters.class;
    }

    @Override
    public Drawing draw(Isophotes.Parameters in, Optional<Result> result) {
        List<Double> levels = edges(in.cosines());
        return Drawing.empty()
                .withShading(TONES.with("light", Directions.unit(in.light())).with("levels", levels))
                .withLegend(legend(levels))
                .withHandle(Handle.direction("Light", in.light(), to -> Map.of("light", Directions.typed(to))));
    }

    /** In order. Of more than a shader takes, every so many: each edge is still on a curve. */
    private static List<Double> edges(List<Double> cosines) {
        List<Double> sorted = cosines.stream().sorted().toList();
        int step = (sorted.size() + Shading.MAX_ARRAY - 1) / Shading.MAX_ARRAY;
        return IntStream.iterate(0, i -> i < sorted.size(), i -> i + step)
                .mapToObj(sorted::get)
                .toList();
    }

    private static Legend legend(List<Double> levels) {
        List<Integer> colours = IntStream.range(0, LEGEND_STEPS)
                .mapToDouble(i -> (2 * i + 1.0) / LEGEND_STEPS - 1)
                .mapToObj(cosine ->
                        tone(levels.stream().filter(level -> level < cosine).count(), levels.size()))
                .toList();
        return Legend.of("Cosine between normal and light", colours, List.of("-1", "0", "1"));
    }

    /** As the shader has it. */
    private static int tone(long band, int last) {
        int colour = 0;
        for (int channel = 0; channel < 3; channel++) {
            double mixed = NIGHT.get(channel) + (DAY.get(channel) - NIGHT.get(channel)) * band / last;
            colour = (colour << 8) | (int) Math.round(255 * mixed * ((last - band) % 2 == 0 ? 1 : TINT.get(channel)));
        }
        return colour;
    }
}
