package org.fatarc.core.internal.measure;

import org.fatarc.core.Face;
import org.fatarc.core.NurbsSurface;

/** The arrays of a {@link org.fatarc.core.Tessellation}, which takes them over. */
public final class Grid {
    public final double[] xyz;
    public final int[] corners;
    public final double[] normals;
    public final double[] parameters;
    public final int[] outline;
    public final double deviation;

    Grid(double[] xyz, int[] corners, double[] normals, double[] parameters, int[] outline, double deviation) {
        this.xyz = xyz;
        this.corners = corners;
        this.normals = normals;
        this.parameters = parameters;
        this.outline = outline;
        this.deviation = deviation;
    }

    public static Grid of(Face face, double deviation, int maxTriangles) {
        return FaceMesher.mesh(face, deviation, maxTriangles);
    }

    public static Grid of(NurbsSurface surface, double deviation, int maxCells) {
        SurfaceSampler sampler = new SurfaceSampler(surface);
        return GridMesher.mesh(sampler, new GridPlan(sampler, deviation, maxCells));
    }
}
