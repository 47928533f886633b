package org.fatarc.host.internal.window;

import java.awt.Color;
import java.util.function.IntFunction;
import org.fatarc.core.Result;
import org.fatarc.host.internal.viewport.ColourScale;
import org.fatarc.host.internal.viewport.Style;
import org.fatarc.host.internal.viewport.Style.Colouring;

/**
 * How all results are drawn. Like the camera, it is a way of looking and no part of the document.
 *
 * @param exaggeration a tube's radius over its arc's bound; 0 leaves it to the viewport
 */
record ResultDisplay(Colouring colouring, boolean tubes, double exaggeration) {
    static final ResultDisplay USUAL = new ResultDisplay(Colouring.COMPONENT, false, 0);

    ResultDisplay withColouring(Colouring colouring) {
        return new ResultDisplay(colouring, tubes, exaggeration);
    }

    ResultDisplay withTubes(boolean tubes) {
        return new ResultDisplay(colouring, tubes, exaggeration);
    }

    ResultDisplay withExaggeration(double exaggeration) {
        return new ResultDisplay(colouring, tubes, exaggeration);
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
        return curve -> new Color(colouring == Colouring.COMPONENT ? ColourScale.ofComponent(curve) : ownColour);
    }
}
