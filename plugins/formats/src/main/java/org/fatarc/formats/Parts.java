package org.fatarc.formats;

import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Shape;

/** The objects of a file that may leave them unnamed, or have none. */
final class Parts {
    private final Model.Builder model = Model.builder();
    private boolean empty = true;

    void add(String name, Shape shape) {
        if (name.isEmpty()) {
            model.add(shape);
        } else {
            model.add(name, shape);
        }
        empty = false;
    }

    Model.Builder notes() {
        return model;
    }

    /** Refuses a file without objects, saying what it lacks. */
    Model.Builder model(InputFile file, String lacking) {
        if (empty) {
            throw file.error("the file holds no " + lacking);
        }
        return model;
    }
}
