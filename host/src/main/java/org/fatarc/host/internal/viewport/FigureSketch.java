package org.fatarc.host.internal.viewport;

import java.util.List;
import org.fatarc.api.view.Figure;

/** A layer's figure, in its own colours. */
final class FigureSketch extends Sketch {
    private final Figure figure;

    FigureSketch(FigureShape shape) {
        super(Bounds.of(shape.hull()), FLOAT_ERROR * shape.hull().diagonal());
        figure = shape.figure();
    }

    @Override
    List<Role> roles(Style style) {
        return List.of(Role.FIGURE);
    }

    @Override
    Geometry draw(Role role, Style style, Focus focus) {
        Geometry.Builder builder = new Geometry.Builder(figure.cornersEach(), focus, figure.vertexCount());
        for (int vertex = 0; vertex < figure.vertexCount(); vertex++) {
            builder.vertex(Vec.of(figure.vertex(vertex))).colour(figure.colour(vertex));
        }
        return builder.build(figure.corners());
    }
}
