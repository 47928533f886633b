package org.fatarc.formats.internal.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.pf4j.Extension;

/** Writes curves, points and faces as STEP AP214. */
@Extension
public final class StepExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("step", "stp");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        Contents.check("STEP", inputs, withResult);
    }

    @Override
    public void write(Scene scene, OutputStream out) throws IOException {
        Contents contents = new Contents("STEP", scene);
        StepFile file = new StepFile(out, contents.remarks, Instant.now());
        StepProducts products = new StepProducts(file, contents.unit);
        for (Contents.Body body : contents.bodies) {
            products.body(body);
        }
        products.wireframe(contents);
        file.finish();
    }
}
