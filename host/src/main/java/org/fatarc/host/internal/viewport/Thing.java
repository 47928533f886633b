package org.fatarc.host.internal.viewport;

import java.util.List;
import org.fatarc.core.Box;
import org.fatarc.core.FatSphere;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Something to show, selected as a whole. Drawings are cached by the identity of its shapes, result and cells, so a new
 * style or placement costs nothing.
 *
 * @param cells subdivision cells, shown if the style has {@link Style.Feature#CELLS}
 */
public record Thing(
        String id,
        List<Shape> shapes,
        @Nullable Result result,
        List<Box> cells,
        List<FatSphere> spheres,
        Style style,
        Placement placement) {
    public Thing {
        shapes = List.copyOf(shapes);
        cells = List.copyOf(cells);
        spheres = List.copyOf(spheres);
    }

    public static Thing of(String id, Shape shape, Style style) {
        return of(id, List.of(shape), style);
    }

    public static Thing of(String id, List<? extends Shape> shapes, Style style) {
        return new Thing(id, List.copyOf(shapes), null, List.of(), List.of(), style, Placement.NONE);
    }

    public static Thing of(String id, Result result, Style style) {
        return new Thing(id, List.of(), result, List.of(), List.of(), style, Placement.NONE);
    }

    /** Pass the same unmodifiable list each time: it then keeps its identity, and its drawing. */
    public Thing withCells(List<Box> cells) {
        return new Thing(id, shapes, result, cells, spheres, style, placement);
    }

    /** Fat spheres are shown with the cells, and keep their identity likewise. */
    public Thing withSpheres(List<FatSphere> spheres) {
        return new Thing(id, shapes, result, cells, spheres, style, placement);
    }

    public Thing with(Style.Feature feature) {
        return new Thing(id, shapes, result, cells, spheres, style.with(feature, true), placement);
    }

    public Thing withPlacement(Placement placement) {
        return new Thing(id, shapes, result, cells, spheres, style, placement);
    }

    boolean hasRegions() {
        return result != null && !result.regions().isEmpty();
    }

    /** Fat spheres hug the curves, which must then be drawn thin. */
    boolean showsSpheres() {
        return style.has(Style.Feature.CELLS) && !spheres.isEmpty();
    }
}
