package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Point;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;

/** Parameter lines across a region, to shade it in drawings. */
final class Hatching {
    private static final int MOST_LINES = 256;
    private static final int MOST_CHORDS = 64;

    private Hatching() {}

    /** The spacing is in the frame, and the lines are in model space. */
    static List<List<Point>> of(Region region, double spacing, Frame frame) {
        List<List<Point>> lines = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            for (Region.Fitted part : region.parts) {
                int count = (int) Math.ceil(region.sheet.net.length(axis) / 2 / spacing);
                double width = Boxes.width(part.tile().domain, axis);
                count = (int) Math.max(1, Math.min(count, MOST_LINES / width));
                for (int i = (int) Math.ceil(part.global(axis, 0) * count - 0.5);
                        i + 0.5 < part.global(axis, 1) * count;
                        i++) {
                    addLine(part, axis, (i + 0.5) / count, spacing, frame, lines);
                }
            }
        }
        return lines;
    }

    private static void addLine(
            Region.Fitted part, int axis, double fixed, double spacing, Frame frame, List<List<Point>> lines) {
        Sheet sheet = part.chart().region().sheet;
        Cut cut = new Cut(part.chart(), axis, part.local(axis, fixed));
        double from = 0;
        for (double to : cut.stations()) {
            if (to > from && cut.depth(0.5 * (from + to)) > 0) {
                lines.add(line(
                        sheet, axis, fixed, part.global(1 - axis, from), part.global(1 - axis, to), spacing, frame));
            }
            from = to;
        }
    }

    static List<Point> line(Sheet sheet, int axis, double fixed, double from, double to, double spacing, Frame frame) {
        int chords = (int) Math.min(MOST_CHORDS, 1 + (to - from) * sheet.net.length(1 - axis) / spacing);
        return IntStream.rangeClosed(0, chords)
                .mapToObj(i ->
                        frame.toModel(sheet.pointAt(Sheet.onBorder(2 * axis, from + (to - from) * i / chords, fixed))))
                .toList();
    }
}
