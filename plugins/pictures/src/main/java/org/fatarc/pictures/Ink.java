package org.fatarc.pictures;

import java.util.List;

/**
 * Lines drawn with one round pen. A line of one point is a dot.
 *
 * @param essential whether these are the subject of the picture, of which nothing may be left out to save space
 */
record Ink(String name, Pen pen, boolean essential, List<List<Vec>> lines) {
    record Pen(int colour, double width, double opacity, boolean dashed) {
        /** The length in pixels of a dash, and of the gap after it. */
        static final int DASH = 8;

        static Pen solid(int colour, double width) {
            return new Pen(colour, width, 1, false);
        }
    }
}
