package org.fatarc.core;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.fatarc.core.internal.join.Refit;
import org.fatarc.core.internal.join.SpinedArcs;
import org.jspecify.annotations.Nullable;

/** A maximal curve of a result: fat arcs, each starting exactly where the one before ends. */
public final class ArcCurve {
    /** How the inputs meet along a curve. Later releases may add kinds. */
    public enum Kind {
        /** They cross, or a mesh meets the other input along an edge. */
        TRANSVERSAL,
        /** The curve outlines an {@link Overlap}. */
        OVERLAP,
        /** They stay within the contact distance of each other along it, as where an input curve lies on a surface. */
        TANGENTIAL
    }

    private final Kind kind;
    private final List<FatArc> arcs;
    private final OptionalDouble level;

    private ArcCurve(Kind kind, List<FatArc> arcs, OptionalDouble level) {
        this.kind = kind;
        this.arcs = arcs;
        this.level = level;
    }

    /** A curve of one or more arcs. Throws {@link InvalidInputException} unless they join exactly. */
    public static ArcCurve of(Kind kind, List<FatArc> arcs) {
        List<FatArc> chain = arcs instanceof SpinedArcs ? arcs : List.copyOf(arcs);
        if (chain.isEmpty()) {
            throw new InvalidInputException("a curve needs at least one arc");
        }
        for (int i = 1; i < chain.size(); i++) {
            if (!chain.get(i - 1).end().equals(chain.get(i).start())) {
                throw new InvalidInputException("arc " + (i + 1) + " does not start where the one before ends");
            }
        }
        return new ArcCurve(kind, chain, OptionalDouble.empty());
    }

    /** The same curve as one of a family of level curves. */
    public ArcCurve withLevel(double level) {
        return new ArcCurve(kind, arcs, OptionalDouble.of(level));
    }

    /** The same curve, run from its end to its start. */
    public ArcCurve reversed() {
        return new ArcCurve(kind, SpinedArcs.reversed(arcs), level);
    }

    public Kind kind() {
        return kind;
    }

    public List<FatArc> arcs() {
        return arcs;
    }

    /** Its place in a family of curves: for a section the d of its plane, for an isophote its cosine. */
    public OptionalDouble level() {
        return level;
    }

    /** Whether it ends exactly where it starts. */
    public boolean isClosed() {
        return arcs.get(0).start().equals(arcs.get(arcs.size() - 1).end());
    }

    /** The length of the arcs, which has no proven bound against that of the true curve. */
    public double length() {
        return arcs.stream().mapToDouble(FatArc::length).sum();
    }

    /** The length of its longest {@linkplain FatArc#bridge bridge}, or 0 if it has none. */
    public double gap() {
        return arcs.stream()
                .filter(FatArc::isBridge)
                .mapToDouble(FatArc::length)
                .max()
                .orElse(0);
    }

    /** The largest bound of any arc. */
    public double bound() {
        return arcs.stream().mapToDouble(FatArc::bound).max().orElseThrow();
    }

    /**
     * A B-spline within a tolerance of the true curve, both ways. It is a cubic with few pieces that keeps the corners;
     * but a line has degree 1, and a circle or an arc is a rational quadratic. A plane curve gets z = 0.
     *
     * <p>A curve that the kernel traced is fitted from the trace. Any other has only the room that its bounds leave
     * under the tolerance; where that is too little, the answer is the rational quadratic form of its arcs.
     *
     * @throws InvalidInputException if the curve is not known to within the tolerance, or has more than three variables
     */
    public NurbsCurve spline(double tolerance) {
        return new Refit(this, tolerance).spline();
    }

    /**
     * The curve as arcs that share their tangents except at corners and bridges, with bounds within a tolerance. Lines
     * and circles stay such, and a closed curve may start elsewhere. A stretch whose bounds leave no room keeps its kinks.
     *
     * @throws InvalidInputException if the curve is not known to within the tolerance
     */
    public ArcCurve smoothed(double tolerance) {
        return new ArcCurve(kind, List.copyOf(new Refit(this, tolerance).smoothed()), level);
    }

    /**
     * The curve cut at its corners, and into its maximal lines and circles and what lies between them, with bounds within
     * a tolerance. A stretch of one arc is a segment or an arc of any turn. A closed one of two arcs is a whole circle. Any
     * other is free-form. A closed curve may start elsewhere, and lines and circles may lose their footprints.
     *
     * @throws InvalidInputException if the curve is not known to within the tolerance
     */
    public List<ArcCurve> stretches(double tolerance) {
        return new Refit(this, tolerance)
                .stretches().stream()
                        .map(stretch -> new ArcCurve(kind, stretch, level))
                        .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ArcCurve c && kind == c.kind && arcs.equals(c.arcs) && level.equals(c.level);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, arcs, level);
    }

    @Override
    public String toString() {
        return (isClosed() ? "closed" : "open") + " curve of " + arcs.size() + " arcs, length " + length();
    }
}
