package org.fatarc.host.internal.files;

import java.util.List;
import java.util.Optional;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.Shape;

/** Builds selections from the parts of others. */
public final class Selections {
    private Selections() {}

    public static <S extends Shape> Selection<S> of(
            String name, List<ModelObject<S>> objects, Optional<Unit> unit, List<String> skipped) {
        return (unit.isPresent() ? Selection.of(name, objects, unit.get()) : Selection.of(name, objects))
                .withSkipped(skipped.stream().distinct().toList());
    }

    public static <S extends Shape> ModelObject<S> numbered(int number, ModelObject<S> object) {
        ModelObject<S> anew =
                ModelObject.of(number, object.name(), object.shape()).withPath(object.path());
        return object.colour().isPresent() ? anew.withColour(object.colour().getAsInt()) : anew;
    }
}
