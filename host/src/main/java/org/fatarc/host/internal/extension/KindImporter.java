package org.fatarc.host.internal.extension;

import java.io.IOException;
import java.util.List;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;

/** An importer whose shapes of plugins' kinds come out as the host holds them. */
record KindImporter(Importer importer) implements Importer {
    @Override
    public List<String> extensions() {
        return importer.extensions();
    }

    @Override
    public Model read(InputFile file) throws IOException {
        Model model = importer.read(file);
        Model.Builder held = Model.builder();
        model.objects()
                .forEach(object -> held.add(object.name(), Kinds.held(object.shape()), object.path(), object.colour()));
        model.unit().ifPresent(held::unit);
        model.notes().forEach(held::note);
        model.skipped().forEach(held::skip);
        return held.build();
    }
}
