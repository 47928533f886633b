package org.fatarc.core.internal.cells;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.Job;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;

/**
 * Cuts one cell's arc at the faces of the domain. Near a face it is halved, and each half gets a thinner tube from the
 * same construction, until it is proven outside, or inside but for the band that the guarantee allows at a border.
 */
final class Trimmer {
    private static final double ROUNDING = 0x1p-48;

    private final Construction construction;
    private final double[] domain;
    private final double contact;
    private final Job job;
    private final Finding.Arc arc;

    /** The parts that are in the domain, in order. */
    final List<Piece> inside = new ArrayList<>(1);

    Trimmer(Construction construction, double[] domain, double contact, Job job, Finding.Arc arc) {
        this.construction = construction;
        this.domain = domain;
        this.contact = contact;
        this.job = job;
        this.arc = arc;
    }

    /** False if some part could not be decided. */
    boolean trim(Station start, Station end) {
        return trim(arc, start, end, 0)
                && inside.stream()
                        .allMatch(piece ->
                                arc.tube().holds(piece.start()) && arc.tube().holds(piece.end()));
    }

    private boolean trim(Finding.Arc around, Station start, Station end, int depth) {
        double[] box = around.tube().box(start, end);
        double rounding = ROUNDING + 4 * (around.noise() + Math.max(start.radius, end.radius));
        // Asking more of the ends than of the rest keeps a curve that only touches from outside down to a point.
        boolean endsIn =
                isWithin(Boxes.around(start.point, 0), rounding) && isWithin(Boxes.around(end.point, 0), rounding);
        if (endsIn && isWithin(box, Math.max(contact, 3 * rounding))) {
            keep(start, end);
            return true;
        }
        if (!Boxes.meet(box, domain, 0)) {
            return true;
        }
        Finding.Arc finer =
                around.tube().width > 2 * around.noise() + ROUNDING / 16 ? finer(around, start, end) : around;
        Station middle =
                finer.station(0.5 * (finer.tube().position(start) + finer.tube().position(end)));
        return middle != null
                && depth < 64
                && job.stopReason().isEmpty()
                && trim(finer, start, middle, depth + 1)
                && trim(finer, middle, end, depth + 1);
    }

    /** A thinner tube between two stations, or else the same. No two tubes can close a loop, so it is the same curve. */
    private Finding.Arc finer(Finding.Arc around, Station start, Station end) {
        double[] centre = new double[domain.length / 2];
        for (int axis = 0; axis < centre.length; axis++) {
            centre[axis] = 0.5 * (start.point[axis] + end.point[axis]);
        }
        double radius = Math.max(0.55 * Vectors.distance(start.point, end.point), around.cube().radius / 16);
        Cube cube = around.cube().near(centre, radius);
        return construction.in(cube, cube.box(), around.tube().width, 0) instanceof Finding.Arc finer
                        && finer.tube().holds(start)
                        && finer.tube().holds(end)
                ? finer
                : around;
    }

    private void keep(Station start, Station end) {
        int last = inside.size() - 1;
        boolean continues = last >= 0 && inside.get(last).end().equals(start);
        inside.add(new Piece(arc.tube(), continues ? inside.remove(last).start() : start, end));
    }

    private boolean isWithin(double[] box, double band) {
        for (int i = 0; i < box.length; i += 2) {
            if (!(box[i] >= domain[i] - band && box[i + 1] <= domain[i + 1] + band)) {
                return false;
            }
        }
        return true;
    }
}
