package org.fatarc.host.internal.viewport;

import org.fatarc.core.Result;

/**
 * How lines or dots are painted.
 *
 * @param width in pixels before HiDPI scaling
 * @param own whether the geometry's own colours, if it has any, come before the pen's
 */
record Pen(int colour, double alpha, double width, Tip tip, boolean own) {
    private static final int CROWD = 300;

    /** The shape of a dot, numbered as in {@code dot.frag}. */
    enum Tip {
        DISC(0),
        RING(1),
        SQUARE(2),
        BEAD(3),
        CROSS(4);

        final int code;

        Tip(int code) {
            this.code = code;
        }
    }

    private Pen(int colour, double alpha, double width) {
        this(colour, alpha, width, Tip.DISC, true);
    }

    /** The pen of a layer. That of faces is for their silhouettes. */
    static Pen of(Scene.Layer layer, Emphasis emphasis, Theme theme) {
        Style style = layer.thing().style();
        boolean selected = emphasis.isSelected(layer.thing());
        boolean hovered = emphasis.isHovered(layer.thing());
        int deep = Colours.mix(style.colour(), 0x080C18, 0.66);
        int onBackground = theme == Theme.DARK ? style.colour() : Colours.mix(style.colour(), 0x080C18, 0.4);
        int onFaces = style.has(Style.Feature.FACES) && style.opacity() > 0.6 ? deep : onBackground;
        int lit = selected || hovered ? theme.selection : onBackground;
        double bolder = selected ? 1.2 : hovered ? 0.6 : 0;
        Result result = layer.thing().result();
        if (result != null && !result.regions().isEmpty()) {
            // Among filled regions the colours are theirs, and many borders and vertices must be fine.
            boolean crowded = result.points().size() > CROWD;
            if (layer.role() == Role.ARCS && style.colouring() == Style.Colouring.COMPONENT) {
                return new Pen(Colours.mix(theme.ink, theme.bottom, 0.15), 1, crowded ? 1 : 1.7, Tip.DISC, false);
            }
            if (layer.role() == Role.ROOT_BOXES) {
                return new Pen(theme.ink, 1, 1);
            }
            if (layer.role() == Role.POINTS) {
                return new Pen(theme.ink, 1, crowded ? 2.5 : 7);
            }
        }
        return switch (layer.role()) {
            case REGIONS -> new Pen(style.colour(), 0.5, 0);
            case REGION_OUTLINES, REGION_LABELS -> new Pen(theme.selection, 1, 2);
            case FACES, BORDERS, TUBES -> new Pen(bolder > 0 ? lit : onFaces, 1, 1.2 + 1.2 * bolder);
            case FIGURE ->
                new Pen(
                        theme.ink,
                        1,
                        ((FigureShape) layer.thing().shapes().get(layer.shape()))
                                .figure()
                                .width());
            case KNOT_LINES -> new Pen(onFaces, 0.55, 1);
            case CELLS -> new Pen(theme == Theme.DARK ? 0xE6ECF5 : 0x27344A, 0.5, 1);
            case SPHERES -> new Pen(theme == Theme.DARK ? 0x6FB8FF : 0x1565E0, 0.9, 1.2);
            case ROOT_BOXES -> new Pen(style.colour(), 1, 1.4 + bolder);
            case CONTROL_NET -> new Pen(theme.ink, 0.5, 1);
            case CONTROL_POINTS -> new Pen(theme.ink, 1, 6.5, Tip.BEAD, true);
            case CLOUD -> new Pen(lit, 1, layer.geometry().primitiveCount() < 200 ? 5 : 2.8);
            case CURVE -> new Pen(lit, 1, 2 + bolder);
            case ARCS ->
                new Pen(
                        style.colour(),
                        1,
                        layer.thing().showsSpheres() ? 1.2 : (style.has(Style.Feature.TUBES) ? 1.5 : 3) + bolder);
            case OVERLAP_BOXES -> new Pen(ContactColours.OVERLAP, 0.7, 1.2 + bolder);
            case UNRESOLVED_BOXES -> new Pen(theme.unresolved, 1, 1.6 + bolder);
            case CURVE_MARKS -> new Pen(style.colour(), 1, 18, Tip.RING, true);
            case BRIDGE_MARKS -> new Pen(ContactColours.BRIDGE, 1, 11 + bolder, Tip.BEAD, true);
            case OVERLAP_MARKS -> new Pen(ContactColours.OVERLAP, 1, 14, Tip.SQUARE, true);
            case UNRESOLVED_MARKS -> new Pen(theme.unresolved, 1, 14, Tip.SQUARE, true);
            case PLACES -> new Pen(theme.ink, 1, 15 + bolder, Tip.RING, true);
            case TOUCH_MARKS -> new Pen(ContactColours.TANGENCY, 1, 22 + bolder, Tip.RING, true);
            case BRANCH_MARKS -> new Pen(ContactColours.BRANCH, 1, 34 + bolder, Tip.CROSS, true);
            case POINTS -> new Pen(0x14181F, 1, 11 + bolder, Tip.BEAD, true);
        };
    }

    Pen widened(double more) {
        return new Pen(colour, alpha, width + more, tip, own);
    }

    /** For what lies behind a surface. */
    Pen faint(boolean dots) {
        return new Pen(colour, alpha * (dots ? 0.7 : 0.5), dots ? width : Math.max(1, 0.6 * width), tip, own);
    }

    /** A glow to paint beneath. */
    Pen halo(int glow, double more) {
        return new Pen(glow, 1, width + more, tip, false);
    }
}
