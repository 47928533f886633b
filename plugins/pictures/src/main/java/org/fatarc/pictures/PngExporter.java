package org.fatarc.pictures;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.pf4j.Extension;

/** The inputs and the result as a shaded, antialiased picture; regions flat and filled. */
@Extension
public final class PngExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("png");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        Figures.check(inputs, withResult);
    }

    @Override
    public void write(Scene scene, OutputStream out) throws IOException {
        Optional<FlatPicture> flat = Diagram.of(scene).map(FlatPicture::new);
        if (flat.isPresent()) {
            write(flat.get().width, flat.get().height, flat.get().paint(), out);
        } else {
            Picture picture = new Picture(scene);
            write(picture.width, picture.height, Canvas.paint(picture), out);
        }
    }

    private static void write(int width, int height, int[] pixels, OutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        // Left to itself, ImageIO would go through a temporary file.
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            if (!ImageIO.write(image, "png", stream)) {
                throw new IOException("this Java runtime cannot write PNG");
            }
        }
    }
}
