package org.fatarc.formats.internal.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.pf4j.Extension;

/** Writes curves, points and trimmed surfaces as IGES 5.3. */
@Extension
public final class IgesExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("iges", "igs");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        Contents.check("IGES", inputs, withResult);
    }

    @Override
    public void write(Scene scene, OutputStream out) throws IOException {
        Contents contents = new Contents("IGES", scene);
        IgesFile file = new IgesFile();
        IgesGeometry geometry = new IgesGeometry(file);
        for (Contents.Body body : contents.bodies) {
            body.sheets().forEach(sheet -> geometry.face(sheet.unreversed(), body.tolerance()));
        }
        contents.wires.forEach(geometry::curve);
        contents.dots.forEach(geometry::point);
        file.write(out, contents, Instant.now());
    }
}
