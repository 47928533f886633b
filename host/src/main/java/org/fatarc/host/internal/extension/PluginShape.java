package org.fatarc.host.internal.extension;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fatarc.core.Box;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;

/**
 * A shape of a plugin's kind, as the host holds it. It refers to none of the plugin's classes, so it outlives a reload
 * and needs no plugin to be shown, placed or saved.
 */
public final class PluginShape implements Shape {
    /** What the kind said of the shape when it was made: its bytes and its hull. */
    public record Origin(String kind, String plugin, ByteBuffer data, Box hull, boolean exact) {}

    private final Origin origin;
    private final Similarity since;
    private final List<Shape> parts;

    /** The parts have already been mapped by what has happened since the origin. */
    public PluginShape(Origin origin, Similarity since, List<Shape> parts) {
        this.origin = origin;
        this.since = since;
        this.parts = List.copyOf(parts);
    }

    public Origin origin() {
        return origin;
    }

    public Similarity since() {
        return since;
    }

    /** The core's shapes that stand for it; at least one. */
    public List<Shape> parts() {
        return parts;
    }

    public PluginShape transformed(Transform transform, UnaryOperator<Shape> ofPart) {
        return transform.isIdentity()
                ? this
                : new PluginShape(
                        origin,
                        since.then(transform),
                        parts.stream().map(ofPart).toList());
    }

    @Override
    public Box hull() {
        Box ofParts = parts.stream().map(Shape::hull).reduce(Box::union).orElseThrow();
        // A likeness may fall short of the shape.
        return origin.exact() ? ofParts : ofParts.union(since.around(origin.hull()));
    }

    @Override
    public String toString() {
        return origin.kind() + " within " + hull();
    }
}
