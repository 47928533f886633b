package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.Box;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Shape;
import org.junit.jupiter.api.Test;

class EditingTest extends DocumentFixture {
    @Test
    void everyChangeIsOneNamedStep() {
        ItemId sphere = add(Primitive.Kind.SPHERE);
        add(Primitive.Kind.SPHERE);
        document.apply("Rename", Edit.rename(sphere, "ball"));
        assertThat(names()).containsExactly("ball", "Sphere 2");
        document.undo();
        assertThat(names()).containsExactly("Sphere", "Sphere 2");
        assertThat(document.undoName()).contains("Add Sphere");
        assertThat(document.redoName()).contains("Rename");
        document.redo();
        assertThat(document.state().item(sphere).name()).isEqualTo("ball");
        document.undo();
        add(Primitive.Kind.CONE);
        assertThat(document.redoName()).isEmpty();
    }

    @Test
    void aRefusedOrEmptyChangeMakesNoStep() {
        ItemId torus = add(Primitive.Kind.TORUS);
        DocumentState before = document.state();
        document.apply("Same", Edit.rename(torus, "Torus").then(Edit.resize(torus, "major-radius", 1)));
        assertThatThrownBy(() -> document.apply("Bad", Edit.resize(torus, "minor-radius", -1)))
                .hasMessage("the minor radius must be above zero, not -1.0");
        assertThatThrownBy(() -> document.apply("Bad", Edit.rename(torus, " "))).hasMessageContaining("empty");
        assertThatThrownBy(() -> document.apply("Far", moveTo(torus, 1e200)))
                .hasMessage("Torus would lie beyond the limit of 1e100");
        assertThat(document.state()).isSameAs(before);
        assertThat(document.undoName()).contains("Add Torus");
    }

    @Test
    void itIsModifiedExceptAtTheSavedState() {
        assertThat(document.isModified()).isFalse();
        ItemId plane = add(Primitive.Kind.PLANE);
        assertThat(document.isModified()).isTrue();
        document.save(folder.resolve("a.fatarc"));
        assertThat(document.isModified()).isFalse();
        document.apply("Move", moveTo(plane, 1));
        assertThat(document.isModified()).isTrue();
        document.undo();
        assertThat(document.isModified()).isFalse();
        document.undo();
        assertThat(document.isModified()).isTrue();
    }

    @Test
    void aDragIsOneStepOrNone() {
        ItemId plane = add(Primitive.Kind.PLANE);
        DocumentState start = document.state();
        Document.Drag abandoned = document.beginDrag("Move");
        abandoned.update(moveTo(plane, 7));
        abandoned.abandon();
        abandoned.update(moveTo(plane, 8));
        assertThat(document.state()).isSameAs(start);

        Document.Drag drag = document.beginDrag("Move");
        IntStream.rangeClosed(1, 5).forEach(step -> drag.update(Edit.move(List.of(plane), x(step))));
        drag.commit();
        assertThat(shape(plane).hull().min().x()).isEqualTo(4);
        assertThat(document.undoName()).contains("Move");
        document.undo();
        assertThat(document.state()).isSameAs(start);
    }

    @Test
    void anotherChangeCommitsADrag() {
        ItemId plane = add(Primitive.Kind.PLANE);
        document.beginDrag("Move").update(moveTo(plane, 3));
        add(Primitive.Kind.CONE);
        document.undo();
        assertThat(document.undoName()).contains("Move");
        assertThat(shape(plane).hull().min().x()).isEqualTo(2);
    }

    @Test
    void placingNeverAccumulatesRounding() {
        ItemId mesh = member(addFile(TRIANGLE), 0);
        Placement home = document.state().item(mesh).placement();
        Random random = new Random(1);
        for (int i = 0; i < 50; i++) {
            document.apply(
                    "Place",
                    Edit.place(
                            mesh,
                            at -> at.withMove(x(1e9 * random.nextDouble()))
                                    .withTurn(x(360 * random.nextDouble()))
                                    .withScale(0.1 + random.nextDouble())));
        }
        document.apply("Back", Edit.place(mesh, at -> home));
        assertThat(shape(mesh)).isSameAs(TRIANGLE);
    }

    @Test
    void aGroupTurnsAboutItsMiddleAndItsMembersMoveInModelSpace() {
        ItemId group = addFile(TRIANGLE);
        ItemId mesh = member(group, 0);
        document.apply(
                "Turn", Edit.place(group, at -> at.withTurn(Point.of(0, 0, 90)).withScale(2)));
        assertThat(((Mesh) shape(mesh)).vertex(0)).isEqualTo(Point.of(3, -1, 0));
        document.apply("Move", Edit.move(List.of(mesh), x(10)));
        assertThat(((Mesh) shape(mesh)).vertex(0)).isEqualTo(Point.of(13, -1, 0));
        document.apply("Move both", Edit.move(List.of(mesh, group), x(10)));
        assertThat(((Mesh) shape(mesh)).vertex(0)).isEqualTo(Point.of(23, -1, 0));
    }

    @Test
    void untouchedShapesStayTheSameObjects() {
        ItemId sphere = add(Primitive.Kind.SPHERE);
        document.apply("Move", moveTo(sphere, 1));
        Shape before = shape(sphere);
        document.apply("Colour", Edit.restyle(List.of(sphere), style -> style.withColour(0xFF123456)));
        add(Primitive.Kind.CONE);
        assertThat(shape(sphere)).isSameAs(before);
        assertThat(document.state().item(sphere).style().colour()).isEqualTo(0x123456);
    }

    @Test
    void filesKeepTheirNumbersAndShareTheFirstUnit() {
        document.addFile(
                Path.of("a.obj"),
                Model.builder().add(TRIANGLE).unit(Unit.MILLIMETRE).build());
        ItemId inches = document.addFile(
                Path.of("b.obj"),
                Model.builder()
                        .add(TRIANGLE)
                        .add("lid", TRIANGLE)
                        .unit(Unit.INCH)
                        .build());
        document.apply("Remove", Edit.remove(List.of(member(inches, 0))));
        Selection<Mesh> selection = document.state().operands().selection(List.of(inches), Mesh.class);
        assertThat(selection.unit()).contains(Unit.MILLIMETRE);
        assertThat(selection.objects()).extracting(ModelObject::number).containsExactly(2);
        assertThat(selection.shapes().get(0).hull().max().x()).isEqualTo(50.8);
        assertThat(document.state().item(inches).content())
                .isEqualTo(new Content.Group("b.obj", Optional.of(Unit.INCH)));
        assertThat(document.state().areAll(List.of(inches), Mesh.class)).isTrue();
        assertThat(document.state().areAll(List.of(inches), NurbsSurface.class)).isFalse();
    }

    @Test
    void primitivesHaveTheirSizes() {
        assertHalfExtent(Primitive.Kind.PLANE, List.of(4.0, 6.0), 2, 3, 0);
        assertHalfExtent(Primitive.Kind.SPHERE, List.of(2.0), 2, 2, 2);
        assertHalfExtent(Primitive.Kind.CYLINDER, List.of(2.0, 6.0), 2, 2, 3);
        assertHalfExtent(Primitive.Kind.CONE, List.of(0.0, 2.0, 6.0), 2, 2, 3);
        assertHalfExtent(Primitive.Kind.TORUS, List.of(3.0, 1.0), 4, 4, 1);
    }

    private static void assertHalfExtent(Primitive.Kind kind, List<Double> sizes, double x, double y, double z) {
        Box hull = Primitive.of(kind, sizes).original().hull();
        assertThat(hull.max().toArray()).containsExactly(new double[] {x, y, z}, within(1e-12));
        assertThat(hull.min().toArray()).containsExactly(new double[] {-x, -y, -z}, within(1e-12));
    }

    @Test
    void listenersAreCalledThroughTheExecutor() {
        List<Runnable> queue = new ArrayList<>();
        AtomicInteger calls = new AtomicInteger();
        Document queued = new Document(extensions, queue::add);
        queued.addListener(calls::incrementAndGet);
        queued.addPrimitive(Primitive.Kind.PLANE.ofSize(1), Placement.NONE);
        assertThat(calls).hasValue(0);
        queue.forEach(Runnable::run);
        assertThat(calls).hasValue(1);
    }
}
