package org.fatarc.core.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;

/** Looks for {@link Zone}s that hold every solution of some undecided cells, apart from those on known branches. */
final class Zoning {
    private static final int MOST_CELLS = 1 << 17;
    private static final int MOST_SURVEYS = 16;
    private static final int MOST_ZONES = 24;
    private static final int MOST_TRIALS = 64;

    /** A zone is first tried at this gap, or this multiple of its depth: a small one changes the curves least. */
    private static final double MODEST_LEVEL = 0x1p-39;

    private static final double MODEST_MULTIPLE = 64;

    private final CurveSystem system;
    private final Predicate<Cell> isOnABranch;
    private final double contact;
    private final Job job;
    private final List<Rim> known = new ArrayList<>();
    private int surveys;
    private int visited;
    private double depth;

    Zoning(CurveSystem system, Predicate<Cell> isOnABranch, Precision precision, Job job) {
        this.system = system;
        this.isOnABranch = isOnABranch;
        this.job = job;
        contact = precision.contact;
    }

    /** Zones about one point, or none. The extent is that of the cells' cluster, or of a larger one beside it. */
    List<Zone> of(List<Cell> cells, double extent) {
        depth = Double.NaN;
        if (cells.isEmpty()) {
            return List.of();
        }
        for (Rim rim : known) {
            if (Boxes.meet(rim.zones.get(0).surroundings(4), cells.get(0).box(), 2 * extent)
                    && rim.accountsFor(cells)) {
                return rim.zones;
            }
        }
        if (++surveys > MOST_SURVEYS || visited > MOST_CELLS) {
            return List.of();
        }
        Survey survey = Survey.of(system, hullOf(cells), contact);
        depth = survey.depth;
        // An equation can be tiny beside its size on the whole box although its curve is regular.
        if (system.placements().isEmpty() && !mayBeSingular(survey.centre(), cells)) {
            return List.of();
        }
        double first = firstLevel(survey.depth, contact);
        for (double level : first < contact ? new double[] {first, contact} : new double[] {contact}) {
            Zone middle = survey.zone(level);
            Rim rim = middle == null ? null : new Rim(survey, middle);
            if (rim != null && rim.accountsFor(cells)) {
                known.add(rim);
                return rim.zones;
            }
        }
        return List.of();
    }

    /** Whether the Jacobian is proven to have full rank at every solution in a cell. */
    private static boolean isRegular(Cell cell) {
        int[] signs = new int[cell.domain().length / 2];
        cell.tangentSigns(new double[signs.length], signs);
        return Arrays.stream(signs).anyMatch(sign -> sign != 0);
    }

    /** Whether a point of the unknowns lies among those of the cells that may hold a singular point. */
    private static boolean mayBeSingular(double[] point, List<Cell> cells) {
        List<Cell> suspects = cells.stream().filter(cell -> !isRegular(cell)).toList();
        if (suspects.isEmpty()) {
            return false;
        }
        double[] hull = hullOf(suspects);
        return Boxes.meet(hull, Boxes.around(point, 0), Boxes.diagonal(hull));
    }

    private static double[] hullOf(List<Cell> cells) {
        double[] hull = cells.get(0).domain().clone();
        cells.forEach(cell -> Boxes.include(hull, cell.domain()));
        return hull;
    }

    /** The gap at which a zone is first tried. */
    static double firstLevel(double depth, double contact) {
        double modest = Math.max(MODEST_LEVEL, MODEST_MULTIPLE * depth);
        return 2 * modest < contact ? modest : contact;
    }

    /** The {@link Residue#depth} of the last cells. */
    double depth() {
        return depth;
    }

    /** Splits the cells around a zone. Where rounding hides a curve further out, it lays another zone along it. */
    private final class Rim implements Subdivision.Search<Cell> {
        final List<Zone> zones = new ArrayList<>();
        private final Survey survey;

        /** A cell that is still undecided at this size gets a zone, and far below it the search has failed. */
        private double stuck;

        private int trials;
        private boolean failed;

        Rim(Survey survey, Zone middle) {
            this.survey = survey;
            zones.add(middle);
            stuck = middle.narrowness() / 64;
        }

        boolean accountsFor(List<Cell> cells) {
            failed = false;
            for (int i = 0; i < cells.size() && !failed; i++) {
                Subdivision.run(cells.get(i), this, job);
            }
            return !failed;
        }

        @Override
        public boolean settle(Cell cell) {
            visited++;
            for (Zone zone : zones) {
                if (zone.holds(cell.domain())) {
                    return true;
                }
            }
            if (cell.isEmpty(0) || isOnABranch.test(cell)) {
                return true;
            }
            double size = Boxes.diagonal(cell.domain());
            if (size < stuck) {
                layZoneThrough(cell.domain());
            }
            failed |= size < stuck / 1024;
            return false;
        }

        private void layZoneThrough(double[] cell) {
            failed |= ++trials > MOST_TRIALS || zones.size() == MOST_ZONES;
            Zone zone = failed ? null : survey.zoneThrough(cell);
            if (zone != null) {
                zones.add(zone);
                stuck = Math.min(stuck, zone.narrowness() / 16);
            }
        }

        @Override
        public Cell half(Cell cell, int which) {
            return cell.half(which);
        }

        @Override
        public Optional<Reason> exhausted() {
            return failed || visited > MOST_CELLS ? Optional.of(Reason.LIMIT) : Optional.empty();
        }

        @Override
        public void abandon(Cell cell, Reason reason) {
            failed = true;
        }
    }
}
