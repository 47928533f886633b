package org.fatarc.formats.internal.step;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.fatarc.api.FileFormatException;

/** The colours that styled items give to faces, solids and curves. */
final class Colours {
    private static final int NONE = -1;
    private static final Map<String, Integer> PREDEFINED = Map.of(
            "black", 0, "red", 0xff0000, "green", 0xff00, "blue", 0xff, "yellow", 0xffff00, "magenta", 0xff00ff, "cyan",
            0xffff, "white", 0xffffff);

    /** Marks the colour of a curve style, so that a surface style beside it wins. */
    private static final int OF_CURVE = 1 << 24;

    /** Finding the line of each costs a pass over the file. */
    private static final int MAX_FAULTS = 100;

    private final Exchange file;
    private final Map<Long, Integer> ofItem = new HashMap<>();
    private final Map<Long, Integer> ofStyle = new HashMap<>();
    private int faults;

    Colours(Exchange file) {
        this.file = file;
        file.places("STYLED_ITEM").forEach(this::read);
        file.places("OVER_RIDING_STYLED_ITEM").forEach(this::read);
    }

    /** An item's own colour, or else that of what holds it. */
    OptionalInt of(Entity item, OptionalInt inherited) {
        Integer colour = ofItem.get(item.id);
        return colour == null ? inherited : OptionalInt.of(colour & ~OF_CURVE);
    }

    /** Whether a style could not be read. Styles hold no geometry, so that does not refuse the file. */
    boolean isDamaged() {
        return faults > 0;
    }

    private void read(int place) {
        if (faults >= MAX_FAULTS) {
            return;
        }
        try {
            Entity styled = file.parse(place);
            int colour = among(styled, styled.value(1));
            if (colour != NONE && styled.hasReference(2)) {
                ofItem.merge(styled.idIn(styled.value(2)), colour, (old, next) -> better(next, old));
            }
        } catch (FileFormatException fault) {
            faults++;
        }
    }

    private static int better(int first, int second) {
        return first == NONE || (first >= OF_CURVE && second != NONE && second < OF_CURVE) ? second : first;
    }

    private int among(Entity owner, Object value) {
        int colour = NONE;
        if (value instanceof List<?> list) {
            for (Object element : list) {
                colour = better(colour, among(owner, element));
            }
        } else if (value instanceof Parser.Reference reference) {
            Integer known = ofStyle.get(reference.id());
            if (known != null) {
                return known;
            }
            Entity style = owner.entity(value);
            colour = file.within(style, () -> of(style));
            ofStyle.put(style.id, colour);
        }
        return colour;
    }

    private int of(Entity style) {
        return switch (style.type) {
            case "COLOUR_RGB" -> channel(style, 1) << 16 | channel(style, 2) << 8 | channel(style, 3);
            case "DRAUGHTING_PRE_DEFINED_COLOUR" ->
                PREDEFINED.getOrDefault(style.name(0).toLowerCase(Locale.ROOT), NONE);
            case "PRESENTATION_STYLE_ASSIGNMENT", "PRESENTATION_STYLE_BY_CONTEXT", "SURFACE_STYLE_FILL_AREA" ->
                among(style, style.value(0));
            case "SURFACE_STYLE_USAGE",
                    "SURFACE_SIDE_STYLE",
                    "FILL_AREA_STYLE",
                    "FILL_AREA_STYLE_COLOUR",
                    "SURFACE_STYLE_RENDERING",
                    "SURFACE_STYLE_RENDERING_WITH_PROPERTIES" -> among(style, style.value(1));
            case "CURVE_STYLE" -> among(style, style.value(3)) | OF_CURVE;
            default -> NONE;
        };
    }

    private static int channel(Entity colour, int attribute) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, colour.number(attribute))));
    }
}
