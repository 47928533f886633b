package org.fatarc.host.internal.document;

import java.util.List;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;

/** Lets the command line read a document's shapes, hidden ones too, each in its place and in the order of the tree. */
public final class DocumentImporter implements Importer {
    @Override
    public List<String> extensions() {
        return List.of(DocumentFile.EXTENSION);
    }

    @Override
    public Model read(InputFile file) {
        DocumentState state = DocumentFile.read(file);
        Model.Builder model = Model.builder();
        state.unit().ifPresent(model::unit);
        for (Item item : state.items()) {
            state.placed(item.id())
                    .map(placed -> state.objectOf(item, 1, placed.shape()))
                    .ifPresent(object -> model.add(object.name(), object.shape(), object.path(), object.colour()));
            if (item.content() instanceof Content.Unknown) {
                model.note("left out '" + item.name() + "', which needs a later release of Fatarc");
            }
        }
        state.skipped(state.roots().stream().map(Item::id).toList()).forEach(model::skip);
        return model.build();
    }
}
