package org.fatarc.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.pictures.DepthBuffer.NOTHING;
import static org.fatarc.pictures.DepthBuffer.SAMPLES;
import static org.fatarc.pictures.Scenes.ORIGIN;
import static org.fatarc.pictures.Scenes.input;

import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.api.Scene;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.junit.jupiter.api.Test;

class ShadingTest {
    @Test
    void theTrianglesOfABallLeaveNoCrack() {
        Picture picture = new Picture(Scene.of(List.of(input("ball", Primitives.sphere(ORIGIN, 1)))));
        long shown = 0;
        for (int row = 0; row < SAMPLES * picture.height; row++) {
            int line = row;
            var columns = IntStream.range(0, SAMPLES * picture.width)
                    .filter(column -> picture.buffer.triangle(column, line) != NOTHING)
                    .summaryStatistics();
            if (columns.getCount() > 0) {
                assertThat(columns.getCount()).isEqualTo(columns.getMax() - columns.getMin() + 1);
            }
            shown += columns.getCount();
        }
        assertThat(shown).isGreaterThan(1_000_000);
    }

    /** The wire is thinner than a block, and stands out from the plate and from the paper. */
    @Test
    void blendingBlocksLosesNothingThatLightingEachPixelShows() {
        Picture picture = new Picture(Scene.of(List.of(
                input("ball", Primitives.sphere(ORIGIN, 1)),
                input("plate", Primitives.parallelogram(Point.of(-2, -2, 0), Point.of(4, 0, 0), Point.of(0, 4, 0))),
                input("wire", Primitives.cylinder(Point.of(-3, -1.5, 0.1), Point.of(3, -1.5, 0.1), 0.004)))));
        int[] pixels = Shading.of(picture);
        int worst = 0;
        int onWire = 0;
        for (int at = 0; at < pixels.length; at++) {
            int column = SAMPLES * (at % picture.width);
            int row = SAMPLES * (at / picture.width);
            int triangle = picture.buffer.triangle(column, row);
            if (IntStream.range(1, 4).allMatch(k -> picture.buffer.triangle(column + k % 2, row + k / 2) == triangle)) {
                int paint = picture.buffer.paint(triangle);
                int lit = paint < 0 ? Palette.PAPER : picture.paints.get(paint).at(picture.tones.at(column, row));
                worst = Math.max(worst, Math.abs((lit >> 8 & 0xFF) - (pixels[at] >> 8 & 0xFF)));
                onWire += paint == 2 ? 1 : 0;
            }
        }
        assertThat(onWire).isPositive();
        assertThat(worst).isLessThan(12);
    }
}
