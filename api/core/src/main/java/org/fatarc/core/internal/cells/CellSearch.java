package org.fatarc.core.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Box;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.algebra.Shell;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.cells.Finding.Without;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Subdivision;

/** Halves one cube along every axis. Parts are dropped as soon as an equation keeps its sign; the rest try for an arc. */
final class CellSearch implements Subdivision.Search<CellSearch.Part> {
    /** A part of the cube that has been halved along the axes before a given one. */
    static final class Part {
        final double[] box;
        private final List<Taylor> equations;
        private final int axis;

        private Part(List<Taylor> equations, double[] box, int axis) {
            this.equations = equations;
            this.box = box;
            this.axis = axis;
        }
    }

    /** A cube that got no arc. */
    record Open(Cube cube, boolean regular) {}

    /** A part that the search was stopped in. */
    record Abandoned(Part part, Reason reason) {}

    final List<Piece> pieces = new ArrayList<>(0);
    final List<Open> open = new ArrayList<>(0);
    final List<Abandoned> abandoned = new ArrayList<>(0);

    private final Setting setting;
    private final Cube parent;

    private CellSearch(Setting setting, Cube parent) {
        this.setting = setting;
        this.parent = parent;
    }

    /** Searches a cube's children, or the cube itself. */
    static CellSearch of(Setting setting, Cube cube, boolean children) {
        CellSearch search = new CellSearch(setting, cube);
        double[] box = new double[2 * cube.centre.length];
        for (int i = 0; i < box.length; i++) {
            box[i] = cube.centre[i / 2] + (i % 2 == 0 ? -cube.radius : cube.radius);
        }
        Part whole = new Part(cube.equations(cube.radius), box, children ? 0 : cube.centre.length);
        Subdivision.run(whole, search, setting.job);
        return search;
    }

    @Override
    public boolean settle(Part part) {
        if (!Boxes.meet(part.box, setting.domain, 0) || part.equations.stream().anyMatch(Taylor::keepsSign)) {
            return true;
        }
        if (part.axis < parent.centre.length) {
            return false;
        }
        Cube cube = parent.near(Boxes.centre(part.box), 0.5 * Boxes.width(part.box, 0));
        Finding finding = setting.construction.in(cube, setting.domain, setting.widest, 2 * setting.stationRadius);
        if (finding instanceof Finding.Arc arc ? !accept(arc) : finding != Without.EMPTY) {
            open.add(new Open(cube, finding != Without.IRREGULAR));
        }
        return true;
    }

    private boolean accept(Finding.Arc arc) {
        Station start = arc.station(arc.from());
        Station end = arc.station(arc.to());
        if (start == null || end == null) {
            return false;
        }
        Trimmer trimmer =
                new Trimmer(setting.construction, setting.domain, setting.precision.contact, setting.job, arc);
        boolean decided = isSharp(start) && isSharp(end) && trimmer.trim(start, end);
        if (!decided || !trimmer.inside.stream().allMatch(piece -> isSharp(piece.start()) && isSharp(piece.end()))) {
            return false;
        }
        if (!trimmer.inside.isEmpty()) {
            pieces.addAll(trimmer.inside);
            show(arc);
        }
        return true;
    }

    private boolean isSharp(Station station) {
        return station.radius <= setting.stationRadius;
    }

    private void show(Finding.Arc arc) {
        Job job = setting.job;
        if (job.cellListener().isEmpty() && job.sphereListener().isEmpty()) {
            return;
        }
        Frame frame = setting.precision.frame;
        Cube cube = arc.cube();
        Box cell = frame.enclose(Boxes.common(cube.box(), setting.domain));
        job.cellListener().ifPresent(listener -> listener.accept(cell));
        job.sphereListener().ifPresent(listener -> {
            for (Shell shell : arc.sections().shells) {
                shell.shown(frame.toModel(cube.centre), cube.scale() / frame.scale(), cell)
                        .ifPresent(listener);
            }
        });
    }

    @Override
    public Part half(Part part, int which) {
        double[] box = part.box.clone();
        box[2 * part.axis + 1 - which] = Boxes.middle(box, part.axis);
        List<Taylor> halves = new ArrayList<>(part.equations.size());
        part.equations.forEach(equation -> halves.add(equation.half(part.axis, which)));
        return new Part(halves, box, part.axis + 1);
    }

    @Override
    public Optional<Reason> exhausted() {
        return Optional.empty();
    }

    @Override
    public void abandon(Part part, Reason reason) {
        abandoned.add(new Abandoned(part, reason));
    }
}
