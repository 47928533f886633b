package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fatarc.api.ShapeKind;
import org.fatarc.core.Box;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.fatarc.host.internal.extension.Kinds;
import org.fatarc.host.internal.files.Shapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ShapeKindsTest extends DocumentFixture {
    record Bend(List<Point> points) implements Shape {
        @Override
        public Box hull() {
            return points.stream().map(at -> new Box(at, at)).reduce(Box::union).orElseThrow();
        }
    }

    static final class Kind implements ShapeKind<Bend> {
        String name = "bend";
        boolean exact = true;
        boolean readable = true;

        @Override
        public String name() {
            return name;
        }

        @Override
        public Class<Bend> type() {
            return Bend.class;
        }

        @Override
        public List<NurbsCurve> parts(Bend bend) {
            List<Point> at = bend.points();
            return List.of(Primitives.segment(at.get(0), at.get(1)), Primitives.segment(at.get(1), at.get(2)));
        }

        @Override
        public boolean isExact(Bend bend) {
            return exact;
        }

        @Override
        public Bend transformed(Bend bend, Transform transform) {
            return new Bend(bend.points().stream().map(transform::apply).toList());
        }

        @Override
        public void write(Bend bend, DataOutput out) throws IOException {
            for (Point point : bend.points()) {
                for (double x : point.toArray()) {
                    out.writeDouble(x);
                }
            }
        }

        @Override
        public Bend read(DataInput in) throws IOException {
            if (!readable) {
                throw new IOException("too new");
            }
            return new Bend(List.of(point(in), point(in), point(in)));
        }

        private static Point point(DataInput in) throws IOException {
            return Point.of(in.readDouble(), in.readDouble(), in.readDouble());
        }
    }

    private static final Bend BEND = new Bend(List.of(Point.of(1, 0, 0), Point.of(0, 2, 0), Point.of(0, 0, 3)));
    private final Kind kind = new Kind();

    @BeforeEach
    void install() {
        extensions.add(kind, "bends");
    }

    private ItemId add(Shape shape) {
        ItemId id = document.state().nextId();
        document.apply("Add", Edit.addNamed("elbow", List.of(shape)));
        return id;
    }

    private Bend bend(ItemId id) {
        return document.state()
                .operands()
                .selection(List.of(id), Bend.class)
                .shapes()
                .get(0);
    }

    @Test
    void cannotPassForAShapeOfTheCore() {
        for (String name : List.of("nurbs-surface", "face", "planar-set", "compound")) {
            Kind impostor = new Kind();
            impostor.name = name;
            assertThatThrownBy(() -> extensions.add(impostor, "impostors"))
                    .hasMessageContaining("a shape kind called " + name);
        }
    }

    @Test
    void outlivesItsPlugin() throws Exception {
        ItemId id = add(BEND);
        Path file = folder.resolve("a.fatarc");
        document.save(file);
        extensions.remove("bends");
        document.open(file);
        document.save(folder.resolve("b.fatarc"));
        assertThat(folder.resolve("b.fatarc")).hasSameBinaryContentAs(file);
        assertThat(document.state().operands().canSupply(List.of(id), Bend.class))
                .isFalse();
        assertThat(document.state().operands().canSupply(List.of(id), NurbsCurve.class))
                .isTrue();
        document.apply("Move", moveTo(id, 5));
        install();
        assertThat(bend(id).points().get(1)).isEqualTo(Point.of(5, 2, 0));
    }

    @Test
    void anOperationCountsTheParts() throws Exception {
        ItemId id = add(BEND);
        ItemId result = addCorners(id);
        document.awaitIdle();
        assertThat(shown(result).points()).hasSize(2);
        assertThat(document.state().outcome(result).members()).containsExactly(List.of(member(id, 0), member(id, 0)));
        assertThat(document.state().operands().scene(result).inputs().get(0).shapes())
                .hasSize(2);
    }

    @Test
    void aLikenessGoesToNoOperation() {
        kind.exact = false;
        ItemId id = add(BEND);
        assertThat(document.state().operands().canSupply(List.of(id), Shape.class))
                .isFalse();
        assertThatThrownBy(() -> document.addResult(new Recipe("corners", List.of(List.of(id)), Map.of())))
                .hasMessageContainingAll("elbow", "likeness");
        assertThat(bend(id)).isEqualTo(BEND);
    }

    @Test
    void aFaultNamesThePlugin() {
        ItemId id = add(BEND);
        kind.readable = false;
        assertThatThrownBy(() -> bend(id)).hasMessageContainingAll("the plugin bends", "too new");
    }

    @Test
    void aMappedShapeIsSavedWithItsMap() {
        Random random = new Random(6);
        for (int i = 0; i < 40; i++) {
            Point axis = Point.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            // A quarter turn about y is where Euler's angles are not unique.
            Transform turn = i % 4 < 2
                    ? Transform.rotation(axis, 7 * random.nextDouble())
                    : Transform.rotation(x(1), i).then(Transform.rotation(Point.of(0, 1, 0), Math.PI / 2));
            Transform map =
                    Transform.scaling(i % 2 == 0 ? 2.5 : -0.3).then(turn).then(Transform.translation(axis));
            document.clear();
            ItemId id = add(Shapes.transformed(Kinds.held(BEND), map).orElseThrow());
            document.save(folder.resolve("a.fatarc"));
            document.open(folder.resolve("a.fatarc"));
            for (int at = 0; at < 3; at++) {
                assertThat(bend(id).points()
                                .get(at)
                                .distanceTo(map.apply(BEND.points().get(at))))
                        .isLessThan(1e-13);
            }
        }
    }
}
