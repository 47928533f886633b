package org.fatarc.formats;

import java.util.List;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.pf4j.Extension;

/** Wavefront OBJ: meshes, polylines, points, and Bézier and B-spline curves and surfaces. */
@Extension
public final class ObjImporter implements Importer {
    @Override
    public List<String> extensions() {
        return List.of("obj");
    }

    @Override
    public Model read(InputFile file) {
        return new ObjReader(file).read();
    }
}
