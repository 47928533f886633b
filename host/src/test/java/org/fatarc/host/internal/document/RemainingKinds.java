package org.fatarc.host.internal.document;

import static org.fatarc.host.internal.document.EveryKind.id;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fatarc.api.Model;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Mark;
import org.fatarc.core.Mesh;
import org.fatarc.core.Overlap;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Value;

/** What the first two frozen files lack. version-1-values-and-marks.fatarc was saved from it. */
final class RemainingKinds {
    private static final Domain DOMAIN =
            Domain.everywhere().withVariables(List.of("b", "a")).withRanges(Domain.parseRanges("-0.1:2,3:4e9"));

    static final List<Shape> SHAPES = List.of(
            Face.of(EveryKind.SURFACE).reversed().withAccuracy(1e-5).withBody(7),
            Equation.parse("a^2 + b/3 = 0.1").within(DOMAIN),
            PlanarSet.parse("a < b or not a > 3.5").within(DOMAIN),
            Mesh.of(new double[] {1, 2, 3}, new int[0]),
            EveryKind.SURFACE,
            EveryKind.CURVE);
    static final String SKIPPED = "2 CSG_SOLID left out";
    static final List<List<Point>> HATCHING = List.of(List.of(Point.of(0, 0), Point.of(0.1, 0.2)));

    /** It has every optional part of the data, so it fixes their order. */
    static final Result RESULT = result();

    private RemainingKinds() {}

    private static Result result() {
        Point a = Point.of(1, 0);
        Point b = Point.of(-1, 0);
        ArcCurve loop = ArcCurve.of(
                ArcCurve.Kind.TRANSVERSAL,
                List.of(FatArc.of(a, Point.of(0, 1), b, 1e-9, List.of()), FatArc.bridge(b, a)));
        List<FatPoint> points = List.of(
                FatPoint.of(FatPoint.Kind.BRANCH, a, 1e-9).withHalfBranches(6).withPerturbation(1e-30),
                FatPoint.of(FatPoint.Kind.NEAREST, b, 0),
                FatPoint.root(a, 1e-16, true),
                FatPoint.root(b, 1e-12, false).withMultiplicity(11).withStructure(4, 3));
        Overlap overlap = Overlap.of(0.5, new Box(b, a)).withHatching(HATCHING);
        List<Value> plain =
                List.of(Value.of(Math.PI), Value.of(-(1L << 40) - 3), Value.of(true), Value.of(false), Value.of("é"));
        return Result.of(1e-7, List.of(loop), points, List.of(overlap), List.of())
                .withValue("list", Value.list(plain))
                .withValue("object", Value.object(Map.of("none", Value.none())))
                .withShapes(SHAPES)
                .withMarks(List.of(Mark.of(a, "kink", "It turns by 3°.")))
                .withNotes(List.of("A note."))
                .withRegions(List.of(Region.of(Math.PI / 2, List.of(loop.reversed()))));
    }

    /** Items 1 to 4 are a file, 5 a result, and 6 a result of that which failed after it had once succeeded. */
    static DocumentState state() {
        Model model = Model.builder()
                .add("red", SHAPES.get(0), List.of(), OptionalInt.of(0xff0000))
                .add(SHAPES.get(1))
                .add(SHAPES.get(2))
                .skip(SKIPPED)
                .build();
        Recipe first = new Recipe("make", List.of(List.of(id(2))), Map.of("all", "true"));
        Recipe second = new Recipe("take", List.of(List.of(id(5)), List.of(id(2))), Map.of());
        DocumentState state = Edit.addFile(Path.of("part.step"), model)
                .then(Edit.addResult(first))
                .applyTo(DocumentState.EMPTY);
        state = state.withAnswers(Map.of(id(5), answer(state.operands().question(first), RESULT, Optional.empty())));
        state = Edit.addResult(second).applyTo(state);
        Result empty = Result.of(1, List.of(), List.of(), List.of());
        return state.withAnswers(
                Map.of(id(6), answer(state.operands().question(second), empty, Optional.of("it went wrong"))));
    }

    private static Answer answer(Question question, Result result, Optional<String> failure) {
        return new Answer(
                Optional.of(question),
                new Outcome(Optional.of(result), failure, question.members(), Optional.empty(), List.of(), 0.25));
    }
}
