package org.fatarc.formats;

import org.fatarc.formats.internal.iges.IgesReader;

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
