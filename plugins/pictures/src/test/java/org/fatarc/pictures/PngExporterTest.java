package org.fatarc.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngExporterTest {
    @Test
    void showsBothInputsAndEveryPartOfTheResult() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new PngExporter().write(Scenes.ballInPlate(0, 1), out);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        int width = image.getWidth();
        int height = image.getHeight();
        int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
        assertThat(width).isEqualTo(Camera.MAX_WIDTH);
        assertThat(count(pixels, Palette.RESULT)).isGreaterThan(2000);
        assertThat(count(pixels, Palette.POINT)).isGreaterThan(80);
        assertThat(count(pixels, Palette.UNRESOLVED)).isGreaterThan(50);
        assertThat(blueOverRed(image.getRGB(width / 2 + 50, height / 2))).isGreaterThan(30);
        assertThat(blueOverRed(image.getRGB(width / 4, height / 2))).isLessThan(-30);
        assertThat(count(Arrays.copyOf(pixels, 40 * width), Palette.PAPER)).isEqualTo(40L * width);
    }

    @Test
    void everyPixelReadsBackAsItWasWritten() throws IOException {
        int[] pixels = new Random(1).ints(37 * 23, 0, 1 << 24).toArray();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PngFile.write(37, 23, pixels, out);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        assertThat(Arrays.stream(image.getRGB(0, 0, 37, 23, null, 0, 37))
                        .map(pixel -> pixel & 0xFFFFFF)
                        .toArray())
                .isEqualTo(pixels);
        // ImageIO ignores checksums. Every file ends with the same one.
        assertThat(out.toByteArray()).endsWith(0xAE, 0x42, 0x60, 0x82);
    }

    private static long count(int[] pixels, int colour) {
        return Arrays.stream(pixels)
                .filter(pixel -> (pixel & 0xFFFFFF) == colour)
                .count();
    }

    private static int blueOverRed(int pixel) {
        return (pixel & 0xFF) - ((pixel >> 16) & 0xFF);
    }
}
