package org.fatarc.core.internal.gap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.Clearance;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.patch.Sight;
import org.fatarc.core.internal.trace.Cell;
import org.jspecify.annotations.Nullable;

/** When clearances and gap models are worth their cost on one pair of patches. It proves nothing. For one thread. */
public final class CloseSheets {
    /** Around a point, few cells of each size stay undecided. Only those beyond this number speak for a model. */
    private static final int CROWD = 16;

    /** So many of those pay for one model. */
    private static final int PRICE = 16;

    /** Smaller pieces are around a contact, where slabs have less rounding. */
    private static final double TINY = 0x1p-16;

    /** A clearance is sought in so many cells in vain, and in some more for each that it empties. */
    private static final int FIRST_TRIES = 16;

    private static final int TRIES_EARNED = 4;

    private static final int DEEPEST = 128;
    private static final int MOST_MODELS = 1 << 12;

    /** Makes the cell of two pieces that is used where no model serves. */
    public interface Plain {
        Cell of(Piece first, Piece second, CloseSheets sheets);
    }

    private record Place(double fromU, double toU, double fromV, double toV) {}

    private final Piece wholeFirst;
    private final Piece wholeSecond;
    private final Plain plain;
    private final Map<Place, Optional<GapModel>> models = new HashMap<>();

    /** The nearly parallel cells so far, by their number of halvings. */
    private int[] counts = {};

    private int credit;
    private int tries = FIRST_TRIES;

    /** Whether the first cell that was tried looked like a wall. Crossing sheets pay for that one alone. */
    private boolean walled;

    /** Models are made only if both pieces are whole patches. */
    public CloseSheets(Piece first, Piece second, Plain plain) {
        wholeFirst = first;
        wholeSecond = second;
        this.plain = plain;
    }

    /**
     * Told of each nearly parallel pair of pieces that is undecided. Gives the same cell on the largest model that
     * serves, if there is one.
     *
     * @param top a piece from which the first comes by {@link Piece#half}
     */
    public @Nullable Cell modelled(Piece top, Piece first, Piece second) {
        double[] part = domainOf(first);
        double[] rectangle = domainOf(second);
        int depth = depthOf(part) + depthOf(rectangle);
        counts = depth < counts.length ? counts : Arrays.copyOf(counts, depth + 16);
        credit += ++counts[depth] > CROWD ? 1 : 0;
        if ((credit < PRICE && models.isEmpty()) || isTiny(first) || !isWhole(wholeFirst) || !isWhole(wholeSecond)) {
            return null;
        }
        for (Piece piece = top; ; piece = piece.half(Boxes.holds(domainOf(piece.half(0)), part) ? 0 : 1)) {
            double[] domain = domainOf(piece);
            GapModel model = modelOn(domain, rectangle);
            double[] leeway = model == null ? null : model.leeway(rectangle);
            if (model != null && leeway != null) {
                GapCell cell = new GapCell(new GapCell.Setting(this, model, second, leeway), first, model.on(part));
                if (!cell.isCoarse()) {
                    return cell;
                }
                if (model.isSharp()) {
                    return null;
                }
            }
            if (Boxes.holds(part, domain)) {
                return null;
            }
        }
    }

    /** True only if two nearly parallel pieces are more than a distance apart. It gives up on sheets it does not suit. */
    public boolean haveClearance(Piece first, Piece second, Sight sight, double distance) {
        if (tries <= 0 || !Clearance.suits(sight)) {
            return false;
        }
        Clearance.Verdict verdict = Clearance.of(first, second, sight, distance);
        boolean apart = verdict == Clearance.Verdict.APART;
        walled |= verdict != Clearance.Verdict.NO_WALL;
        tries = walled ? tries + (apart ? TRIES_EARNED : -1) : 0;
        return apart;
    }

    public boolean hasModels() {
        return !models.isEmpty();
    }

    private @Nullable GapModel modelOn(double[] domain, double[] near) {
        Place place = new Place(domain[0], domain[1], domain[2], domain[3]);
        Optional<GapModel> known = models.get(place);
        if (known == null && credit >= PRICE && models.size() < MOST_MODELS) {
            GapModel model = GapModel.propose(wholeFirst.net(), domain, wholeSecond.net(), Boxes.centre(near));
            known = model.prove() ? Optional.of(model) : Optional.empty();
            credit -= known.isPresent() ? PRICE : PRICE / 4;
            models.put(place, known);
        }
        return known == null ? null : known.orElse(null);
    }

    Cell unmodelled(Piece first, Piece second) {
        return plain.of(first, second, this);
    }

    static boolean isTiny(Piece piece) {
        return piece.slab().extent() < TINY;
    }

    private static boolean isWhole(Piece piece) {
        return depthOf(domainOf(piece)) == 0;
    }

    private static int depthOf(double[] domain) {
        return Math.min(DEEPEST, -Math.getExponent(Boxes.width(domain, 0) * Boxes.width(domain, 1)));
    }

    private static double[] domainOf(Piece piece) {
        double[] domain = new double[4];
        piece.domain(domain, 0);
        return domain;
    }
}
