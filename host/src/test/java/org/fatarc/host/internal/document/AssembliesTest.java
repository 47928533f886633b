package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Face;
import org.fatarc.core.FatArc;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;
import org.junit.jupiter.api.Test;

class AssembliesTest extends DocumentFixture {
    private static final Face FACE = Face.of(Primitives.parallelogram(x(0), x(1), Point.of(0, 1, 0)))
            .reversed()
            .withAccuracy(1e-5)
            .withBody(3);

    private final DocumentState state = Edit.addFile(
                    Path.of("cart.step"),
                    Model.builder()
                            .add("a", FACE, List.of("cart", "wheel"), OptionalInt.of(0x123456))
                            .add("b", FACE, List.of("cart", "axle"), OptionalInt.empty())
                            .add("c", FACE, List.of("cart", "wheel"), OptionalInt.empty())
                            .skip("1 blend")
                            .build())
            .applyTo(DocumentState.EMPTY);

    private ItemId id(String name) {
        return state.items().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow()
                .id();
    }

    @Test
    void aPartIsAnInputThatKeepsItsNumbersAndKnowsWhatWasSkipped() {
        Selection<Shape> wheel = state.operands().selection(List.of(id("wheel")), Shape.class);
        assertThat(wheel.objects()).extracting(ModelObject::number).containsExactly(1, 3);
        assertThat(state.operands()
                        .selection(List.of(id("cart.step")), Shape.class)
                        .objects())
                .extracting(ModelObject::name)
                .containsExactly("a", "b", "c");
        Recipe recipe = new Recipe("corners", List.of(List.of(id("wheel"))), Map.of());
        Result result =
                new Binding(recipe, extensions).work(state).apply(Job.builder().start());
        assertThat(result.unresolved()).containsExactly(Unresolved.of(FACE.hull(), Unresolved.Reason.UNDECIDABLE));
        assertThat(result.notes()).singleElement().asString().contains("1 blend");
    }

    @Test
    void aPartIsHiddenMovedAndRemovedWithAllInIt() {
        DocumentState hidden = Edit.restyle(List.of(id("wheel")), style -> style.withVisible(false))
                .applyTo(state);
        assertThat(List.of("a", "b", "c")).map(name -> hidden.isShown(id(name))).containsExactly(false, true, false);
        DocumentState moved = Edit.place(id("cart.step"), place -> new Placement(x(0), x(0), 2, x(0)))
                .then(Edit.move(List.of(id("cart"), id("a")), x(4)))
                .then(Edit.move(List.of(id("b")), x(1)))
                .applyTo(state);
        assertThat(List.of("a", "b"))
                .map(name -> moved.placed(id(name))
                        .orElseThrow()
                        .shape()
                        .hull()
                        .max()
                        .x())
                .containsExactly(6.0, 7.0);
        assertThat(Edit.remove(List.of(id("wheel"), id("b"))).applyTo(state).items())
                .isEmpty();
    }

    @Test
    void aFileKeepsFacesPathsColoursBridgesAndWhatWasSkipped() throws IOException {
        ArcCurve curve = ArcCurve.of(
                        ArcCurve.Kind.TRANSVERSAL,
                        List.of(FatArc.of(x(0), x(1), x(2), 1e-7, List.of()), FatArc.bridge(x(2), x(2.5))))
                .withLevel(2);
        Result result = Result.of(1e-6, List.of(curve), List.of(), List.of());
        Outcome outcome = new Outcome(
                Optional.of(result), Optional.empty(), List.of(List.of(id("b"))), Optional.empty(), List.of(), 1);
        Path file = folder.resolve("cart.fatarc");
        DocumentState saved = Edit.addResult(new Recipe("corners", List.of(List.of(id("b"))), Map.of()))
                .applyTo(state)
                .withAnswers(Map.of(state.nextId(), new Answer(Optional.empty(), outcome)));
        DocumentFile.write(saved, file);

        DocumentState read = DocumentFile.read(file);
        assertThat(read.items()).isEqualTo(saved.items());
        assertThat(read.outcome(state.nextId())
                        .result()
                        .orElseThrow()
                        .curves()
                        .get(0)
                        .gap())
                .isEqualTo(0.5);
        Model model = new DocumentImporter().read(InputFile.read(file));
        assertThat(model.skipped()).containsExactly("1 blend");
        assertThat(model.objects().get(0).path()).containsExactly("cart", "wheel");
        assertThat(model.objects().get(0).colour()).hasValue(0x123456);
        assertThat(model.objects().get(1).colour()).isEmpty();
    }
}
