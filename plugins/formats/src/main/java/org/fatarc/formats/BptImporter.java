package org.fatarc.formats;

import java.util.List;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.formats.internal.common.Limits;
import org.pf4j.Extension;

/** Bézier patches: their count, then for each its two degrees and its points, v running fastest. */
@Extension
public final class BptImporter implements Importer {
    @Override
    public List<String> extensions() {
        return List.of("bpt");
    }

    @Override
    public Model read(InputFile file) {
        Tokens tokens = new Tokens(file);
        Model.Builder model = Model.builder();
        int count = tokens.integer("the number of patches", 1, Limits.MAX_PATCHES);
        for (int patch = 1; patch <= count; patch++) {
            model.add(patch(tokens, " of patch " + patch + " of " + count));
        }
        tokens.expectEnd("patch " + count + " of " + count);
        return model.build();
    }

    private static NurbsSurface patch(Tokens tokens, String which) {
        int degreeU = tokens.integer("the first degree" + which, 1, Knots.MAX_DEGREE);
        int degreeV = tokens.integer("the second degree" + which, 1, Knots.MAX_DEGREE);
        return BezierPatches.tensor(tokens, degreeU, degreeV, false, "a coordinate" + which);
    }
}
