package org.fatarc.host.internal.document;

import org.fatarc.core.InvalidInputException;

/**
 * How an item is shown.
 *
 * @param colour as 0xRRGGBB
 * @param transparency from 0, opaque, to 1
 */
public record Style(
        boolean visible, int colour, double transparency, boolean wireframe, boolean controlNet, boolean knotLines) {
    private static final int[] SHAPE_COLOURS = {0x6C9BD2, 0xE0B062, 0x7DB88A, 0xB08FC7, 0x6BBFC4, 0xA9AFB8};
    static final Style UNKNOWN = plain(0x808080);
    static final Style RESULT = plain(0xE5383B);

    public Style {
        if (colour >>> 24 != 0) {
            throw new InvalidInputException("a colour has red, green and blue only");
        }
        if (!(transparency >= 0 && transparency <= 1)) {
            throw new InvalidInputException("the transparency must be from 0 to 1, not " + transparency);
        }
    }

    private static Style plain(int colour) {
        return new Style(true, colour, 0, false, false, false);
    }

    /** The look of the nth file or primitive, in a colour that differs from its neighbours'. */
    static Style ofShape(int n) {
        return plain(SHAPE_COLOURS[n % SHAPE_COLOURS.length]);
    }

    public Style withVisible(boolean visible) {
        return new Style(visible, colour, transparency, wireframe, controlNet, knotLines);
    }

    /** Any alpha in the top byte is dropped. */
    public Style withColour(int colour) {
        return new Style(visible, colour & 0xFFFFFF, transparency, wireframe, controlNet, knotLines);
    }

    public Style withTransparency(double transparency) {
        return new Style(visible, colour, transparency, wireframe, controlNet, knotLines);
    }

    public Style withWireframe(boolean wireframe) {
        return new Style(visible, colour, transparency, wireframe, controlNet, knotLines);
    }

    public Style withControlNet(boolean controlNet) {
        return new Style(visible, colour, transparency, wireframe, controlNet, knotLines);
    }

    public Style withKnotLines(boolean knotLines) {
        return new Style(visible, colour, transparency, wireframe, controlNet, knotLines);
    }
}
