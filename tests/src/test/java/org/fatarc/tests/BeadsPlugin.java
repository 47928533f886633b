package org.fatarc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fatarc.api.Exporter;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.api.ShapeKind;
import org.fatarc.core.Box;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;

/** A plugin with a shape of its own: two balls. Its files hold one radius. */
final class BeadsPlugin {
    private BeadsPlugin() {}

    static void writeJar(Path file) throws IOException {
        PluginJar.write(
                file,
                "beads",
                List.of(
                        Kind.class,
                        Format.class,
                        Swell.class,
                        BeadsPanels.Stringer.class,
                        BeadsPanels.Unmade.class,
                        BeadsPanels.Unpainted.class,
                        BeadsPanels.Deaf.class),
                List.of(
                        BeadsPlugin.class,
                        Beads.class,
                        Swell.Parameters.class,
                        BeadsPanels.class,
                        BeadsPanels.Blot.class));
    }

    public record Beads(Point left, Point right, double radius) implements Shape {
        static Beads of(double radius) {
            return new Beads(Point.of(-2, 0, 0), Point.of(2, 0, 0), radius);
        }

        List<NurbsSurface> balls() {
            return Stream.of(left, right)
                    .map(at -> Primitives.sphere(at, radius))
                    .toList();
        }

        @Override
        public Box hull() {
            return balls().get(0).hull().union(balls().get(1).hull());
        }
    }

    public static final class Kind implements ShapeKind<Beads> {
        @Override
        public String name() {
            return "bead-pair";
        }

        @Override
        public Class<Beads> type() {
            return Beads.class;
        }

        @Override
        public List<NurbsSurface> parts(Beads beads) {
            if (beads.radius() == 13) {
                throw new IllegalStateException("unlucky");
            }
            return beads.balls();
        }

        /** Balls that overlap have sheets inside each other. */
        @Override
        public boolean isExact(Beads beads) {
            return 2 * beads.radius() < beads.left().distanceTo(beads.right());
        }

        @Override
        public Beads transformed(Beads beads, Transform transform) {
            double scale = transform.apply(Point.of(1, 0, 0)).distanceTo(transform.apply(Point.of(0, 0, 0)));
            return new Beads(transform.apply(beads.left()), transform.apply(beads.right()), scale * beads.radius());
        }

        @Override
        public void write(Beads beads, DataOutput out) throws IOException {
            for (Point centre : List.of(beads.left(), beads.right())) {
                for (double x : centre.toArray()) {
                    out.writeDouble(x);
                }
            }
            out.writeDouble(beads.radius());
        }

        @Override
        public Beads read(DataInput in) throws IOException {
            return new Beads(
                    Point.of(in.readDouble(), in.readDouble(), in.readDouble()),
                    Point.of(in.readDouble(), in.readDouble(), in.readDouble()),
                    in.readDouble());
        }
    }

    public static final class Format implements Importer, Exporter {
        @Override
        public List<String> extensions() {
            return List.of("beads");
        }

        @Override
        public Model read(InputFile file) {
            double radius = Double.parseDouble(UTF_8.decode(file.bytes()).toString());
            return Model.builder().add("pair", Beads.of(radius)).build();
        }

        @Override
        public void write(Scene scene, OutputStream out) throws IOException {
            Beads beads =
                    (Beads) scene.asObjectsIfPossible().inputs().get(0).shapes().get(0);
            out.write(Double.toString(beads.radius()).getBytes(UTF_8));
        }
    }

    public static final class Swell implements Operation<Swell.Parameters> {
        public record Parameters(@Param(help = "The beads") Selection<Beads> beads) {}

        @Override
        public String name() {
            return "swell";
        }

        @Override
        public String help() {
            return "Makes beads half as large again.";
        }

        @Override
        public Class<Parameters> parameters() {
            return Parameters.class;
        }

        @Override
        public boolean makesShapes() {
            return true;
        }

        @Override
        public Result run(Parameters in, Job job) {
            return Result.of(1, List.of(), List.of(), List.of())
                    .withShapes(in.beads().shapes().stream()
                            .map(beads -> new Beads(beads.left(), beads.right(), 1.5 * beads.radius()))
                            .toList());
        }
    }
}
