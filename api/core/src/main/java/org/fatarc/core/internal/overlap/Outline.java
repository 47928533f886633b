package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.fatarc.core.Job;
import org.fatarc.core.internal.mesh.BoxTree;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.trace.Precision;

/**
 * Proposes the stretches of one input's patch borders that have the overlap on one side only, and connects the regions
 * that meet across the others.
 */
final class Outline {
    final List<Rim> rims = new ArrayList<>();

    /** Whether the input seems to cover a place twice, so that its borders do not tell the outline. */
    boolean doubled;

    private final Map<Sheet, List<Region>> regions = new LinkedHashMap<>();
    private final List<Sheet> sheets;
    private final BoxTree tree;
    private final Precision precision;
    private final double reach;

    /** The regions are those of one input, and not none. */
    Outline(List<Region> all, Precision precision, Job job) {
        this.precision = precision;
        reach = Math.max(precision.snap, precision.contact);
        all.forEach(region ->
                regions.computeIfAbsent(region.sheet, key -> new ArrayList<>()).add(region));
        sheets = List.copyOf(regions.keySet());
        tree = Sheet.tree(sheets);
        for (Sheet sheet : sheets) {
            for (int border = 0; border < 4 && job.stopReason().isEmpty(); border++) {
                if (Boxes.diagonal(sheet.boxOf(border)) > reach) {
                    follow(sheet, border);
                }
            }
        }
    }

    /** Whether a point seems to be within a distance of a region. */
    boolean reaches(double[] point, double distance) {
        for (Sheet sheet : near(Boxes.around(point, distance))) {
            double[] foot = sheet.foot(point);
            for (Region region : regionsOf(sheet)) {
                double beyond = Math.max(0, -region.depth(foot)) * Math.max(region.pace[0], region.pace[1]);
                if (foot[2] + beyond <= distance) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Region> regionsOf(Sheet sheet) {
        return regions.getOrDefault(sheet, List.of());
    }

    private List<Sheet> near(double[] box) {
        List<Sheet> found = new ArrayList<>();
        tree.search(Sheet.widened(box, reach), index -> found.add(sheets.get(index)));
        return found;
    }

    /** How far in from a border, in parameters, a side is looked at. */
    private double inset(Sheet sheet, int border) {
        return Math.min(0x1p-8, Math.max(0x1p-26, 8 * precision.contact / sheet.pace(border / 2)));
    }

    private void follow(Sheet sheet, int border) {
        double from = 0;
        for (double to : stations(sheet, border)) {
            if ((to - from) * sheet.pace(1 - border / 2) > precision.contact) {
                double middle = 0.5 * (from + to);
                List<Region> inside = beside(sheet, border, middle);
                if (!inside.isEmpty() && isOuter(sheet, border, middle, inside)) {
                    double[] at = Sheet.onBorder(border, middle, 0);
                    rims.add(new Rim(inside.get(0).partAt(at).orElseThrow(), border, from, to));
                }
            }
            from = to;
        }
    }

    /** The sides can change only at a border of the other input, or at a neighbour's corner. */
    private SortedSet<Double> stations(Sheet sheet, int border) {
        int along = 1 - border / 2;
        SortedSet<Double> stations = new TreeSet<>(List.of(1.0));
        for (Region region : regionsOf(sheet)) {
            for (Region.Fitted part : region.parts) {
                if (part.tile().domain[border] == border % 2) {
                    new Cut(part.chart(), 1 - along, border % 2)
                            .stations()
                            .forEach(at -> stations.add(part.global(along, at)));
                }
            }
        }
        double[] box = sheet.boxOf(border);
        for (Sheet other : near(box)) {
            for (double[] corner : other.corners()) {
                if (Boxes.meet(box, Boxes.around(corner, 0), reach)) {
                    double[] foot = sheet.footFrom(border, corner);
                    if (foot[2] <= reach) {
                        stations.add(foot[along]);
                    }
                }
            }
        }
        return stations;
    }

    private boolean isOuter(Sheet sheet, int border, double along, List<Region> inside) {
        double[] at = Sheet.onBorder(border, along, 0);
        double[] point = sheet.pointAt(at);
        List<Region> beyond = new ArrayList<>();
        for (Sheet other : near(Boxes.around(point, 0))) {
            for (int its = 0; its < 4; its++) {
                if ((its != border || !other.equals(sheet))
                        && Boxes.meet(other.boxOf(its), Boxes.around(point, 0), reach)) {
                    double[] foot = other.footFrom(its, point);
                    if (foot[2] <= reach && Math.abs(foot[its / 2] - its % 2) <= inset(other, its)) {
                        beyond.addAll(beside(other, its, foot[1 - its / 2]));
                    }
                }
            }
            doubled |= !other.equals(sheet) && holdsWithin(other, point);
        }
        beyond.forEach(region -> inside.get(0).connected.absorb(region.connected));
        inside.forEach(region -> inside.get(0).connected.absorb(region.connected));
        // Where borders of both inputs run together, the first input's is taken.
        return beyond.isEmpty()
                && (sheet.input == 0 || inside.stream().allMatch(region -> region.depth(at) > slack(region)));
    }

    private boolean holdsWithin(Sheet sheet, double[] point) {
        double[] foot = sheet.feet.of(point, new double[] {0.5, 0.5});
        return foot[2] <= reach
                && Math.abs(foot[0] - 0.5) < 0.5 - inset(sheet, 0)
                && Math.abs(foot[1] - 0.5) < 0.5 - inset(sheet, 2)
                && regionsOf(sheet).stream().anyMatch(region -> region.depth(foot) > 0);
    }

    private double slack(Region region) {
        return Math.min(0x1p-10, Math.max(Cut.NOISE, precision.contact / Math.min(region.pace[0], region.pace[1])));
    }

    /** The regions just inside a border. */
    private List<Region> beside(Sheet sheet, int border, double along) {
        double[] at = Sheet.onBorder(border, along, inset(sheet, border));
        return regionsOf(sheet).stream()
                .filter(region -> region.depth(at) >= 0
                        && region.partAt(Sheet.onBorder(border, along, 0)).isPresent())
                .toList();
    }
}
