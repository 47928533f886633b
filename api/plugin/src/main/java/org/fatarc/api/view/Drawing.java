package org.fatarc.api.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All that a layer shows. It is immutable: start from {@link #empty}, and keep what each {@code with} returns. */
public final class Drawing {
    private static final Drawing EMPTY = new Drawing(List.of(), List.of(), Optional.empty(), Optional.empty());

    private final List<Figure> figures;
    private final List<Handle> handles;
    private final Optional<Shading> shading;
    private final Optional<Legend> legend;

    private Drawing(List<Figure> figures, List<Handle> handles, Optional<Shading> shading, Optional<Legend> legend) {
        this.figures = List.copyOf(figures);
        this.handles = List.copyOf(handles);
        this.shading = shading;
        this.legend = legend;
    }

    public static Drawing empty() {
        return EMPTY;
    }

    /** With these figures too. */
    public Drawing withFigures(List<Figure> more) {
        return new Drawing(Stream.concat(figures.stream(), more.stream()).toList(), handles, shading, legend);
    }

    /** With this handle too. Handles are shown for the result that was selected last. */
    public Drawing withHandle(Handle handle) {
        return new Drawing(
                figures, Stream.concat(handles.stream(), Stream.of(handle)).toList(), shading, legend);
    }

    /** With this shading in place of any other. Of several results on one surface, the one selected last shades it. */
    public Drawing withShading(Shading shading) {
        return new Drawing(figures, handles, Optional.of(shading), legend);
    }

    /** With this legend in place of any other. */
    public Drawing withLegend(Legend legend) {
        return new Drawing(figures, handles, shading, Optional.of(legend));
    }

    public List<Figure> figures() {
        return figures;
    }

    public List<Handle> handles() {
        return handles;
    }

    public Optional<Shading> shading() {
        return shading;
    }

    public Optional<Legend> legend() {
        return legend;
    }
}
