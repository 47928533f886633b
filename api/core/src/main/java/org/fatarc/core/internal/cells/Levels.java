package org.fatarc.core.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.cells.CellSearch.Open;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.trace.Leftovers;

/**
 * Searches all cubes of one size before the next. A singular point leaves a few irregular cubes of each size; a
 * singular curve or a surface leaves ever more, and is given up without harm to the regular cubes.
 */
final class Levels {
    private static final int BATCH = 512;
    private static final int MOST_IRREGULAR = 1 << 17;
    private static final int MOST_CUBES = 1 << 20;

    final List<Piece> pieces = new ArrayList<>();
    final Leftovers leftovers;

    private final Setting setting;

    Levels(Setting setting, Cube root) {
        this.setting = setting;
        leftovers = new Leftovers(setting.precision);
        List<Open> open = new ArrayList<>();
        collect(CellSearch.of(setting, root, false), open);
        for (double radius = root.radius; !open.isEmpty() && radius > setting.smallest; radius /= 2) {
            setting.job.reportProgress(0.9 * pieces.size() / (pieces.size() + 4.0 * open.size()));
            open = halve(open);
        }
        open.forEach(cell -> leave(cell.cube().box(), Reason.UNDECIDABLE));
        gatherSpecks();
    }

    /** Where branches touch, a row of specks trails off beside the main cluster. They are one singular point. */
    private void gatherSpecks() {
        int before;
        do {
            before = leftovers.clusters().size();
            List<double[]> boxes = leftovers.clusters().stream()
                    .filter(cluster -> cluster.reason == Reason.UNDECIDABLE)
                    .map(cluster -> cluster.box)
                    .toList();
            for (double[] box : boxes) {
                double[] grown = box.clone();
                double reach = Boxes.diagonal(box);
                boxes.stream()
                        .filter(other -> Boxes.meet(box, other, reach))
                        .forEach(near -> Boxes.include(grown, near));
                leftovers.add(grown, Reason.UNDECIDABLE);
            }
        } while (leftovers.clusters().size() < before);
    }

    private List<Open> halve(List<Open> level) {
        List<Open> next = new ArrayList<>();
        long parents = 0;
        long children = 0;
        Optional<Reason> irregularEnd = Optional.empty();
        for (int first = 0; first < level.size(); first += BATCH) {
            Optional<Reason> stop =
                    pieces.size() + next.size() > MOST_CUBES ? Optional.of(Reason.LIMIT) : setting.job.stopReason();
            List<Open> batch = without(level.subList(first, Math.min(level.size(), first + BATCH)), irregularEnd, stop);
            int before = next.size();
            Tasks.map(
                            batch.size(),
                            setting.job.threads(),
                            () -> i -> CellSearch.of(setting, batch.get(i).cube(), true))
                    .forEach(search -> collect(search, next));
            parents += irregular(batch);
            children += irregular(next.subList(before, next.size()));
            if (irregularEnd.isEmpty() && children > MOST_IRREGULAR) {
                // Along a curve their number doubles with each halving, and on a surface it grows fourfold.
                irregularEnd = Optional.of(children > 3.5 * parents ? Reason.NOT_ISOLATED : Reason.LIMIT);
            }
        }
        return without(next, irregularEnd, Optional.empty());
    }

    private static long irregular(List<Open> cells) {
        return cells.stream().filter(cell -> !cell.regular()).count();
    }

    /** The cells to go on with. If there is a reason to leave the irregular ones, or all, they become leftovers. */
    private List<Open> without(List<Open> cells, Optional<Reason> irregular, Optional<Reason> all) {
        List<Open> kept = new ArrayList<>();
        for (Open cell : cells) {
            (cell.regular() || irregular.isEmpty() ? all : irregular)
                    .ifPresentOrElse(reason -> leave(cell.cube().box(), reason), () -> kept.add(cell));
        }
        return kept;
    }

    private void collect(CellSearch search, List<Open> open) {
        pieces.addAll(search.pieces);
        open.addAll(search.open);
        search.abandoned.forEach(left -> leave(left.part().box, left.reason()));
    }

    private void leave(double[] box, Reason reason) {
        leftovers.add(Boxes.common(box, setting.domain), reason);
    }
}
