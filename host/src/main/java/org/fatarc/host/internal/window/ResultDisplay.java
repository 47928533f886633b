package org.fatarc.host.internal.window;

import java.awt.Color;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fatarc.core.Result;
import org.fatarc.host.internal.viewport.ColourScale;
import org.fatarc.host.internal.viewport.Style;
import org.fatarc.host.internal.viewport.Style.Colouring;

/**
 * How all results are drawn. Like the camera, it is a way of looking and no part of the document.
 *
 * @param exaggeration a tube's radius over its arc's bound; 0 leaves it to the viewport
 * @param axes which of more than three variables are shown along x, y and z
 */
record ResultDisplay(Colouring colouring, boolean tubes, double exaggeration, List<Integer> axes) {
    static final List<Integer> FIRST_AXES = List.of(0, 1, 2);
    static final ResultDisplay USUAL = new ResultDisplay(Colouring.COMPONENT, false, 0, FIRST_AXES);

    ResultDisplay withColouring(Colouring colouring) {
        return new ResultDisplay(colouring, tubes, exaggeration, axes);
    }

    ResultDisplay withTubes(boolean tubes) {
        return new ResultDisplay(colouring, tubes, exaggeration, axes);
    }

    ResultDisplay withExaggeration(double exaggeration) {
        return new ResultDisplay(colouring, tubes, exaggeration, axes);
    }

    ResultDisplay withAxes(List<Integer> axes) {
        return new ResultDisplay(colouring, tubes, exaggeration, List.copyOf(axes));
    }

    /** The chosen axes, if there is a choice. In any order, x, y and z keep their own, where the surfaces are. */
    List<Integer> axesAmong(List<String> variables) {
        List<Integer> space = Stream.of("x", "y", "z").map(variables::indexOf).toList();
        if (variables.size() == 3 && !space.contains(-1)) {
            return space;
        }
        return variables.size() > 3 && Collections.max(axes) < variables.size() ? axes : FIRST_AXES;
    }

    Style style(int ownColour) {
        return Style.ofResult()
                .withColour(ownColour)
                .withColouring(colouring)
                .withExaggeration(exaggeration)
                .with(Style.Feature.TUBES, tubes);
    }

    /** The colour of each curve by its place in the result, as the viewport has it. */
    IntFunction<Color> colours(Result result, int ownColour) {
        if (colouring == Colouring.BOUND) {
            ColourScale scale = ColourScale.ofBounds(result);
            return curve -> new Color(
                    curve < result.curves().size()
                            ? scale.of(result.curves().get(curve).bound())
                            : ownColour);
        }
        if (colouring == Colouring.COMPONENT && !result.regions().isEmpty()) {
            return curve -> Ink.TEXT.colour();
        }
        return curve -> new Color(colouring == Colouring.COMPONENT ? ColourScale.ofComponent(curve) : ownColour);
    }
}
