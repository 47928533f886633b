package org.fatarc.host.internal.viewport;

import java.util.stream.IntStream;
import org.fatarc.api.view.Figure;
import org.fatarc.core.Box;
import org.fatarc.core.Shape;

/** A layer's figure, as something that a {@link Thing} can hold. */
public record FigureShape(Figure figure, Box hull) implements Shape {
    public static FigureShape of(Figure figure) {
        Bounds bounds = Bounds.around(
                        IntStream.range(0, figure.vertexCount()).mapToObj(vertex -> Vec.of(figure.vertex(vertex))))
                .orElse(Bounds.ORIGIN);
        return new FigureShape(
                figure, new Box(bounds.min().toPoint(), bounds.max().toPoint()));
    }
}
