package org.fatarc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.formats.internal.common.TextOutput;
import org.pf4j.Extension;

/** Writes surfaces as triangles with normals, and curves as polylines. */
@Extension
public final class ObjExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("obj");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        Faceting.check("OBJ", inputs, withResult);
    }

    @Override
    public List<String> notes(Scene scene) {
        return Faceting.notes(scene);
    }

    @Override
    public void write(Scene scene, OutputStream stream) throws IOException {
        check(scene.inputs(), scene.result().isPresent());
        Faceting.write(scene, new ObjWriter(new TextOutput(stream)));
    }
}
