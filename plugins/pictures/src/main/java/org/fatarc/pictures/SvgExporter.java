package org.fatarc.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.pf4j.Extension;

/** The inputs as bands of equal tone, and the result as paths. */
@Extension
public final class SvgExporter implements Exporter {
    /** Shading and outlines are coarsened until they take no more characters than this. */
    private static final int BACKDROP_BUDGET = 1_000_000;

    private static final int MAX_COARSENESS = 16;

    @Override
    public List<String> extensions() {
        return List.of("svg");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        Figures.check(inputs);
    }

    @Override
    public void write(Scene scene, OutputStream out) throws IOException {
        Picture picture = new Picture(scene);
        SvgDocument document = new SvgDocument(picture, 1);
        for (int coarseness = 2; document.backdropLength() > BACKDROP_BUDGET && coarseness <= MAX_COARSENESS; ) {
            document = new SvgDocument(picture, coarseness);
            coarseness *= 2;
        }
        out.write(document.toString().getBytes(UTF_8));
    }
}
