package org.fatarc.pictures;

import java.util.OptionalInt;

/** How a surface is coloured: as its file says, or else after its input. */
record Paint(int input, OptionalInt colour) {
    /** The colour at a tone from 0 (deep shade) to 1 (highlight). */
    int at(double tone) {
        return colour.isPresent() ? Palette.shaded(colour.getAsInt(), tone) : Palette.surface(input, tone);
    }
}
