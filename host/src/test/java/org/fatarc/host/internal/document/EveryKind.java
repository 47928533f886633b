package org.fatarc.host.internal.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fatarc.api.Model;
import org.fatarc.api.Unit;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Footprint;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;

/** A document with every kind of item. version-1.fatarc was saved from it, and is never written again. */
final class EveryKind {
    static final String ODD_NAME = "<html>\"é\\\n\u0000\ud83d\ude00 \ud800";
    static final NurbsCurve CURVE =
            NurbsCurve.rational(Knots.of(1, 0, 0, 0.1, 0.1), 0, -0.0, Double.MIN_VALUE, 1, 1.0 / 3, 2, 1e99, 0.7);
    static final NurbsSurface SURFACE =
            NurbsSurface.of(Knots.bezier(1), Knots.of(1, -2, -1, 3, 4), 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, Math.PI);
    static final Placement PLACEMENT =
            new Placement(Point.of(0.1, -0.0, 1e-300), Point.of(10, 20, 1.0 / 3), Math.E, Point.of(1, 2, 3));
    static final Style STYLE = new Style(false, 0x00ab0f, 1.0 / 3, true, false, true);
    static final Result RESULT = result();

    private EveryKind() {}

    private static Result result() {
        Point a = Point.of(0.1, 0.2, -0.0);
        Point b = Point.of(1, 2, 3);
        Point c = Point.of(4, Math.PI, 6);
        Footprint footprint = Footprint.of(0, 1, Point.of(0.1, 0.2), Point.of(0.3, 0.4), Point.of(0.5, 0.6));
        FatArc there = FatArc.of(a, b, c, 1e-9, List.of(footprint));
        FatArc back = FatArc.of(c, Point.of(9, 9, 9), a, 0, List.of());
        return Result.of(
                1e-7,
                List.of(
                        ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, List.of(there)).withLevel(0.3),
                        ArcCurve.of(ArcCurve.Kind.OVERLAP, List.of(there, back))),
                List.of(FatPoint.of(FatPoint.Kind.TOUCH, b, 1e-8)),
                List.of(Overlap.of(2.5, new Box(a, c))),
                Stream.of("TIMEOUT", "CANCELLED", "LIMIT", "NOT_ISOLATED", "UNDECIDABLE")
                        .map(reason -> Unresolved.of(new Box(a, b), Unresolved.Reason.valueOf(reason)))
                        .toList());
    }

    /** Items 1 to 4 are a file, 5 to 9 primitives, and 10 to 12 a finished, a failed and a stale result. */
    static DocumentState state() {
        Model model = Model.builder()
                .add(ODD_NAME, CURVE)
                .add(SURFACE)
                .add(DocumentFixture.TRIANGLE)
                .unit(Unit.INCH)
                .build();
        Edit edit = Edit.addFile(Path.of("part.obj"), model)
                .then(Edit.place(id(1), at -> PLACEMENT.withScale(0.5)))
                .then(Edit.restyle(List.of(id(3)), style -> STYLE));
        for (String kind : List.of("PLANE", "SPHERE", "CYLINDER", "CONE", "TORUS")) {
            edit = edit.then(Edit.addPrimitive(Primitive.Kind.valueOf(kind).ofSize(0.3), PLACEMENT));
        }
        Recipe recipe = new Recipe("corners", List.of(List.of(id(1), id(6))), Map.of("tol", " 1.0E-7", "cells", "3"));
        Edit add = Edit.addResult(recipe);
        DocumentState state = edit.then(add).then(add).then(add).applyTo(DocumentState.EMPTY);
        Question question = state.operands().question(recipe);
        Outcome outcome = new Outcome(
                Optional.of(RESULT), Optional.empty(), question.members(), Optional.empty(), List.of(), 0.125);
        return state.withAnswers(Map.of(
                id(10), new Answer(Optional.of(question), outcome),
                id(11), new Answer(Optional.of(question), Outcome.NONE.failed("it went wrong")),
                id(12), new Answer(Optional.empty(), outcome)));
    }

    static ItemId id(int value) {
        return new ItemId(value);
    }
}
