package org.fatarc.core;

/** The sizes of shapes. These are measurements, not proven bounds; {@link Shape#hull} is a proven box. */
public final class Measures {
    private Measures() {}

    /** The tight box of a shape, to about 1e-9 of its hull's size. A shape of an unknown kind gives its hull. */
    public static Box bounds(Shape shape) {
        if (shape instanceof NurbsSurface surface) {
            return TightBox.of(surface);
        }
        return shape instanceof NurbsCurve curve ? TightBox.of(curve) : shape.hull();
    }

    /** The area by adaptive quadrature, to about seven digits; fewer where the surface folds back on itself. */
    public static double area(NurbsSurface surface) {
        return AreaQuadrature.of(surface);
    }

    public static double area(Mesh mesh) {
        Box hull = mesh.hull();
        double size =
                Vectors.magnitude(Vectors.minus(hull.max().toArray(), hull.min().toArray()));
        // In units of the mesh's size, fourth powers of lengths neither overflow nor vanish.
        double unit = size == 0 ? 1 : Math.scalb(1.0, Math.getExponent(size));
        double sum = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            double[] a = mesh.vertex(mesh.corner(triangle, 0)).toArray();
            double[] ab = Vectors.minus(mesh.vertex(mesh.corner(triangle, 1)).toArray(), a);
            double[] ac = Vectors.minus(mesh.vertex(mesh.corner(triangle, 2)).toArray(), a);
            sum += Vectors.length(Vectors.cross(Vectors.times(1 / unit, ab), Vectors.times(1 / unit, ac)));
        }
        return sum / 2 * unit * unit;
    }
}
