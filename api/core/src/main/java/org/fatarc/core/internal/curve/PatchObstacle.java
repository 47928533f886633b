package org.fatarc.core.internal.curve;

import static org.fatarc.core.internal.numeric.Rounding.UNIT;
import static org.fatarc.core.internal.numeric.Rounding.UP;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fatarc.core.internal.algebra.Taylor;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.patch.CurveSpan;
import org.fatarc.core.internal.patch.Facet;
import org.fatarc.core.internal.patch.Patch;
import org.fatarc.core.internal.patch.Piece;
import org.fatarc.core.internal.patch.Slab;
import org.fatarc.core.internal.patch.Span;
import org.fatarc.core.internal.trim.Trim;

/** A piece of a surface's patch, of a triangle, or of a span of another curve. */
final class PatchObstacle implements Obstacle {
    /** What names a patch, whichever copy of it a thread has cut out. */
    private record Name(Class<?> kind, int number) {}

    private static final double SMALLEST_KEPT = 1.0 / 64;

    private final Span span;
    private final Name name;
    private final PatchGauge gauge;
    private final Piece piece;
    private final Isolator isolator;

    private PatchObstacle(Span span, Name name, PatchGauge gauge, Piece piece, Isolator isolator) {
        this.span = span;
        this.name = name;
        this.gauge = gauge;
        this.piece = piece;
        this.isolator = isolator;
    }

    static Obstacle of(Span span, int number, Isolator isolator) {
        Patch patch = span.patch();
        Piece whole = patch.whole();
        if (span instanceof Facet) {
            SliverObstacle sliver = new SliverObstacle(whole.net());
            if (sliver.isSliver(isolator.reach)) {
                return sliver;
            }
        }
        PatchGauge gauge = new PatchGauge(whole.net(), isolator.reach, new Stencil(patch, isolator));
        return new PatchObstacle(span, new Name(span.getClass(), number), gauge, whole, isolator);
    }

    @Override
    public Object whole() {
        return name;
    }

    @Override
    public boolean misses(Part part, double margin) {
        Slab mine = piece.slab();
        Slab theirs = part.piece.slab();
        return !Boxes.meet(piece.box(), part.box, margin * UP)
                || mine.sightOf(theirs).misses(margin)
                || (runsBeside(part) && piece.bowl().misses(part.piece, margin))
                || gauge.stencil.excludes(piece);
    }

    /** Whether the part's chord is nearly parallel to a surface's piece of its own size, where slabs are too thick. */
    private boolean runsBeside(Part part) {
        Slab slab = piece.slab();
        return piece.net().degree(1) > 0
                && slab.isShallow()
                && slab.size() <= 8 * part.size
                && slab.sightOf(part.piece.slab()).rise() < 0.1;
    }

    @Override
    public boolean refine(Part part, Consumer<Obstacle> smaller) {
        if (!(piece.slab().size() > Math.max(2.5 * part.size, isolator.reach / 2))) {
            return false;
        }
        double[] domain = new double[4];
        piece.domain(domain, 0);
        if (Math.min(Boxes.width(domain, 0), Boxes.width(domain, 1)) <= Part.NARROWEST) {
            return false;
        }
        // Large pieces are kept for the next span; keeping small ones would fill the memory.
        boolean large = Boxes.width(domain, 0) * Boxes.width(domain, 1) > SMALLEST_KEPT;
        for (Piece half : large ? new Piece[] {piece.half(0), piece.half(1)} : piece.split()) {
            smaller.accept(new PatchObstacle(span, name, gauge, half, isolator));
        }
        return true;
    }

    @Override
    public Optional<List<Event>> crossings(Part part) {
        double[] cell = {part.from, part.to, 0, 0, 0, 0};
        piece.domain(cell, 2);
        MeetingSystem system = new MeetingSystem(part, piece.net());
        if (span instanceof CurveSpan other) {
            return isolator.roots(system.withinPlane(), system.unit, Arrays.copyOf(cell, 4), name)
                    .flatMap(roots -> roots.isEmpty()
                            ? Optional.of(List.of())
                            : ofCurves(part, other, roots.get(0), system.acrossPlane(), cell));
        }
        return isolator.roots(system.equations, system.unit, cell, name)
                .map(roots -> roots.isEmpty() ? List.of() : onSurface(part, roots.get(0)));
    }

    private List<Event> onSurface(Part part, Certificate root) {
        double gap = root.isInside(1) && root.isInside(2) ? 0 : gapAt(part, root, root.nearest(2));
        boolean beyond = (root.isOutside(1) || root.isOutside(2)) && !(gap <= 2 * isolator.reach);
        Trim.Side side = gauge.stencil.side(Arrays.copyOfRange(root.enclosure, 2, 6), 1);
        return beyond || side == Trim.Side.OUTSIDE
                ? List.of()
                : Event.root(part, root.genuineOnlyIf(side == Trim.Side.INSIDE), gap, isolator.reach);
    }

    private double gapAt(Part part, Certificate root, double v) {
        return gauge.fromPoint(part.whole.about(2 * Boxes.middle(root.enclosure, 0) - 1, 0), root.nearest(1), v);
    }

    /** The curves cross as seen along their common normal. They meet if they are that near there. */
    private Optional<List<Event>> ofCurves(Part part, CurveSpan other, Certificate root, Taylor height, double[] cell) {
        double gap = gapAt(part, root, 0);
        if (gap <= isolator.reach) {
            boolean coplanar = Coplanarity.holds(part.span, other);
            return Optional.of(Event.root(part, root.genuineOnlyIf(coplanar), gap, isolator.reach));
        }
        Taylor atRoot = height;
        for (int axis = 0; axis < 2; axis++) {
            double half = 0.5 * Boxes.width(cell, axis);
            double centre = (Boxes.middle(root.enclosure, axis) - Boxes.middle(cell, axis)) / half;
            atRoot = atRoot.restrict(axis, centre, (0.5 * Boxes.width(root.enclosure, axis) + 8 * UNIT) / half);
        }
        return root.isOutside(1) || atRoot.keepsSign() ? Optional.of(List.of()) : Optional.empty();
    }

    @Override
    public Gap gap(Part part) {
        if (span instanceof Facet) {
            return Gap.of(TriangleGauge.gap(gauge.net, part));
        }
        double[] domain = new double[4];
        piece.domain(domain, 0);
        return gauge.gap(part, Boxes.centre(domain));
    }
}
