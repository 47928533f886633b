package org.fatarc.pictures;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How a surface is coloured: as its file says, or else after its input. */
record Paint(int input, OptionalInt colour) {
    /** The colour at a tone from 0 (deep shade) to 1 (highlight). */
    int at(double tone) {
        return colour.isPresent() ? Palette.shaded(colour.getAsInt(), tone) : Palette.surface(input, tone);
    }

    /** Written out, like {@link #hashCode}: the first call of a generated one costs more than all that follow. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Paint paint && input == paint.input && colour.equals(paint.colour);
    }

    @Override
    public int hashCode() {
        return 31 * input + colour.hashCode();
    }
}
