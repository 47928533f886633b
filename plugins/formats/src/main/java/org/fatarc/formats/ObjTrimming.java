package org.fatarc.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.formats.internal.common.Limits;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;

/** OBJ's curves in the parameters, and the {@code trim} and {@code hole} loops that are made of them. */
final class ObjTrimming {
    /** A stretch of a curve, counted from 0. It runs backwards if it ends at the lower parameter. */
    record Stretch(double from, double to, int curve) {}

    record Loop(boolean hole, int line, List<Stretch> stretches) {}

    private final Tokens tokens;
    private final List<Supplier<NurbsCurve>> curves = new ArrayList<>();
    private long controlPoints;

    ObjTrimming(Tokens tokens) {
        this.tokens = tokens;
    }

    void add(Supplier<NurbsCurve> curve) {
        curves.add(curve);
    }

    Loop readLoop(boolean hole) {
        List<Stretch> stretches = new ArrayList<>();
        do {
            double from = tokens.number("the start of a range");
            double to = tokens.number("the end of a range");
            int number = tokens.integer("the number of a 'curv2'", -curves.size(), Integer.MAX_VALUE);
            stretches.add(new Stretch(from, to, number < 0 ? curves.size() + number : number - 1));
        } while (tokens.hasNext());
        return new Loop(hole, tokens.line(), stretches);
    }

    /** Without a {@code trim}, the holes are cut from the whole surface. */
    Face face(NurbsSurface surface, List<Loop> loops) {
        List<List<NurbsCurve>> chains = new ArrayList<>();
        if (loops.stream().allMatch(Loop::hole)) {
            chains.addAll(Face.of(surface).loops());
        }
        for (Loop loop : loops) {
            chains.add(tokens.build(
                    loop.line, () -> loop.stretches.stream().map(this::curve).toList()));
        }
        return Face.of(surface, chains);
    }

    private NurbsCurve curve(Stretch stretch) {
        if (stretch.curve < 0 || stretch.curve >= curves.size()) {
            throw new InvalidInputException(
                    "there is no 'curv2' " + (stretch.curve + 1) + ": the file has " + curves.size());
        }
        NurbsCurve whole = curves.get(stretch.curve).get();
        controlPoints += whole.knots().count();
        if (controlPoints > Limits.MAX_POINTS) {
            throw new InvalidInputException("the loops use more than " + Limits.MAX_POINTS + " control points");
        }
        NurbsCurve part =
                Splines.part(whole, new Range(Math.min(stretch.from, stretch.to), Math.max(stretch.from, stretch.to)));
        return stretch.from < stretch.to ? part : Splines.reverse(part);
    }
}
