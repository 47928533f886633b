package org.fatarc.core.internal.overlap;

import java.util.Optional;
import org.fatarc.core.Job;
import org.fatarc.core.Unresolved.Reason;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Subdivision;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.Piece;
import org.jspecify.annotations.Nullable;

/** Halves a sheet until its tiles near a patch of the other input have charts, or plainly do not lie on it. */
final class Charting implements Subdivision.Search<Tile> {
    /** So many of the smallest tiles on the target without a chart, as around its pole, end the attempt. */
    static final int MOST_UNCHARTED = 32;

    private static final int MOST_TILES = 1 << 11;

    /** A tile off the target is halved down to this share of the smaller patch, as the continuation may be at fault. */
    private static final double DOUBTED_SHARE = 0.25;

    /** A tile whose centre is on the target is halved down to this share. */
    private static final double LEAST_SHARE = 0x1p-6;

    private final Region region;
    private final Sheet target;
    private final double contact;
    private final double scale;
    private int tiles;

    private Charting(Sheet sheet, Sheet target, double contact) {
        region = new Region(sheet, target);
        this.target = target;
        this.contact = contact;
        scale = Math.min(
                sheet.whole.piece.slab().size(), target.whole.piece.slab().size());
    }

    /** Tiles that are left without a chart lose nothing: the tracer sees them again. */
    static Region of(Sheet sheet, Sheet target, double contact, Job job) {
        Charting charting = new Charting(sheet, target, contact);
        Copies.chart(charting.region, target, contact)
                .ifPresentOrElse(
                        chart -> charting.region.add(sheet.whole, chart),
                        () -> Subdivision.run(sheet.whole, charting, job));
        return charting.region;
    }

    @Override
    public boolean settle(Tile tile) {
        tiles++;
        Piece near = near(tile.piece, target.whole.piece, 0);
        if (near == null) {
            return true;
        }
        double[] start = new double[4];
        near.domain(start, 0);
        double[] centre = region.sheet.pointAt(Boxes.centre(tile.domain));
        double[] image = target.feet.continued(centre, Boxes.centre(start));
        double[] jet = target.feet.jet(image[0], image[1]);
        double size = tile.piece.slab().size();
        if (!(Vectors.distance(Vectors.at(jet, 0), centre) <= contact)) {
            return size <= DOUBTED_SHARE * scale;
        }
        Optional<Chart> chart = Chart.fit(region, tile, target.net, image, jet, contact);
        chart.ifPresent(found -> region.add(tile, found));
        boolean smallest = size <= LEAST_SHARE * scale;
        region.uncharted += chart.isEmpty() && smallest ? 1 : 0;
        return chart.isPresent() || smallest;
    }

    /** A piece of the target, smaller than the given one, that may come within the contact distance of it. */
    private @Nullable Piece near(Piece piece, Piece other, int depth) {
        if (other.slab().sightOf(piece.slab()).misses(contact)) {
            return null;
        }
        if (other.slab().size() <= piece.slab().size() || depth == 64) {
            return other;
        }
        double[] centre = Boxes.centre(piece.box());
        int nearer = Vectors.distance(Boxes.centre(other.half(0).box()), centre)
                        <= Vectors.distance(Boxes.centre(other.half(1).box()), centre)
                ? 0
                : 1;
        Piece found = near(piece, other.half(nearer), depth + 1);
        return found != null ? found : near(piece, other.half(1 - nearer), depth + 1);
    }

    @Override
    public Tile half(Tile tile, int which) {
        return tile.half(which);
    }

    @Override
    public Optional<Reason> exhausted() {
        return tiles < MOST_TILES && region.uncharted <= MOST_UNCHARTED ? Optional.empty() : Optional.of(Reason.LIMIT);
    }

    @Override
    public void abandon(Tile tile, Reason reason) {}
}
