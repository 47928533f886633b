package org.fatarc.core.internal.overlap;

import java.util.function.BiFunction;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.trace.Cell;

/** A cell of two sheets, less what belongs to an overlap: the tracer is left with the curves beside it. */
final class OuterCell implements Cell {
    private final Pair pair;
    private final Tile a;
    private final Tile b;
    private final Cell cell;

    /**
     * What the cells of two sheets share.
     *
     * @param margin how far outside an overlap a point may be and still count as in it
     */
    record Pair(Sheet first, Sheet second, BiFunction<Piece, Piece, Cell> cells, double margin) {}

    OuterCell(Pair pair, Tile a, Tile b) {
        this.pair = pair;
        this.a = a;
        this.b = b;
        cell = pair.cells.apply(a.piece, b.piece);
    }

    @Override
    public boolean isEmpty(double distance) {
        return a.isCovered(pair.margin)
                || b.isCovered(pair.margin)
                || cell.isEmpty(distance)
                || explains(a, pair.second, b)
                || explains(b, pair.first, a);
    }

    private boolean explains(Tile tile, Sheet target, Tile other) {
        return tile.charts.stream()
                .anyMatch(chart -> chart.region().area > 0
                        && target.equals(chart.region().target)
                        && chart.explains(target.net, other, pair.margin));
    }

    /** Charted tiles are expected to be flush, which is no reason to give up on them. A fillet has no chart at all. */
    @Override
    public boolean isFlush(double distance) {
        boolean expected =
                (a.isCharted() || b.isCharted()) && pair.first.whole.isCharted() && pair.second.whole.isCharted();
        return !expected && cell.isFlush(distance);
    }

    @Override
    public double[] domain() {
        return cell.domain();
    }

    @Override
    public double[] box() {
        return cell.box();
    }

    @Override
    public double size() {
        return cell.size();
    }

    @Override
    public void tangentSigns(double[] beyond, int[] signs) {
        cell.tangentSigns(beyond, signs);
    }

    @Override
    public Cell half(int which) {
        return a.piece.roughness() >= b.piece.roughness()
                ? new OuterCell(pair, a.half(which), b)
                : new OuterCell(pair, a, b.half(which));
    }
}
