package org.fatarc.pictures;

import java.util.ArrayList;
import java.util.List;

/** Lines cut into their visible and their hidden parts. Together the parts make up the whole of every line. */
record Visibility(List<List<Vec>> visible, List<List<Vec>> hidden) {
    /** A change that lasts fewer points than this, each a pixel or less from the next, is taken for noise. */
    private static final int LEAST_RUN = 4;

    private static final double TOLERANCE = 0.03;

    static Visibility of(List<List<Vec>> lines, DepthBuffer buffer) {
        Visibility parts = new Visibility(new ArrayList<>(), new ArrayList<>());
        lines.forEach(line -> parts.cut(Polylines.densify(line), buffer));
        return parts;
    }

    private void cut(List<Vec> line, DepthBuffer buffer) {
        int start = 0;
        int dissent = 0;
        boolean behind = buffer.hides(line.get(Math.min(LEAST_RUN, line.size()) / 2));
        for (int i = 0; i < line.size(); i++) {
            dissent = buffer.hides(line.get(i)) == behind ? 0 : dissent + 1;
            if (dissent == LEAST_RUN) {
                int change = i - LEAST_RUN + 1;
                add(line.subList(start, change + 1), behind);
                start = change;
                behind = !behind;
                dissent = 0;
            }
        }
        add(line.subList(start, line.size()), behind);
    }

    private void add(List<Vec> part, boolean behind) {
        (behind ? hidden : visible).add(Polylines.simplify(part, TOLERANCE));
    }
}
