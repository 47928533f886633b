package org.fatarc.core;

import java.util.List;
import java.util.Objects;
import org.fatarc.core.internal.bound.Bounding;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/**
 * A trimmed surface, as CAD files hold them: the part of a {@link NurbsSurface} whose parameters lie on its loops or
 * inside an odd number of them.
 */
public final class Face implements Surface {
    private final NurbsSurface surface;
    private final List<List<NurbsCurve>> loops;
    private final boolean reversed;
    private final double accuracy;
    private final int body;
    private final Trim trim;

    private Face(NurbsSurface surface, List<List<NurbsCurve>> loops, boolean reversed, double accuracy, int body) {
        this.surface = surface;
        this.loops = loops;
        this.reversed = reversed;
        this.accuracy = accuracy;
        this.body = body;
        trim = new Trim(loops, reversed, body);
    }

    /**
     * The face within loops that do not cross. Each is a chain of curves whose x and y are the surface's u and v; it may
     * run either way. Straight lines close any gap from one curve to the next, and from the last to the first.
     *
     * @throws InvalidInputException if there is no loop, or one has no curve
     */
    public static Face of(NurbsSurface surface, List<? extends List<NurbsCurve>> loops) {
        if (loops.isEmpty() || loops.stream().anyMatch(List::isEmpty)) {
            throw new InvalidInputException("a face needs at least one loop, and a loop at least one curve");
        }
        return new Face(
                surface, loops.stream().<List<NurbsCurve>>map(List::copyOf).toList(), false, 0, 0);
    }

    /**
     * The face within loops of edges that lie on the surface, in space. Edges may miss each other a little, and be out of
     * order. Those along a seam or at a pole may be there or not. Their direction matters only on a surface without a
     * border, such as a sphere or a torus: seen against Su x Sv, the face is on their left.
     *
     * @param accuracy becomes the face's {@link #accuracy}
     * @throws InvalidInputException if the edges are far from the surface, or enclose no part of it
     */
    public static Face fromEdges(NurbsSurface surface, List<? extends List<NurbsCurve>> edges, double accuracy) {
        return of(surface, Bounding.loops(surface, edges, checked(accuracy))).withAccuracy(accuracy);
    }

    /** The whole surface as a face. */
    public static Face of(NurbsSurface surface) {
        Knots u = surface.knotsU();
        Knots v = surface.knotsV();
        Point a = Point.of(u.start(), v.start(), 0);
        Point b = Point.of(u.end(), v.start(), 0);
        Point c = Point.of(u.end(), v.end(), 0);
        Point d = Point.of(u.start(), v.end(), 0);
        return of(
                surface,
                List.of(List.of(
                        Primitives.segment(a, b),
                        Primitives.segment(b, c),
                        Primitives.segment(c, d),
                        Primitives.segment(d, a))));
    }

    /** The same points with the opposite normal. */
    public Face reversed() {
        return new Face(surface, loops, !reversed, accuracy, body);
    }

    /** The same face with another {@link #accuracy}. */
    public Face withAccuracy(double distance) {
        return new Face(surface, loops, reversed, checked(distance), body);
    }

    private static double checked(double accuracy) {
        if (!(accuracy >= 0 && Double.isFinite(accuracy))) {
            throw new InvalidInputException("a face's accuracy must be zero or more, not " + accuracy);
        }
        return accuracy;
    }

    /** The same face as part of another {@link #body}. */
    public Face withBody(int number) {
        return new Face(surface, loops, reversed, accuracy, number);
    }

    /** The mapped face, with the same parameters. A mirror image has the mirrored normal. */
    public Face transformed(Transform transform) {
        double volume = transform.determinant();
        double scaled = accuracy * StrictMath.cbrt(Math.abs(volume));
        return new Face(surface.transformed(transform), loops, reversed != (volume < 0), scaled, body);
    }

    /** The surface without its trimming. */
    public NurbsSurface surface() {
        return surface;
    }

    public List<List<NurbsCurve>> loops() {
        return loops;
    }

    /** Whether the face's normal is Sv x Su, and not Su x Sv. */
    public boolean isReversed() {
        return reversed;
    }

    /** The distance that its source counts as none, or 0. It is the default contact distance, up to the tolerance. */
    public double accuracy() {
        return accuracy;
    }

    /** Curves are joined across the faces that share this number, so that solids in contact keep a contour each. */
    public int body() {
        return body;
    }

    /** Whether these parameters are on the face. Within rounding of a loop, either answer may come. */
    public boolean contains(double u, double v) {
        return u >= surface.knotsU().start()
                && u <= surface.knotsU().end()
                && v >= surface.knotsV().start()
                && v <= surface.knotsV().end()
                && trim.contains(u, v);
    }

    @Override
    public Box hull() {
        return surface.hull();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Face face
                && surface.equals(face.surface)
                && loops.equals(face.loops)
                && reversed == face.reversed
                && Double.compare(accuracy, face.accuracy) == 0
                && body == face.body;
    }

    @Override
    public int hashCode() {
        return Objects.hash(surface, loops, reversed, accuracy, body);
    }

    @Override
    public String toString() {
        return "face with " + loops.size() + (loops.size() == 1 ? " loop" : " loops") + " on a " + surface;
    }
}
