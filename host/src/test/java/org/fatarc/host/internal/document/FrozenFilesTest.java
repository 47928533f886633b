package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.host.internal.document.EveryKind.id;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fatarc.api.InputFile;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.Value;
import org.junit.jupiter.api.Test;

/** The files that every later release must open. None is ever written again: a new kind gets a new file. */
class FrozenFilesTest {
    private static final String VALUES_AND_MARKS = "version-1-values-and-marks.fatarc";
    private static final List<String> FILES =
            List.of("version-1.fatarc", "version-1-parts-and-regions.fatarc", VALUES_AND_MARKS);

    static DocumentState open(String name) throws IOException {
        try (InputStream in = FrozenFilesTest.class.getResourceAsStream(name)) {
            return DocumentFile.read(InputFile.of(name, in.readAllBytes()));
        }
    }

    private static <T> Stream<T> all(List<Result> results, Function<Result, List<T>> part) {
        return results.stream().map(part).flatMap(List::stream);
    }

    private static Stream<Value> withInner(Value value) {
        Stream<Value> inner = value instanceof Value.Items list
                ? list.items().stream()
                : value instanceof Value.Members object ? object.members().values().stream() : Stream.empty();
        return Stream.concat(Stream.of(value), inner.flatMap(FrozenFilesTest::withInner));
    }

    @Test
    void togetherTheyHoldEveryKind() throws IOException {
        List<Content> contents = new ArrayList<>();
        List<Result> results = new ArrayList<>();
        for (String file : FILES) {
            DocumentState state = open(file);
            for (Item item : state.items()) {
                contents.add(item.content());
                state.outcome(item.id()).result().ifPresent(results::add);
            }
        }
        assertThat(contents).noneMatch(Content.Unknown.class::isInstance);
        assertThat(Content.Geometry.class.getPermittedSubclasses())
                .allMatch(kind -> contents.stream().anyMatch(kind::isInstance));
        assertThat(contents.stream().filter(Primitive.class::isInstance).map(each -> ((Primitive) each).kind()))
                .contains(Primitive.Kind.values());
        assertThat(contents.stream()
                        .filter(Content.Imported.class::isInstance)
                        .map(each -> ShapeCodec.formOf(((Content.Imported) each).original())))
                .contains("nurbs-surface", "nurbs-curve", "face", "mesh", "equation", "planar-set", "plugin");
        assertThat(all(results, Result::curves).map(ArcCurve::kind)).contains(ArcCurve.Kind.values());
        assertThat(all(results, Result::points).map(FatPoint::kind)).contains(FatPoint.Kind.values());
        assertThat(all(results, Result::unresolved).map(Unresolved::reason)).contains(Unresolved.Reason.values());
        assertThat(all(results, result -> List.copyOf(result.values().values()))
                        .flatMap(FrozenFilesTest::withInner)
                        .<Class<?>>map(Value::getClass))
                .contains(Value.class.getPermittedSubclasses());
    }

    @Test
    void aResultKeepsEveryOptionalPart() throws IOException {
        DocumentState state = open(VALUES_AND_MARKS);
        Result result = state.outcome(id(5)).result().orElseThrow();
        assertThat(result).isEqualTo(RemainingKinds.RESULT);
        assertThat(result.overlaps().get(0).hatching()).isEqualTo(RemainingKinds.HATCHING);
        assertThat(state.isStale(id(5))).isFalse();
    }

    @Test
    void aFileKeepsItsFormulasColoursAndWhatWasSkipped() throws IOException {
        DocumentState state = open(VALUES_AND_MARKS);
        assertThat(List.of(id(3), id(4)))
                .map(id -> ((Content.Imported) state.item(id).content()).original())
                .isEqualTo(RemainingKinds.SHAPES.subList(1, 3));
        assertThat(((Content.Group) state.item(id(1)).content()).skipped()).containsExactly(RemainingKinds.SKIPPED);
        assertThat(state.item(id(2)).content())
                .isEqualTo(new Content.Imported(id(1), 1, RemainingKinds.SHAPES.get(0), true));
    }

    @Test
    void aResultOfAResultKeepsItsFailureAndItsEarlierAnswer() throws IOException {
        assertThat(open(VALUES_AND_MARKS).outcome(id(6)))
                .isEqualTo(RemainingKinds.state().outcome(id(6)))
                .matches(outcome ->
                        outcome.failure().isPresent() && outcome.result().isPresent());
    }
}
