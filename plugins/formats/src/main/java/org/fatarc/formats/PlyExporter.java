package org.fatarc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.pf4j.Extension;

/** Writes binary PLY with coordinates in doubles: surfaces as triangles, and curves as edges. */
@Extension
public final class PlyExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("ply");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        Faceting.check("PLY", inputs, withResult);
    }

    @Override
    public List<String> notes(Scene scene) {
        return Faceting.notes(scene);
    }

    @Override
    public void write(Scene scene, OutputStream stream) throws IOException {
        check(scene.inputs(), scene.result().isPresent());
        PlyWriter writer = new PlyWriter();
        Faceting.write(scene, writer);
        writer.writeTo(stream);
    }
}
