package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fatarc.core.internal.measure.Polygons.Spot;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.TriangleCollector;

/** Triangles in a chart: three numbers of spots for each, anticlockwise. */
final class Delaunay {
    /** Tinfour merges points within 1e-5 of this, which is just below the lattice's pitch. */
    private static final double SPACING = 0x1p-6;

    /** Tinfour numbers its constraints with 13 bits. */
    private static final int MAX_CONSTRAINTS = 4000;

    final List<Spot> spots;
    final int[] corners;

    private Delaunay(List<Spot> spots, int[] corners) {
        this.spots = spots;
        this.corners = corners;
    }

    /** The constrained triangulation of chains that do not cross and of further points, within a region of the chart. */
    static Delaunay of(List<List<Spot>> chains, List<Spot> loose, Polygons region, int width, int height) {
        IncrementalTin tin = new IncrementalTin(SPACING);
        // A frame keeps every chain off the hull.
        for (int corner = 0; corner < 4; corner++) {
            tin.add(new Vertex(corner % 2 == 0 ? -1 : width + 1, corner < 2 ? -1 : height + 1, 0, -1));
        }
        Map<Spot, Vertex> vertices = new LinkedHashMap<>();
        loose.forEach(spot -> add(spot, vertices, tin));
        List<IConstraint> constraints = new ArrayList<>();
        for (List<Spot> chain : chains) {
            List<Vertex> line = new ArrayList<>();
            chain.forEach(spot -> line.add(add(spot, vertices, tin)));
            if (line.size() > 1 && constraints.size() < MAX_CONSTRAINTS) {
                constraints.add(new LinearConstraint(line));
            }
        }
        tin.addConstraints(constraints, false);
        IntStream.Builder corners = IntStream.builder();
        TriangleCollector.visitTriangles(tin, three -> {
            if (three[0].getIndex() >= 0
                    && three[1].getIndex() >= 0
                    && three[2].getIndex() >= 0
                    && region.contains(
                            (three[0].x + three[1].x + three[2].x) / 3, (three[0].y + three[1].y + three[2].y) / 3)) {
                corners.add(three[0].getIndex()).add(three[1].getIndex()).add(three[2].getIndex());
            }
        });
        return new Delaunay(List.copyOf(vertices.keySet()), corners.build().toArray());
    }

    private static Vertex add(Spot spot, Map<Spot, Vertex> vertices, IncrementalTin tin) {
        Vertex vertex = vertices.get(spot);
        if (vertex == null) {
            vertex = new Vertex(spot.x(), spot.y(), 0, vertices.size());
            vertices.put(spot, vertex);
            tin.add(vertex);
        }
        return vertex;
    }
}
