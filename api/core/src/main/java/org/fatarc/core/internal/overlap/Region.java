package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Member;
import org.fatarc.core.internal.patch.Piece;
import org.jspecify.annotations.Nullable;

/** The part of a sheet that lies on one patch of the other input, or in the plane. */
final class Region {
    /** A tile that is partly in the region is halved so many more times to find the region's box. */
    private static final int BOX_DEPTH = 6;

    /** A chart, and the tile on which it was fitted. */
    record Fitted(Tile tile, Chart chart) {
        /** A parameter of the sheet as one of the tile. */
        double local(int axis, double parameter) {
            return (parameter - tile.domain[2 * axis]) / Boxes.width(tile.domain, axis);
        }

        double global(int axis, double share) {
            return tile.domain[2 * axis] + share * Boxes.width(tile.domain, axis);
        }
    }

    final Sheet sheet;
    final @Nullable Sheet target;
    final double[] pace;
    final List<Fitted> parts = new ArrayList<>();

    /** 0 if the patches only abut. That is no overlap, and is left to the tracer. */
    double area;

    /** One region leads all that are connected. */
    final Member<Region> connected = new Member<>(this);

    /** How many of the smallest tiles lie on the target and still got no chart. */
    int uncharted;

    Region(Sheet sheet, @Nullable Sheet target) {
        this.sheet = sheet;
        this.target = target;
        pace = target == null ? new double[2] : new double[] {target.pace(0), target.pace(1)};
    }

    void add(Tile tile, Chart chart) {
        parts.add(new Fitted(tile, chart));
        sheet.whole.add(tile, chart);
    }

    /** How far inside the target's unit square the image of the sheet's parameters is; negative outside. */
    double depth(double[] at) {
        return partAt(at)
                .map(part -> new Cut(part.chart, 0, part.local(0, at[0])).depth(part.local(1, at[1])))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The target's parameters for the sheet's, on a chart's tile or just beside it. */
    Optional<double[]> image(double[] at) {
        double[] point = {at[0], at[0], at[1], at[1]};
        return partAt(at)
                .or(() -> parts.stream()
                        .filter(part -> Boxes.meet(part.tile.domain, point, 0x1p-9))
                        .findFirst())
                .map(part -> new Cut(part.chart, 0, part.local(0, at[0])).image(part.local(1, at[1])));
    }

    double widestGap() {
        return parts.stream().mapToDouble(part -> part.chart.gap()).max().orElse(0);
    }

    Optional<Fitted> partAt(double[] at) {
        double[] point = {at[0], at[0], at[1], at[1]};
        return parts.stream()
                .filter(part -> Boxes.holds(part.tile.domain, point))
                .findFirst();
    }

    double[] box() {
        double[] box = Boxes.empty(3);
        parts.forEach(part -> include(part.tile.piece, part.chart, BOX_DEPTH, box));
        return box;
    }

    private static void include(Piece piece, Chart chart, int depth, double[] box) {
        double[] hull = piece.net().box();
        if (chart.isOutside() || Boxes.holds(box, hull)) {
            return;
        }
        if (depth == 0) {
            Boxes.include(box, hull);
            return;
        }
        Piece[] halves = piece.split();
        double[] domains = new double[8];
        halves[0].domain(domains, 0);
        halves[1].domain(domains, 4);
        Chart[] charts = chart.halves(domains[0] < domains[4] ? 0 : 1);
        include(halves[0], charts[0], depth - 1, box);
        include(halves[1], charts[1], depth - 1, box);
    }
}
