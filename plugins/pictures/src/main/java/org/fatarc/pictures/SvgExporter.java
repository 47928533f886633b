package org.fatarc.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.Result;
import org.fatarc.core.Transform;
import org.pf4j.Extension;

/** A planar result at true scale; otherwise a picture, with the inputs as bands of equal tone and the result as paths. */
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
        // A planar result is drawn without its inputs.
        if (!withResult) {
            Figures.check(inputs, withResult);
        }
    }

    @Override
    public void write(Scene scene, OutputStream out) throws IOException {
        Optional<Diagram> diagram = Diagram.of(scene);
        Optional<Transform> flattening = diagram.isPresent()
                ? Optional.of(Transform.identity())
                : scene.result().flatMap(Result::flattening);
        String text = flattening.isPresent()
                ? new SvgPlan(scene, scene.result().orElseThrow(), flattening.get(), diagram).toString()
                : picture(scene);
        out.write(text.getBytes(UTF_8));
    }

    static String picture(Scene scene) {
        Figures.check(scene.inputs());
        Picture picture = new Picture(scene);
        SvgDocument document = new SvgDocument(picture, 1);
        for (int coarseness = 2; document.backdropLength() > BACKDROP_BUDGET && coarseness <= MAX_COARSENESS; ) {
            document = new SvgDocument(picture, coarseness);
            coarseness *= 2;
        }
        return document.toString();
    }
}
