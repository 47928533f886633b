package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Box;
import org.fatarc.core.Job;
import org.fatarc.core.Mark;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A result that makes shapes, and another that takes them. */
class MadeShapesTest extends DocumentFixture {
    record OwnKind(Box hull) implements Shape {}

    public static final class Copy implements Operation<Copy.Parameters> {
        public record Parameters(
                @Param(help = "Shapes") Selection<Shape> shapes,
                @Param(help = "Whether to make none") boolean none,
                @Param(help = "Whether to make an own kind") boolean own) {}

        @Override
        public String name() {
            return "copy";
        }

        @Override
        public String help() {
            return "Copies.";
        }

        @Override
        public Class<Parameters> parameters() {
            return Parameters.class;
        }

        @Override
        public Result run(Parameters in, Job job) {
            Shape first = in.shapes().shapes().get(0);
            List<Value> values = List.of(
                    Value.of(-0.0),
                    Value.of(-5_000_000_000L),
                    Value.of(3_000_000_000L),
                    Value.of(true),
                    Value.of(false),
                    Value.of("é"),
                    Value.none());
            return Result.of(1, List.of(), List.of(), List.of())
                    .withValue("all", Value.object(Map.of("kinds", Value.list(values))))
                    .withShapes(
                            in.none() ? List.of() : List.<Shape>of(in.own() ? new OwnKind(first.hull()) : first, first))
                    .withMarks(List.of(Mark.of(x(1), "kink", "by 3°")))
                    .withNotes(List.of("A note."));
        }
    }

    private ItemId plane;
    private ItemId copy;
    private ItemId second;

    @BeforeEach
    void chain() throws InterruptedException {
        extensions.add(new Copy());
        plane = add(Primitive.Kind.PLANE);
        copy = document.addResult(new Recipe("copy", List.of(List.of(plane)), Map.of()));
        document.awaitIdle();
        second = addCorners(copy);
        document.awaitIdle();
    }

    private void turnOn(String flag) throws InterruptedException {
        document.apply("Change", Edit.changeRecipe(copy, recipe -> recipe.withOption(flag, "true")));
        document.awaitIdle();
    }

    private void reopen() {
        document.save(folder.resolve("chain.fatarc"));
        document.open(folder.resolve("chain.fatarc"));
    }

    @Test
    void aChangeRunsDownTheChainAndUndoNeedsNoRun() throws InterruptedException {
        assertThat(document.state().operands().canSupply(List.of(copy), NurbsSurface.class))
                .isTrue();
        assertThat(document.state().operands().canSupply(List.of(second), Shape.class))
                .isFalse();
        assertThat(shown(second).points()).hasSize(2);
        document.apply("Move", moveTo(plane, 5));
        document.awaitIdle();
        assertThat(shownX(second)).isEqualTo(4);
        assertThat(document.state().isStale(second)).isFalse();
        document.undo();
        document.awaitIdle();
        assertThat(shownX(second)).isEqualTo(-1);
        assertThat(corners.runs).hasValue(2);
        assertThat(document.state().removedWith(List.of(plane))).containsExactly(plane, copy, second);
    }

    @Test
    void anInputThatMakesNothingIsAFailureAndNotAnEmptyAnswer() throws InterruptedException {
        turnOn("none");
        assertThat(document.state().outcome(second).failure()).contains("Copy has made no shape");
    }

    @Test
    void everyPartComesBackFromAFile() {
        Result before = shown(copy);
        reopen();
        assertThat(shown(copy)).isEqualTo(before);
        assertThat(document.state().isStale(second)).isFalse();
    }

    @Test
    void aShapeThatCannotBeStoredIsMadeAgain() throws InterruptedException {
        turnOn("own");
        reopen();
        assertThat(document.state().isStale(copy)).isTrue();
        assertThat(document.state().isStale(second)).isTrue();
        document.recompute(copy);
        document.awaitIdle();
        assertThat(document.state().isStale(second)).isFalse();
    }
}
