package org.fatarc.pictures;

/** Colours, as 0xRRGGBB. Inputs are calm, so that the result stands out. */
final class Palette {
    static final int PAPER = 0xFFFFFF;
    static final int FRAME = 0xB4BAC4;
    static final int RESULT = 0xD81E3C;
    static final int POINT = 0x14181F;
    static final int MARK = 0x0B7A3B;
    static final int OVERLAP = 0xE8720C;
    static final int TANGENCY = 0x00897B;
    static final int BRIDGE = 0xFFC400;
    static final int UNRESOLVED = 0x9400D3;
    static final int BORDER = 0x2B3440;
    static final int SITE = 0xC0392B;

    private static final int[] FILLS = {0xBBD6EE, 0xF6DDB0, 0xC2E2C4, 0xF1C6C4, 0xD6CCEA, 0xF3EEB4, 0xB5E0DC, 0xDDD3C6};
    static final int FILL_COUNT = FILLS.length;

    /** For each input: the Bézier points of a ramp from deep shade to highlight. */
    private static final int[][] RAMPS = {
        {0x14304F, 0x4C9AE0, 0xF2FAFF},
        {0x6B4A2A, 0xF7D896, 0xFFFDF2},
        {0x1B4034, 0x6CBC90, 0xF3FFF6},
        {0x38373F, 0xADACB8, 0xFCFCFF}
    };

    private Palette() {}

    /** Numbers beyond the count give the same hues in ever deeper tones. */
    static int fill(int number) {
        return mix(BORDER, FILLS[number % FILL_COUNT], Math.pow(0.8, Math.floorDiv(number, FILL_COUNT)));
    }

    static int surface(int input, double tone) {
        return along(RAMPS[input % RAMPS.length], tone);
    }

    /** A ramp about any colour. Even black gets a little light, so that its form shows. */
    static int shaded(int colour, double tone) {
        return along(new int[] {mix(colour, 0, 0.75), mix(colour, PAPER, 0.05), mix(colour, PAPER, 0.6)}, tone);
    }

    private static int along(int[] ramp, double tone) {
        return mix(mix(ramp[0], ramp[1], tone), mix(ramp[1], ramp[2], tone), tone);
    }

    static int line(int input) {
        return surface(input, 0);
    }

    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int start = (from >> shift) & 0xFF;
            mixed |= (int) (start + share * (((to >> shift) & 0xFF) - start) + 0.5) << shift;
        }
        return mixed;
    }
}
