package org.fatarc.pictures;

/** The lighting: for each sample that shows a surface, a tone from 0 (deep shade) to 1 (highlight). */
final class Tones {
    private static final Vec KEY_LIGHT = new Vec(-0.45, -0.68, -0.58).unit();
    private static final Vec FILL_LIGHT = new Vec(0.8, 0.25, -0.55).unit();
    private static final Vec GLINT = KEY_LIGHT.plus(1, new Vec(0, 0, -1)).unit();

    private final DepthBuffer buffer;
    private final Shelter shelter;

    Tones(DepthBuffer buffer, int width, int height) {
        this.buffer = buffer;
        shelter = new Shelter(buffer, width, height);
    }

    double at(int column, int row) {
        Vec normal = buffer.normal(column, row);
        // The key light wraps round, so that the shaded side keeps its form.
        double key = (1 + KEY_LIGHT.dot(normal)) / 2;
        double fill = FILL_LIGHT.dot(normal);
        double glint = GLINT.dot(normal);
        double lit = 0.1 + 0.66 * key * key + (fill > 0 ? 0.16 * fill * fill : 0) + 0.18 * sharpened(glint);
        double shut = 1.25 * shelter.at(column, row, buffer.depth(buffer.triangle(column, row), column, row));
        double tone = lit * (shut < 0.6 ? 1 - shut : 0.4);
        return tone < 1 ? tone : 1;
    }

    /** The 64th power, or zero for a light from behind. */
    private static double sharpened(double cosine) {
        double fourth = cosine * cosine * (cosine * cosine);
        double sixteenth = fourth * fourth * (fourth * fourth);
        return cosine > 0 ? sixteenth * sixteenth * (sixteenth * sixteenth) : 0;
    }
}
