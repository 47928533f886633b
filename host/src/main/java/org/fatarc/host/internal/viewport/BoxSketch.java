package org.fatarc.host.internal.viewport;

import java.util.List;
import org.fatarc.core.Box;

/** Boxes, drawn by their edges. */
final class BoxSketch extends Sketch {
    private final List<Box> boxes;
    private final Role role;

    BoxSketch(List<Box> boxes, Role role) {
        this(boxes, role, boxes.stream().map(Bounds::of).reduce(Bounds::union).orElse(Bounds.ORIGIN));
    }

    private BoxSketch(List<Box> boxes, Role role, Bounds bounds) {
        super(bounds, FLOAT_ERROR * bounds.diagonal());
        this.boxes = boxes;
        this.role = role;
    }

    @Override
    List<Role> roles(Style style) {
        return List.of(role);
    }

    @Override
    Geometry draw(Role role, Style style, Focus focus) {
        Geometry.Builder lines = new Geometry.Builder(2, focus);
        boxes.forEach(box -> Chords.drawEdges(Bounds.of(box), lines));
        return lines.build();
    }
}
