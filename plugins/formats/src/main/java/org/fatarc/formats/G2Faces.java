package org.fatarc.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fatarc.core.Box;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.formats.internal.cad.Carrier;
import org.fatarc.formats.internal.common.Boundary;
import org.fatarc.formats.internal.common.Chart;
import org.fatarc.formats.internal.common.Limits;

/** Reads the loops of G2's trimmed surfaces. */
final class G2Faces {
    private G2Faces() {}

    static Face trim(G2Surface surface, Tokens tokens) {
        List<Boundary> loops = new ArrayList<>();
        double gap = 0;
        for (int left = tokens.integer("the number of loops", 1, Limits.MAX_POINTS); left > 0; left--) {
            int count = tokens.integer("the number of curves in a loop", 1, Limits.MAX_POINTS);
            gap = Math.max(gap, tokens.number("a loop's tolerance"));
            loops.add(loop(tokens, count));
        }
        double accuracy = gap;
        if (loops.stream().noneMatch(loop -> loop.inParameters().isEmpty())) {
            Chart chart = surface.forParameters(hull(loops, Boundary::inParameters));
            if (loops.stream().allMatch(loop -> loop.isCharted(chart::pointAt, accuracy))) {
                return chart.face(loops.stream().map(Boundary::inParameters).toList());
            }
        }
        List<Boundary> inSpace = loops.stream()
                .map(loop -> loop.inSpace().isEmpty() ? mapped(loop, surface) : loop)
                .toList();
        // The loops' tolerance is for their gaps, and says nothing of contact.
        return new Carrier.Spline(surface.forSpace(hull(inSpace, Boundary::inSpace)))
                .face(inSpace.stream().map(Boundary::inSpace).toList(), false, accuracy)
                .withAccuracy(0);
    }

    private static Boundary mapped(Boundary loop, G2Surface surface) {
        Chart chart = surface.forParameters(hull(List.of(loop), Boundary::inParameters));
        return new Boundary(List.of(), loop.mapped(chart::pointAt));
    }

    private static Boundary loop(Tokens tokens, int count) {
        List<NurbsCurve> flat = new ArrayList<>();
        List<NurbsCurve> space = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            tokens.flag("the flag that prefers parameters");
            int inParameters = G2Curves.curveClass(tokens);
            int inSpace = G2Curves.curveClass(tokens);
            if (inParameters != 0) {
                flat.add(G2Curves.inLoop(tokens, inParameters));
            }
            if (inSpace != 0) {
                space.add(G2Curves.inLoop(tokens, inSpace));
            }
        }
        if (flat.size() < count && space.size() < count) {
            throw tokens.error("a loop needs all its curves in the parameters, or all in space");
        }
        return new Boundary(flat.size() < count ? List.of() : flat, space.size() < count ? List.of() : space);
    }

    private static Box hull(List<Boundary> loops, Function<Boundary, List<NurbsCurve>> form) {
        return loops.stream()
                .flatMap(loop -> form.apply(loop).stream())
                .map(NurbsCurve::hull)
                .reduce(Box::union)
                .orElseThrow(() -> new InvalidInputException("the loops have no length"));
    }
}
