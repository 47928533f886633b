package org.fatarc.formats;

import java.util.List;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.formats.internal.step.StepReader;
import org.pf4j.Extension;

/** STEP parts and assemblies, plain or packed, with one object for each placed face. */
@Extension
public final class StepImporter implements Importer {
    @Override
    public List<String> extensions() {
        return List.of("step", "stp", "stpz", "p21");
    }

    @Override
    public Model read(InputFile file) {
        return StepReader.read(file);
    }
}
