package org.fatarc.core.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.tangent.Sheets;
import org.jspecify.annotations.Nullable;

/** The {@link PlainPoint}s of one pair of patches: when to look for one, and the tracing of its arms. */
final class PlainPoints {
    /** Only cells this narrow speak for a point of contact. */
    private static final double NARROW = 1.0 / 16;

    final List<PlainPoint> found = new ArrayList<>();

    private final CurveSystem system;
    private final Precision precision;
    private final Branches branches;
    private final Seeder seeder;
    private final Cover cover;
    private final LevelPlace levelPlace;
    private long suspects;
    private long nextLook;

    PlainPoints(Stepper stepper, Branches branches) {
        system = stepper.system;
        precision = stepper.precision;
        this.branches = branches;
        levelPlace = new LevelPlace(stepper);
        seeder = new Seeder(stepper);
        cover = new Cover(system.unknowns());
    }

    void clear() {
        found.clear();
        suspects = 0;
        nextLook = 0;
    }

    boolean settle(Cell cell) {
        for (int i = 0; i < found.size(); i++) {
            if (found.get(i).settles(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Told of each cell in which the curve may have any direction. Looks grow rarer while they find nothing. */
    void suspect(Cell cell) {
        double[] domain = cell.domain();
        if (Math.max(Boxes.width(domain, 0), Boxes.width(domain, 1)) > NARROW
                || ++suspects <= nextLook
                || !cell.isFlush(cell.size() / 8)
                || isBesideOne(domain)) {
            return;
        }
        PlainPoint point = near(domain);
        nextLook = point == null ? 3 * suspects + 4 : suspects;
        if (point != null) {
            found.add(point);
        }
    }

    /** Each point that has cells of its own becomes a cluster, which its zones account for. */
    void addTo(Leftovers leftovers, Supplier<CloseUp> later) {
        for (PlainPoint point : found) {
            if (!point.cells.isEmpty()) {
                Residue residue =
                        CloseUp.zoned(point.zones, point.form.depth(), point.cells, Boxes.diagonal(point.image), later);
                leftovers.add(point.image, Reason.UNDECIDABLE, List.of(residue));
            }
        }
    }

    boolean isBesideOne(double[] domain) {
        for (int i = 0; i < found.size(); i++) {
            if (Boxes.meet(Boxes.around(found.get(i).form.centre, 0), domain, 4 * Boxes.diagonal(domain))) {
                return true;
            }
        }
        return false;
    }

    private @Nullable PlainPoint near(double[] domain) {
        Sheets sheets = system.sheets();
        double[] place = levelPlace.contactNear(Boxes.centre(domain));
        if (sheets == null
                || place == null
                || isBesideOne(Boxes.around(place, 0x1p-24))
                || system.placements().stream().anyMatch(placement -> placement.trim() != null)) {
            return null;
        }
        Survey survey = new Survey(system, place, domain, precision.contact);
        double level = Zoning.firstLevel(survey.depth, precision.contact);
        MorseForm form = survey.depth < level / 4 ? MorseForm.at(sheets, survey.centre()) : null;
        PlainPoint point = form == null ? null : PlainPoint.of(form, survey, level, precision.tolerance);
        if (point == null || !point.form.isSaddle()) {
            return point;
        }
        branches.addGoal(point.form.centre, point.nearness());
        for (int quarter = 0; quarter < 4; quarter++) {
            if (point.lacksArm(quarter) && !traceArm(point, quarter)) {
                branches.dropLastGoal();
                return null;
            }
        }
        return point;
    }

    private boolean traceArm(PlainPoint point, int quarter) {
        double[] along = point.form.axes[quarter / 2];
        int[] held = new int[along.length];
        held[Math.abs(along[0]) >= Math.abs(along[1]) ? 0 : 1] = 1;
        Heading seed = seeder.find(point.startOf(quarter), held);
        if (seed == null) {
            return false;
        }
        Link link = cover.through(branches.links(), seed.point);
        if (link == null && branches.follow(seed)) {
            link = cover.through(branches.links(), seed.point);
        }
        return link != null
                && point.addArm(quarter, link, link.clamp(link.step.section(seed.point[link.step.running])));
    }
}
