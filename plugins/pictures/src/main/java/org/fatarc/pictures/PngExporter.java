package org.fatarc.pictures;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.pf4j.Extension;

/** The inputs and the result as a shaded, antialiased picture. */
@Extension
public final class PngExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("png");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        Figures.check(inputs);
    }

    @Override
    public void write(Scene scene, OutputStream out) throws IOException {
        Picture picture = new Picture(scene);
        BufferedImage image = new BufferedImage(picture.width, picture.height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, picture.width, picture.height, Canvas.paint(picture));
        // Left to itself, ImageIO would go through a temporary file.
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            if (!ImageIO.write(image, "png", stream)) {
                throw new IOException("this Java runtime cannot write PNG");
            }
        }
    }
}
