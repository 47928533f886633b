package org.fatarc.host.internal.viewport;

import java.util.EnumSet;
import java.util.Set;
import org.fatarc.core.Result;

/**
 * How a thing looks.
 *
 * @param colour 0xRRGGBB
 * @param opacity of faces, from 0 to 1
 * @param exaggeration a tube's radius over its arc's bound; 0 stands for {@link #exaggerationFor}'s own choice
 */
public record Style(int colour, double opacity, Set<Feature> features, Colouring colouring, double exaggeration) {
    private static final int[] SHAPE_COLOURS = {0x5C9BD6, 0xE3C690, 0x7DBA98, 0xB0AFBA, 0xB79AD1, 0x6DBCC4};
    private static final int RESULT_COLOUR = 0xE01E3C;

    /** A part of the drawing that can be switched on. Those that do not apply to a thing are ignored. */
    public enum Feature {
        FACES,
        BORDERS,
        /** The edges of the triangles. */
        WIREFRAME,
        KNOT_LINES,
        CONTROL_NET,
        /** Normals that are fit for a shading: a surface's own, and a mesh's blended between its vertices. */
        TRUE_NORMALS,
        /** The faces are left out for a figure that takes their place, but are still picked. */
        REPLACED,
        TUBES,
        CELLS
    }

    /** What the colour of a result's curves tells. */
    public enum Colouring {
        /** Nothing: all have the style's colour. */
        PLAIN,
        /** Which curve it is: see {@link ColourScale#ofComponent}. */
        COMPONENT,
        /** The bound of each arc: see {@link ColourScale#ofBounds}. */
        BOUND
    }

    public Style {
        features = Set.copyOf(features);
    }

    /** Shaded with borders, in the n-th of a cycle of calm colours. */
    public static Style ofShape(int n) {
        int colour = SHAPE_COLOURS[Math.floorMod(n, SHAPE_COLOURS.length)];
        return new Style(colour, 1, Set.of(Feature.FACES, Feature.BORDERS), Colouring.PLAIN, 0);
    }

    public static Style ofResult() {
        return new Style(RESULT_COLOUR, 1, Set.of(Feature.FACES, Feature.BORDERS), Colouring.COMPONENT, 0);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public Style with(Feature feature, boolean on) {
        Set<Feature> changed = EnumSet.of(feature);
        changed.addAll(features);
        if (!on) {
            changed.remove(feature);
        }
        return new Style(colour, opacity, changed, colouring, exaggeration);
    }

    public Style withColour(int colour) {
        return new Style(colour & 0xFFFFFF, opacity, features, colouring, exaggeration);
    }

    public Style withOpacity(double opacity) {
        return new Style(colour, opacity, features, colouring, exaggeration);
    }

    public Style withColouring(Colouring colouring) {
        return new Style(colour, opacity, features, colouring, exaggeration);
    }

    public Style withExaggeration(double exaggeration) {
        return new Style(colour, opacity, features, colouring, exaggeration);
    }

    /** The exaggeration in force: this style's, or a round one that makes the fattest arc plain to see. */
    public double exaggerationFor(Result result) {
        if (exaggeration > 0) {
            return exaggeration;
        }
        double longest =
                result.curves().stream().mapToDouble(c -> c.length()).max().orElse(0);
        double fattest =
                result.curves().stream().mapToDouble(c -> c.bound()).max().orElse(0);
        double wanted = longest / 100 / fattest;
        if (!(wanted > 1 && Double.isFinite(wanted))) {
            return 1;
        }
        double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
        return decade * (wanted >= 5 * decade ? 5 : wanted >= 2 * decade ? 2 : 1);
    }
}
