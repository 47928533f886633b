package org.fatarc.host.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.api.Model;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.cli.Cli;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Placement;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.Parameter;
import org.junit.jupiter.api.Test;

/** How a selection becomes an operation's inputs, or an exporter's scene. */
class SelectionsTest {
    private static final Parameter.Input ANY = new Parameter.Input("a", "", Shape.class);
    private static final Parameter.Input MESH = new Parameter.Input("m", "", Mesh.class);
    private static final Mesh TRIANGLE = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});

    private final Document document = new Document(withMeet(), Runnable::run);
    private final ItemId sphere = add(Primitive.Kind.SPHERE);
    private final ItemId plane = add(Primitive.Kind.PLANE);
    private final ItemId cone = add(Primitive.Kind.CONE);
    private final ItemId meshes = document.addFile(
            Path.of("two.obj"), Model.builder().add(TRIANGLE).add(TRIANGLE).build());

    public static final class Meet implements Operation<Meet.Both> {
        public record Both(
                @Param(help = "") Selection<NurbsSurface> a,
                @Param(help = "") Selection<NurbsSurface> b) {}

        @Override
        public String name() {
            return "meet";
        }

        @Override
        public String help() {
            return "";
        }

        @Override
        public Class<Both> parameters() {
            return Both.class;
        }

        @Override
        public Result run(Both both, Job job) {
            return Intersections.of(both.a().shapes(), both.b().shapes(), job);
        }
    }

    private static Extensions withMeet() {
        Extensions extensions = new Extensions(Cli.OWN_NAMES);
        extensions.add(new Meet());
        return extensions;
    }

    private ItemId add(Primitive.Kind kind) {
        return document.addPrimitive(kind.ofSize(1), Placement.NONE.withScale(kind == Primitive.Kind.PLANE ? 2 : 1));
    }

    private Optional<List<List<ItemId>>> deal(List<ItemId> selection, Parameter.Input... inputs) {
        return Inputs.deal(document.state(), selection, List.of(inputs));
    }

    private ItemId meet(ItemId a, ItemId b) throws InterruptedException {
        ItemId result = document.addResult(new Recipe("meet", List.of(List.of(a), List.of(b)), Map.of()));
        document.awaitIdle();
        return result;
    }

    @Test
    void inputsAreTakenInTheOrderOfSelectingAndTheLastTakesTheRest() {
        assertThat(deal(List.of(plane, sphere), ANY, ANY)).contains(List.of(List.of(plane), List.of(sphere)));
        assertThat(deal(List.of(plane, sphere), ANY)).contains(List.of(List.of(plane, sphere)));
        List<List<ItemId>> three = deal(List.of(cone, plane, sphere), ANY, ANY).orElseThrow();
        assertThat(three).containsExactly(List.of(cone), List.of(plane, sphere));
        assertThat(Inputs.isGuess(three)).isTrue();
    }

    @Test
    void kindsSettleTheOrderAndALoneFileStandsForItsObjects() {
        assertThat(deal(List.of(sphere, meshes), MESH, ANY)).contains(List.of(List.of(meshes), List.of(sphere)));
        assertThat(deal(List.of(meshes), ANY, ANY))
                .contains(document.state().members(meshes).stream()
                        .map(item -> List.of(item.id()))
                        .toList());
    }

    @Test
    void tooFewShapesTheWrongKindOrAResultWillNotDo() throws InterruptedException {
        assertThat(deal(List.of(), ANY)).isEmpty();
        assertThat(deal(List.of(sphere), ANY, ANY)).isEmpty();
        assertThat(deal(List.of(sphere), MESH)).isEmpty();
        assertThat(deal(List.of(sphere, meet(sphere, plane)), ANY)).isEmpty();
    }

    @Test
    void severalResultsAreExportedAsOneWhoseFootprintsNameTheRightInputs() throws InterruptedException {
        List<ItemId> ids = List.of(meshes, meet(sphere, plane), meet(cone, plane), sphere);
        Scene scene = Scenes.of(document.state(), ids);
        assertThat(scene.inputs())
                .extracting(Selection::name)
                .containsExactly("Sphere", "Plane", "Cone", "Plane", "two.obj");
        assertThat(scene.result().orElseThrow().curves())
                .hasSize(2)
                .flatExtracting(ArcCurve::arcs)
                .allSatisfy(arc -> assertThat(arc.footprints()).hasSize(2).allSatisfy(on -> {
                    NurbsSurface surface = (NurbsSurface)
                            scene.inputs().get(on.input()).shapes().get(on.object());
                    assertThat(surface.pointAt(on.mid().x(), on.mid().y()).distanceTo(arc.mid()))
                            .isLessThan(1e-4);
                }));
    }

    @Test
    void aFailedResultIsNotExported() throws InterruptedException {
        ItemId result = meet(sphere, plane);
        document.apply("Change", Edit.changeRecipe(result, recipe -> recipe.withOption(Recipe.TOLERANCE, "1e-300")));
        document.awaitIdle();
        assertThatThrownBy(() -> Scenes.of(document.state(), List.of(result))).hasMessageContaining("up to date");
    }
}
