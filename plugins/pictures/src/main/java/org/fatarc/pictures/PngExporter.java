package org.fatarc.pictures;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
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
            PngFile.write(flat.get().width, flat.get().height, flat.get().paint(), out);
        } else {
            Picture picture = new Picture(scene);
            PngFile.write(picture.width, picture.height, Canvas.paint(picture), out);
        }
    }
}
