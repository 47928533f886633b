package org.fatarc.core.internal.mesh;

import java.util.Collections;
import java.util.List;
import org.fatarc.core.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** Three vertices of a mesh, which may be collinear or equal. It belongs to one thread at a time. */
final class Triangle {
    final int number;
    private final ExactPoint a;
    private final ExactPoint b;
    private final ExactPoint c;
    private Dyadic @Nullable [] normal;

    Triangle(int number, ExactPoint a, ExactPoint b, ExactPoint c) {
        this.number = number;
        this.a = a;
        this.b = b;
        this.c = c;
    }

    /** Corners are counted round and round, up to 5. */
    ExactPoint corner(int index) {
        int corner = index < 3 ? index : index - 3;
        return corner == 0 ? a : corner == 1 ? b : c;
    }

    List<ExactPoint> corners() {
        return List.of(a, b, c);
    }

    boolean hasCorner(ExactPoint point) {
        return a.equals(point) || b.equals(point) || c.equals(point);
    }

    /** The edge from a corner to the next. */
    Edge edge(int index) {
        return Edge.of(corner(index), corner(index + 1));
    }

    /** Whether one edge holds both points. */
    boolean borders(ExactPoint p, ExactPoint q) {
        for (int i = 0; i < 3; i++) {
            Edge edge = edge(i);
            if (edge.holds(p) && edge.holds(q)) {
                return true;
            }
        }
        return false;
    }

    /** An axis along which the triangle is seen with an area, or -1 if it has none. */
    int clearAxis() {
        return Predicates.clearAxis(a, b, c);
    }

    /** All there is of a triangle with no area. */
    Edge span() {
        return new Edge(Collections.min(corners()), Collections.max(corners()));
    }

    /** The side of the plane that a point is on; 0 for every point if there is no area. */
    int side(ExactPoint point) {
        return Predicates.side(a, b, c, point);
    }

    /** The sides of another triangle's corners. */
    int[] sides(Triangle other) {
        return new int[] {side(other.a), side(other.b), side(other.c)};
    }

    /** Where the plane cuts a segment whose ends are on either side of it. */
    ExactPoint cut(ExactPoint p, ExactPoint q) {
        return ExactPoint.between(p, Dyadic.dot(normal(), a.towards(p)), q, Dyadic.dot(normal(), a.towards(q)));
    }

    /** The normal that points to the positive end of a clear axis, accurate however thin the triangle is. */
    double[] unitNormal(int axis) {
        Dyadic[] exact = normal();
        Dyadic largest = exact[axis];
        for (Dyadic part : exact) {
            largest = Dyadic.determinant(part, largest, largest, part).sign() > 0 ? part : largest;
        }
        Dyadic scale = largest.sign() > 0 ? largest : largest.negate();
        double[] unit = new double[3];
        for (int i = 0; i < 3; i++) {
            unit[i] = exact[axis].sign() * exact[i].over(scale).value();
        }
        Vectors.normalise(unit, 0);
        return unit;
    }

    private Dyadic[] normal() {
        if (normal == null) {
            normal = Predicates.normal(a, b, c);
        }
        return normal;
    }
}
