package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.trace.Edge;
import org.fatarc.core.internal.trace.Placement;
import org.fatarc.core.internal.trim.Trim;
import org.jspecify.annotations.Nullable;

/** An edge of the graph that is being joined. Side 0 is its start and side 1 its end. */
final class Strand {
    final Path path;
    final boolean hugsBorder;
    final boolean closed;

    /** Copies of it that neighbouring patches found, running the same way. Its arcs must hold them too. */
    final List<Path> twins = new ArrayList<>(0);

    /** The body of each face that it lies on. Strands are joined only where these agree. */
    final List<Integer> bodies = new ArrayList<>(0);

    private final double[][] ends;

    Strand(Path path, boolean hugsBorder, boolean closed) {
        this.path = path;
        this.hugsBorder = hugsBorder;
        this.closed = closed;
        for (Placement placement : path.segments().get(0).step().placements()) {
            Trim trim = placement.trim();
            if (trim != null) {
                bodies.add(trim.body);
            }
        }
        ends = new double[][] {path.end(0), path.end(closed ? 0 : 1)};
    }

    static Strand of(Edge edge, int dimension) {
        return new Strand(new Path(edge.segments(), dimension), edge.hugsBorder(), edge.closed());
    }

    boolean mayJoin(Strand other) {
        return bodies.size() != other.bodies.size() || bodies.equals(other.bodies);
    }

    /** Has its arcs end at a point nearby, if one is given. They are measured as they are. */
    void moveEnd(int side, double @Nullable [] point) {
        ends[side] = point == null ? ends[side] : point;
    }

    boolean isTangential() {
        return path.segments().get(0).step().isTangential();
    }

    double[] end(int side) {
        return ends[side];
    }
}
