package org.fatarc.formats;

import java.util.List;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.formats.internal.iges.IgesReader;
import org.pf4j.Extension;

/** IGES: trimmed surfaces and solids as placed faces, or else the file's curves. */
@Extension
public final class IgesImporter implements Importer {
    @Override
    public List<String> extensions() {
        return List.of("igs", "iges");
    }

    @Override
    public Model read(InputFile file) {
        return IgesReader.read(file);
    }
}
