package org.fatarc.core;

import java.util.Optional;
import org.fatarc.core.internal.measure.AreaQuadrature;
import org.fatarc.core.internal.measure.FaceArea;
import org.fatarc.core.internal.measure.FaceBox;
import org.fatarc.core.internal.measure.TightBox;
import org.fatarc.core.internal.numeric.Vectors;

/** The sizes of shapes. These are measurements, not proven bounds; {@link Shape#hull} is a proven box. */
public final class Measures {

    private Measures() {}

    /**
     * The tight box of a shape, to about 1e-9 of its hull's size; of an implicit surface with a box, to about 1e-3 of
     * its own. Any other shape gives its hull, as does an equation of which nothing is found.
     */
    public static Box tightBox(Shape shape) {
        if (shape instanceof Equation equation && equation.isBounded() && Tessellation.dimensionOf(equation) == 3) {
            return triangles(equation, 1e-3, 60_000).map(Mesh::hull).orElse(equation.hull());
        }
        if (shape instanceof NurbsSurface surface) {
            return TightBox.of(surface);
        }
        if (shape instanceof Face face) {
            return FaceBox.of(face);
        }
        return shape instanceof NurbsCurve curve ? TightBox.of(curve) : shape.hull();
    }

    /** The area by adaptive quadrature, to about seven digits; fewer where the surface folds back on itself. */
    public static double area(NurbsSurface surface) {
        return AreaQuadrature.of(surface);
    }

    /** The area of the part within the loops, to about six digits. */
    public static double area(Face face) {
        return FaceArea.of(face);
    }

    /** The area of an implicit surface within its box, to about three digits: that of its {@link Tessellation}. */
    public static double area(Equation surface) {
        return triangles(surface, 1e-4, 200_000).map(Measures::area).orElse(0.0);
    }

    /** Within a share of the surface's own size, which may be far below that of its box. */
    private static Optional<Mesh> triangles(Equation surface, double share, int cap) {
        double size = Math.max(Double.MIN_NORMAL, surface.hull().diagonal());
        Optional<Mesh> first = Tessellation.of(surface, share * size, cap).map(Tessellation::mesh);
        double found = first.map(mesh -> mesh.hull().diagonal()).orElse(share * size);
        return found > size / 4 || found == 0
                ? first
                : Tessellation.of(surface, share * found, cap)
                        .map(Tessellation::mesh)
                        .or(() -> first);
    }

    public static double area(Mesh mesh) {
        Box hull = mesh.hull();
        double size =
                Vectors.magnitude(Vectors.minus(hull.max().toArray(), hull.min().toArray()));
        // In units of the mesh's size, fourth powers of lengths neither overflow nor vanish.
        double unit = size == 0 ? 1 : Math.scalb(1.0, Math.getExponent(size));
        double[] sides = new double[9];
        double sum = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int i = 0; i < 6; i++) {
                sides[i] = (mesh.coordinate(triangle, 1 + i / 3, i % 3) - mesh.coordinate(triangle, 0, i % 3)) / unit;
            }
            Vectors.cross(sides, 0, 3, 1, sides, 6);
            sum += Vectors.length(sides[6], sides[7], sides[8]);
        }
        return sum / 2 * unit * unit;
    }
}
