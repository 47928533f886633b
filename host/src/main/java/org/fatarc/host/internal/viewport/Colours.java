package org.fatarc.host.internal.viewport;

/** Arithmetic on colours written 0xRRGGBB. */
final class Colours {
    private Colours() {}

    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((1 - share) * ((from >> shift) & 0xFF) + share * ((to >> shift) & 0xFF)) << shift;
        }
        return mixed;
    }

    /** Red, green or blue, for 0, 1 or 2, from 0 to 1. */
    static float channel(int colour, int channel) {
        return ((colour >> (16 - 8 * channel)) & 0xFF) / 255f;
    }
}
