package org.fatarc.formats.internal.iges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.Face;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.formats.internal.common.Boundary;
import org.fatarc.formats.internal.common.Chart;
import org.fatarc.formats.internal.common.Splines;

/** Makes a face of a surface and its loops, from the curves in the parameters or from those in space. */
final class Trimming {
    private final Sheet sheet;
    private final List<Boundary> loops;
    private final double accuracy;

    Trimming(Sheet sheet, List<Boundary> loops, double accuracy) {
        this.sheet = sheet;
        this.loops = loops;
        this.accuracy = accuracy;
    }

    /**
     * The face within the loops.
     *
     * @param directed whether the face is on the left of each loop; if not, it is inside the first and outside the rest
     * @param enclosed whether the loops are known to enclose the face in the parameters
     */
    Face face(boolean directed, boolean enclosed) {
        Optional<Chart> chart = sheet.chart();
        if (chart.isPresent()
                && !loops.isEmpty()
                && loops.stream().allMatch(loop -> loop.isCharted(sheet::pointAt, accuracy))
                && (enclosed || loops.stream().mapToDouble(Boundary::area).sum() > 0)) {
            return chart.get()
                    .face(loops.stream().map(Boundary::inParameters).toList())
                    .transformed(sheet.placement());
        }
        List<List<NurbsCurve>> chains = new ArrayList<>();
        for (Boundary loop : loops) {
            boolean flat = loop.inSpace().isEmpty();
            List<NurbsCurve> chain = flat ? loop.mapped(sheet::pointAt) : loop.inSpace();
            // Both forms of a loop run the same way, and the parameters show which way that is.
            boolean turn = !directed && !loop.inParameters().isEmpty() && (loop.area() > 0) != chains.isEmpty();
            chains.add(turn ? Splines.reverse(chain) : chain);
        }
        Face face = sheet.face(chains, accuracy);
        if (!directed && chart.isPresent() && !loops.isEmpty() && corners(face) == 4) {
            // On a surface without a border the direction has chosen the side, but an outer loop never holds the seams.
            Face other = sheet.face(chains.stream().map(Splines::reverse).toList(), accuracy);
            return corners(other) == 0 ? other : face;
        }
        return face;
    }

    /** How many corners of its surface's domain a face holds. */
    private static long corners(Face face) {
        Knots u = face.surface().knotsU();
        Knots v = face.surface().knotsV();
        return IntStream.range(0, 4)
                .filter(k -> face.contains(nearEnd(u, k % 2 == 0), nearEnd(v, k < 2)))
                .count();
    }

    private static double nearEnd(Knots knots, boolean first) {
        return knots.start() + (first ? 1e-3 : 1 - 1e-3) * (knots.end() - knots.start());
    }
}
