package org.fatarc.host.internal.extension;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fatarc.api.view.Layer;
import org.fatarc.api.view.ResultLayer;
import org.fatarc.api.view.ShapeLayer;

/**
 * A layer with what it said of itself when it was loaded, so that only its drawing can fail later.
 *
 * @param choices those of a shape layer, and none for a result layer
 * @param parameters those of a result layer's operation
 */
public record InstalledLayer(
        Layer layer, String plugin, String name, List<String> choices, Optional<Class<?>> parameters) {
    static InstalledLayer of(Layer layer, String plugin) {
        String name = Objects.requireNonNull(layer.name(), "name");
        if (layer instanceof ResultLayer<?> ofResults && !(layer instanceof ShapeLayer)) {
            return new InstalledLayer(layer, plugin, name, List.of(), Optional.of(ofResults.parameters()));
        }
        if (!(layer instanceof ShapeLayer ofShapes) || layer instanceof ResultLayer<?>) {
            throw new DeclarationException("a layer must be either a ResultLayer or a ShapeLayer");
        }
        List<String> choices = List.copyOf(ofShapes.choices());
        if (choices.isEmpty()) {
            throw new DeclarationException("a ShapeLayer needs at least one choice");
        }
        return new InstalledLayer(layer, plugin, name, choices, Optional.empty());
    }
}
