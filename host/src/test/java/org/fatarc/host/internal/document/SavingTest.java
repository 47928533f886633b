package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.api.Unit;
import org.fatarc.core.Box;
import org.fatarc.core.Mesh;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class SavingTest extends DocumentFixture {
    private final Records records = new Records(Records.version1());

    private static ItemId id(int value) {
        return new ItemId(value);
    }

    private DocumentState open(byte[] content) throws IOException {
        document.open(Files.write(folder.resolve("in.fatarc"), content));
        return document.state();
    }

    private byte[] saved() throws IOException {
        document.save(folder.resolve("out.fatarc"));
        return Files.readAllBytes(folder.resolve("out.fatarc"));
    }

    @Test
    void theHatchingOfAnOverlapIsSaved() throws Exception {
        ItemId plane = add(Primitive.Kind.PLANE);
        ItemId copy = add(Primitive.Kind.PLANE);
        ItemId common = document.addResult(new Recipe("meet", List.of(List.of(plane), List.of(copy)), Map.of()));
        document.awaitIdle();
        var hatching = shown(common).overlaps().get(0).hatching();
        open(saved());
        assertThat(shown(common).overlaps().get(0).hatching())
                .isNotEmpty()
                .isNotSameAs(hatching)
                .isEqualTo(hatching);
    }

    @Test
    void aVersion1FileOpensAndRunsNothing() throws Exception {
        DocumentState state = open(Records.version1());
        document.awaitIdle();
        assertThat(names())
                .containsExactly(
                        "part.obj",
                        EveryKind.ODD_NAME,
                        "object 2",
                        "object 3",
                        "Plane",
                        "Sphere",
                        "Cylinder",
                        "Cone",
                        "Torus",
                        "Corners",
                        "Corners 2",
                        "Corners 3");
        assertThat(state.members(id(1)))
                .extracting(Item::content)
                .containsExactly(
                        new Content.Imported(id(1), 1, EveryKind.CURVE),
                        new Content.Imported(id(1), 2, EveryKind.SURFACE),
                        new Content.Imported(id(1), 3, TRIANGLE));
        assertThat(state.unit()).contains(Unit.INCH);
        assertThat(state.item(id(3)).style()).isEqualTo(EveryKind.STYLE);
        assertThat(state.item(id(9)).placement()).isEqualTo(EveryKind.PLACEMENT);
        assertThat(((Primitive) state.item(id(9)).content()).sizes()).containsExactly(0.3, 0.075);
        assertThat(((Recipe) state.item(id(10)).content()).options()).containsEntry("tol", " 1.0E-7");
        assertThat(state.operands().scene(id(10)).result()).contains(EveryKind.RESULT);
        assertThat(state.outcome(id(11)).failure()).contains("it went wrong");
        assertThat(state.isStale(id(12))).isTrue();
        assertThat(document.isModified()).isFalse();
        assertThat(document.undoName()).isEmpty();
        assertThat(corners.runs).hasValue(0);
    }

    @Test
    void everythingComesBackToTheBit() throws IOException {
        DocumentState before = EveryKind.state();
        document.reset(before, Optional.empty(), true);
        byte[] file = saved();
        DocumentState after = open(file);
        assertThat(after.items()).isEqualTo(before.items());
        for (Item item : before.items()) {
            assertThat(after.outcome(item.id())).isEqualTo(before.outcome(item.id()));
            assertThat(after.isStale(item.id())).isEqualTo(before.isStale(item.id()));
            assertThat(after.placed(item.id()).map(PlacedShape::shape))
                    .isEqualTo(before.placed(item.id()).map(PlacedShape::shape));
        }
        assertThat(saved()).isEqualTo(file);
    }

    @Test
    void aLargeMeshTakesNoMoreThanItsNumbers() throws IOException {
        Random random = new Random(3);
        Mesh mesh = Mesh.of(
                random.doubles(1_500_000).toArray(),
                random.ints(3_000_000, 0, 500_000).toArray());
        ItemId id = member(addFile(mesh), 0);
        byte[] file = saved();
        assertThat(file.length).isLessThan(24_002_000);
        open(file);
        assertThat(shape(id)).isEqualTo(mesh);
    }

    @Test
    void anOpenedResultFollowsItsInputs() throws Exception {
        open(Records.version1());
        document.apply("Move", moveTo(id(6), 5));
        document.awaitIdle();
        assertThat(shown(id(10)).points()).hasSize(4);
    }

    @Test
    void aResultWithoutItsPluginIsKept() throws Exception {
        byte[] file = records.replace(10, "\"corners\"", "\"elsewhere\"").bytes();
        open(file);
        assertThat(new Records(saved()).texts.get(10)).isEqualTo(records.texts.get(10));
        document.apply("Move", moveTo(id(6), 5));
        document.awaitIdle();
        assertThat(document.state().outcome(id(10)).failure())
                .contains("no installed plugin has the operation 'elsewhere'. Install or enable its plugin");
        assertThat(open(saved()).outcome(id(10)).result()).contains(EveryKind.RESULT);
    }

    @Test
    void whatIsNotUnderstoodIsSavedUnchanged() throws IOException {
        records.replace(4, "\"mesh\"", "\"trimmed-face\"")
                .replace(5, "\"kind\":\"primitive\"", "\"kind\" : \"sketch\", \"lines\": [1.50, null]")
                .replace(7, "\"sizes\"", "\"capped\":true,\"sizes\"")
                .replace(8, "\"cone\"", "\"helix\"")
                .dataOf(10)
                .put(16, (byte) 'x');
        assertThat(open(records.bytes()).items())
                .filteredOn(item -> item.content() instanceof Content.Unknown)
                .extracting(item -> item.id().value())
                .containsExactly(4, 5, 7, 8, 10);
        document.apply("Hide", Edit.restyle(List.of(id(5), id(9)), style -> style.withVisible(false)));
        Records again = new Records(saved());
        for (int record : List.of(4, 5, 7, 8, 10)) {
            assertThat(again.texts.get(record)).isEqualTo(records.texts.get(record));
            assertThat(again.data.get(record)).isEqualTo(records.data.get(record));
        }
        assertThat(again.texts.get(0)).contains("\"unread\":[4,5,7,8,10]");
    }

    @Test
    void anUnknownItemIsNeverLeftOutOfAnInputNorLeftDangling() throws IOException {
        open(records.replace(4, "\"mesh\"", "\"trimmed-face\"")
                .replace(12, "\"stale\"", "\"new\":1,\"stale\"")
                .bytes());
        assertThatThrownBy(() -> addCorners(id(1))).hasMessage("object 3 needs a later release of Fatarc");
        assertThat(document.state().removedWith(List.of(id(1))))
                .extracting(ItemId::value)
                .containsExactlyInAnyOrder(1, 2, 3, 4, 12);
        assertThat(Edit.remove(List.of(id(4))).applyTo(document.state()).isStale(id(10)))
                .isTrue();
    }

    @Test
    void theMembersOfAnUnknownGroupAreUnknown() throws IOException {
        DocumentState state = open(
                records.replace(1, "\"source\"", "\"mirror\":true,\"source\"").bytes());
        assertThat(state.members(id(1))).hasSize(3).allMatch(item -> item.content() instanceof Content.Unknown);
    }

    @Test
    void aResultThatAnEarlierReleaseCouldNotReadIsStale() throws IOException {
        assertThat(open(records.replace(0, "\"unread\":[]", "\"unread\":[10]").bytes())
                        .isStale(id(10)))
                .isTrue();
    }

    @Test
    void aFailedSaveLeavesTheOldFile() throws IOException {
        add(Primitive.Kind.CONE);
        byte[] old = saved();
        Shape foreign = () -> new Box(x(0), x(1));
        addFile(foreign);
        assertThatThrownBy(this::saved).hasMessageContainingAll("out.fatarc", "cannot store");
        assertThat(folder.resolve("out.fatarc")).hasBinaryContent(old);
        assertThat(folder.toFile().list()).containsExactly("out.fatarc");
        assertThat(document.isModified()).isTrue();
    }

    @Test
    void theImporterGivesThePlacedShapes() throws IOException {
        byte[] file = records.replace(8, "\"cone\"", "\"helix\"").bytes();
        open(file);
        Model model = new DocumentImporter().read(InputFile.of("a.fatarc", file));
        assertThat(model.objects()).hasSize(7);
        assertThat(model.objects().get(6).shape()).isEqualTo(shape(id(9)));
        assertThat(model.unit()).contains(Unit.INCH);
        assertThat(model.notes()).singleElement().asString().contains("Cone");
    }
}
