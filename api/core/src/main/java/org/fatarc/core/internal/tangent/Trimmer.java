package org.fatarc.core.internal.tangent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Precision;
import org.fatarc.core.internal.trace.Segment;
import org.fatarc.core.internal.trace.Step;

/**
 * Cuts a valley to the unit box and the window. A part is dropped only if its whole tube is outside one face. Every edge is marked as
 * hugging a border, so that whatever two neighbours both keep gets one owner.
 */
final class Trimmer {
    /** Parts are not halved below this length in t. */
    private static final double SHORTEST = 0x1p-44;

    private final Precision precision;
    private final List<Edge> edges = new ArrayList<>();
    private final List<Segment> kept = new ArrayList<>();
    private boolean whole = true;

    /** The unit box, and then the window: the limits of the spine's rows. */
    private final double[] faces;

    private Trimmer(Sheets sheets, Precision precision) {
        double[] window = sheets.window().box();
        int own = 2 * sheets.unknowns();
        faces = new double[own + window.length];
        Arrays.setAll(faces, face -> face < own ? face % 2 : window[face - own]);
        this.precision = precision;
    }

    static List<Edge> edgesOf(Valley valley, Sheets sheets, Precision precision) {
        Trimmer trimmer = new Trimmer(sheets, precision);
        for (Stretch stretch : valley.stretches()) {
            trimmer.trim(stretch, stretch.step(sheets));
        }
        trimmer.endEdge(valley.closed() && trimmer.whole);
        return trimmer.edges;
    }

    private void trim(Stretch stretch, Step step) {
        double[] box = stretch.box(-1, 1, faces.length / 2);
        double[] band = new double[box.length];
        double slack = 0;
        for (int face = 0; face < band.length; face++) {
            boolean ofWindow = face / 2 >= step.unknowns();
            double speed = ofWindow ? 1 : stretch.speed[face / 2];
            double along = Math.max(precision.snap / 2, precision.contact) / speed;
            double beyond = farthest(box, face);
            band[face] = 2 * (ofWindow ? step.bound() : stretch.radius[face / 2]) + 16 * Stretch.JOINT;
            // Rounding may put the valley of a border just outside it.
            if (beyond > band[face] && beyond <= along && beyond * speed <= precision.tolerance / 4) {
                band[face] = beyond;
                slack += beyond * speed;
            }
        }
        trim(stretch, new Segment(step, -1, 1, slack), band);
    }

    private void trim(Stretch stretch, Segment part, double[] band) {
        double[] box = stretch.box(part.from(), part.to(), faces.length / 2);
        boolean inside = true;
        for (int face = 0; face < band.length; face++) {
            if (nearest(box, face) > band[face] / 2 && farthest(box, face) > band[face]) {
                endEdge(false);
                return;
            }
            inside &= farthest(box, face) <= band[face];
        }
        if (inside || part.to() - part.from() <= SHORTEST) {
            keep(part);
        } else {
            trim(stretch, new Segment(part.step(), part.from(), part.at(0.5), part.slack()), band);
            trim(stretch, new Segment(part.step(), part.at(0.5), part.to(), part.slack()), band);
        }
    }

    /** How far a box reaches beyond a face. Face 2j is the lower limit of row j, and face 2j + 1 the upper. */
    private double farthest(double[] box, int face) {
        return face % 2 == 0 ? faces[face] - box[face] : box[face] - faces[face];
    }

    private double nearest(double[] box, int face) {
        return face % 2 == 0 ? faces[face] - box[face + 1] : box[face - 1] - faces[face];
    }

    private void keep(Segment part) {
        int last = kept.size() - 1;
        if (last >= 0 && kept.get(last).step() == part.step()) {
            kept.set(last, new Segment(part.step(), kept.get(last).from(), part.to(), part.slack()));
        } else {
            kept.add(part);
        }
    }

    private void endEdge(boolean closed) {
        if (!kept.isEmpty()) {
            edges.add(new Edge(List.copyOf(kept), true, closed));
            kept.clear();
        }
        whole = false;
    }
}
