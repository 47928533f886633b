package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fatarc.core.Point;
import org.junit.jupiter.api.Test;

class RecomputingTest extends DocumentFixture {
    private final ItemId plane = add(Primitive.Kind.PLANE);

    private ItemId computed(ItemId... input) throws InterruptedException {
        ItemId result = addCorners(input);
        document.awaitIdle();
        return result;
    }

    @Test
    void anIntersectionFollowsItsSurfaces() throws InterruptedException {
        ItemId sphere =
                document.addPrimitive(Primitive.Kind.SPHERE.ofSize(0.5), Placement.NONE.withMove(Point.of(0, 0, 0.3)));
        ItemId circle =
                document.addResult(new Recipe("meet", List.of(List.of(plane), List.of(sphere)), Map.of("tol", "1e-8")));
        document.awaitIdle();
        assertThat(shown(circle).tolerance()).isEqualTo(1e-8);
        assertThat(shown(circle).curves().get(0).length()).isCloseTo(2 * Math.PI * 0.4, within(1e-6));
        assertThat(shown(circle).curves().get(0).arcs().get(0).footprints())
                .map(document.state().outcome(circle)::itemOf)
                .containsExactly(Optional.of(plane), Optional.of(sphere));
        document.apply("Shrink", Edit.resize(sphere, "radius", 0.2));
        document.awaitIdle();
        assertThat(document.state()
                        .operands()
                        .scene(circle)
                        .result()
                        .orElseThrow()
                        .curves())
                .isEmpty();
    }

    @Test
    void undoAndRedoBringBackTheMatchingResultWithoutARun() throws InterruptedException {
        ItemId result = computed(plane);
        document.apply("Move", moveTo(plane, 5));
        document.awaitIdle();
        document.apply("Rename", Edit.rename(plane, "floor"));
        document.undo();
        document.undo();
        assertThat(shownX(result)).isEqualTo(-1);
        assertThat(document.undoName()).contains("Corners");
        document.redo();
        assertThat(shownX(result)).isEqualTo(4);
        document.awaitIdle();
        assertThat(corners.runs).hasValue(2);
    }

    @Test
    void anAnswerReachesEarlierStepsThatAskedForIt() throws InterruptedException {
        corners.held = true;
        ItemId result = addCorners(plane);
        document.apply("Rename", Edit.rename(result, "mine"));
        corners.mayFinish.release();
        document.awaitIdle();
        document.undo();
        assertThat(document.state().isStale(result)).isFalse();
        assertThat(corners.runs).hasValue(1);
    }

    @Test
    void aNewChangeSupersedesARunAndUndoComputesWhatWasSkipped() throws InterruptedException {
        ItemId result = computed(plane);
        corners.held = true;
        document.apply("Move", moveTo(plane, 5));
        corners.started.acquire();
        document.apply("Move", moveTo(plane, 9));
        corners.started.acquire();
        assertThat(shownX(result)).isEqualTo(-1);
        assertThatThrownBy(() -> document.state().operands().scene(result)).hasMessageContaining("up to date");
        corners.mayFinish.release(2);
        document.awaitIdle();
        assertThat(shownX(result)).isEqualTo(8);
        document.undo();
        document.awaitIdle();
        assertThat(shownX(result)).isEqualTo(4);
    }

    @Test
    void aDragShowsEachRunThatFinishesAndThenSkipsToTheNewest() throws InterruptedException {
        ItemId result = computed(plane);
        corners.held = true;
        Document.Drag drag = document.beginDrag("Move");
        drag.update(moveTo(plane, 2));
        corners.started.acquire();
        IntStream.rangeClosed(3, 9).forEach(step -> drag.update(moveTo(plane, step)));
        corners.mayFinish.release();
        corners.started.acquire();
        assertThat(shownX(result)).isEqualTo(1);
        assertThat(document.state().isStale(result)).isTrue();
        drag.commit();
        corners.mayFinish.release();
        document.awaitIdle();
        assertThat(shownX(result)).isEqualTo(8);
        assertThat(corners.runs).hasValue(3);
    }

    @Test
    void anAbandonedDragPutsTheResultBack() throws InterruptedException {
        ItemId result = computed(plane);
        DocumentState start = document.state();
        Document.Drag drag = document.beginDrag("Move");
        drag.update(moveTo(plane, 2));
        document.awaitIdle();
        assertThat(shownX(result)).isEqualTo(1);
        corners.held = true;
        drag.update(moveTo(plane, 3));
        drag.abandon();
        document.awaitIdle();
        assertThat(document.state()).isSameAs(start);
    }

    @Test
    void cancellingKeepsWhatIsKnownUntilItIsComputedAgain() throws InterruptedException {
        corners.held = true;
        ItemId result = addCorners(plane);
        ItemId next = addCorners(plane);
        corners.started.acquire();
        assertThat(document.activity()).contains(new Document.Activity(result, 0.5));
        assertThat(document.isPending(next)).isTrue();
        document.cancel();
        document.awaitIdle();
        assertThat(document.state().outcome(result).wasCancelled()).isTrue();
        assertThat(document.state().isStale(next)).isTrue();
        corners.mayFinish.release();
        document.recompute(result);
        document.awaitIdle();
        document.undo();
        assertThat(shown(result).isComplete()).isTrue();
    }

    @Test
    void aCancelledRerunDoesNotReplaceAWholeAnswer() throws InterruptedException {
        ItemId result = computed(plane);
        corners.held = true;
        document.recompute(result);
        document.cancel();
        document.awaitIdle();
        assertThat(shownX(result)).isEqualTo(-1);
    }

    @Test
    void aFailureIsMarkedAndLosesNothing() throws InterruptedException {
        ItemId result = computed(plane);
        document.apply("Edit", Edit.changeRecipe(result, recipe -> recipe.withOption("crash", "true")));
        document.awaitIdle();
        assertThat(document.state().outcome(result).failure().orElseThrow()).contains("'corners'", "Missing");
        assertThat(shownX(result)).isEqualTo(-1);
        document.apply(
                "Edit",
                Edit.changeRecipe(
                        result, recipe -> recipe.withOption("crash", "").withOption("tol", "0.25")));
        document.awaitIdle();
        assertThat(document.state().outcome(result).failure()).isEmpty();
        assertThat(shown(result).tolerance()).isEqualTo(0.25);
    }

    @Test
    void aBadRecipeIsRefusedByName() {
        Recipe good = new Recipe("corners", List.of(List.of(plane)), Map.of());
        List<ItemId> mesh = List.of(addFile(TRIANGLE));
        assertThatThrownBy(() -> document.addResult(good.withOption("cells", "-1")))
                .hasMessage("cells: must be at least 0, not -1");
        assertThatThrownBy(() -> document.addResult(good.withOption("tol", "fine")))
                .hasMessage("tol: expected a number, not 'fine'");
        assertThatThrownBy(() -> document.addResult(good.withOption("speed", "1")))
                .hasMessage("corners has no option speed");
        assertThatThrownBy(() -> document.addResult(new Recipe("meet", List.of(mesh), Map.of())))
                .hasMessage("meet takes 2 inputs, not 1");
        assertThatThrownBy(() -> document.addResult(new Recipe("meet", List.of(mesh, mesh), Map.of())))
                .hasMessage("object 1 is a mesh, where a nurbs-surface is needed");
        assertThat(document.undoName()).contains("Import part.obj");
    }

    @Test
    void aResultGoesOnWithPartOfAnInputAndGoesWithTheLastOfIt() throws InterruptedException {
        ItemId group = addFile(TRIANGLE, TRIANGLE);
        ItemId result = computed(group);
        document.apply("Remove", Edit.remove(List.of(member(group, 0))));
        document.awaitIdle();
        assertThat(shown(result).points()).hasSize(1);
        document.apply("Remove", Edit.remove(List.of(member(group, 0))));
        assertThat(names()).containsExactly("Plane");
        document.undo();
        document.undo();
        assertThat(shown(result).points()).hasSize(2);
    }

    @Test
    void cellsAreRecordedOnRequestAndCapped() throws InterruptedException {
        ItemId result = document.addResult(new Recipe("corners", List.of(List.of(plane)), Map.of("cells", "60000")));
        document.awaitIdle();
        assertThat(document.state().outcome(result).cells()).isEmpty();
        document.apply("Cells", Edit.changeRecipe(result, recipe -> recipe.withRecordCells(true)));
        document.awaitIdle();
        assertThat(document.state().outcome(result).cells().orElseThrow()).hasSize(Outcome.MAX_CELLS);
    }

    @Test
    void afterAnyStormOfChangesEveryResultMatchesItsInput() throws InterruptedException {
        Random random = new Random(7);
        for (int round = 0; round < 100; round++) {
            Document.Drag drag = document.beginDrag("Drag");
            for (int step = 0; step < 20; step++) {
                ItemId target = document.state()
                        .items()
                        .get(random.nextInt(document.state().items().size()))
                        .id();
                Edit move = moveTo(plane, random.nextInt(4));
                switch (random.nextInt(10)) {
                    case 0 -> addCorners(plane);
                    case 1 -> document.apply("Remove", Edit.remove(target.equals(plane) ? List.of() : List.of(target)));
                    case 2 -> document.apply("Move", move);
                    case 3 -> document.redo();
                    case 4 -> undoAllButThePlane();
                    case 5 -> drag = document.beginDrag("Drag");
                    case 6 -> drag.abandon();
                    default -> drag.update(move);
                }
            }
            document.awaitIdle();
            for (Item item : document.state().items().subList(1, names().size())) {
                assertThat(document.state().isStale(item.id())).isFalse();
                assertThat(shownX(item.id()))
                        .isEqualTo(shape(plane).hull().min().x());
            }
        }
        assertThat(corners.runs.get()).isGreaterThan(100);
    }

    private void undoAllButThePlane() {
        if (!document.undoName().equals(Optional.of("Add Plane"))) {
            document.undo();
        }
    }
}
