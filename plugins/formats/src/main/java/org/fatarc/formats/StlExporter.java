package org.fatarc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fatarc.api.Exporter;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsSurface;
import org.pf4j.Extension;

/** Writes meshes and surfaces as the triangles of one solid. */
@Extension
public final class StlExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("stl");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        if (withResult) {
            throw refusal("a result's curves and points");
        }
        for (ModelObject<?> object : Faceting.objects(inputs)) {
            if (!(object.shape() instanceof NurbsSurface
                    || object.shape() instanceof Face
                    || object.shape() instanceof Equation
                    || (object.shape() instanceof Mesh mesh && mesh.triangleCount() > 0))) {
                throw refusal(object.toString());
            }
        }
        Faceting.check("STL", inputs, false);
    }

    private static InvalidInputException refusal(String what) {
        return new InvalidInputException("STL holds only triangles, so it cannot hold " + what + "; try .obj or .ply");
    }

    @Override
    public List<String> notes(Scene scene) {
        return Faceting.notes(scene);
    }

    @Override
    public void write(Scene given, OutputStream stream) throws IOException {
        Scene scene = given.asObjectsIfPossible();
        check(scene.inputs(), scene.result().isPresent());
        StlWriter writer = new StlWriter();
        Faceting.write(scene, writer);
        writer.writeTo(stream);
    }
}
