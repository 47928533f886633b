package org.fatarc.host.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.fatarc.api.Exporter;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.FatArc;
import org.fatarc.core.Footprint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Plane;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;

/** Extensions that let tests see what the host hands over, and choose what it gets back. */
final class Toys {
    private Toys() {}

    enum Method {
        FAT_SPHERES,
        PLAIN
    }

    record Parameters(
            @Param(help = "What to probe") Selection<NurbsSurface> surfaces,
            @Param(help = "The plane") Plane plane,
            @Param(help = "Anything") Selection<Shape> other,

            @Param(help = "Share in % of ${all}", min = 1, max = 100, orElse = "5")
            int count,

            @Param(help = "A distance", orElse = "0.5") double step,
            @Param(help = "A direction", orElse = "0,0,1") Point light,
            @Param(help = "How", orElse = "fat-spheres") Method method,
            @Param(help = "A text", orElse = "") String label,
            @Param(help = "A flag") boolean bothSides) {
        Parameters {
            if (count == 13) {
                throw new InvalidInputException("13 is unlucky");
            }
        }
    }

    static final class Probe implements Operation<Parameters> {
        final List<Parameters> calls = new ArrayList<>();
        final List<Job> jobs = new ArrayList<>();
        BiFunction<Parameters, Job, Result> answer = (parameters, job) -> halfCircle(0, 0);

        @Override
        public String name() {
            return "probe";
        }

        @Override
        public String help() {
            return "Probe things.";
        }

        @Override
        public Class<Parameters> parameters() {
            return Parameters.class;
        }

        @Override
        public Result run(Parameters parameters, Job job) {
            calls.add(parameters);
            jobs.add(job);
            return answer.apply(parameters, job);
        }
    }

    static Result halfCircle(int input, int object) {
        Footprint on = Footprint.of(input, object, Point.of(0, 0.1), Point.of(0.5, 0.1 + 0.2), Point.of(1, 4.9e-324));
        FatArc arc = FatArc.of(Point.of(1, 0, 0), Point.of(0, 1, 0), Point.of(-1, 0, 0), 4.01e-7, List.of(on));
        ArcCurve curve = ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, List.of(arc)).withLevel(0.25);
        return Result.of(1e-6, List.of(curve), List.of(), List.of());
    }

    static Result untilStopped(Job job) {
        while (job.stopReason().isEmpty()) {
            Thread.onSpinWait();
        }
        Box box = new Box(Point.of(0, 0, 0), Point.of(1, 2, 3.00000001));
        return Result.of(
                1e-6,
                List.of(),
                List.of(),
                List.of(Unresolved.of(box, job.stopReason().get())));
    }

    /** One object or statement a line, such as "square lid" or "unit INCH". */
    static final class ToyImporter implements Importer {
        @Override
        public List<String> extensions() {
            return List.of("Toy");
        }

        @Override
        public Model read(InputFile file) {
            Model.Builder model = Model.builder();
            Point origin = Point.of(0, 0, 0);
            int number = 0;
            for (String line : file.text().lines().toList()) {
                number++;
                String[] words = line.split(" ", 2);
                switch (words[0]) {
                    case "square" ->
                        model.add(words[1], Primitives.parallelogram(origin, Point.of(2, 0, 0), Point.of(0, 2, 0)));
                    case "line" -> model.add(words[1], Primitives.segment(origin, Point.of(0, 0, 3)));
                    case "triangle" ->
                        model.add(words[1], Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2}));
                    case "equation" -> model.add(Equation.parse(words[1]));
                    case "unit" -> model.unit(Unit.valueOf(words[1]));
                    case "note" -> model.note(words[1]);
                    default -> throw file.error(number, "unknown word " + words[0]);
                }
            }
            return model.build();
        }
    }

    /** Writes a line about the scene. As "full" it then fails, and as "objects" it refuses results. */
    record ToyExporter(String extension) implements Exporter {
        @Override
        public List<String> extensions() {
            return List.of(extension);
        }

        @Override
        public void check(List<Selection<?>> inputs, boolean withResult) {
            if (withResult && extension.equals("objects")) {
                throw new InvalidInputException("it holds no results");
            }
        }

        @Override
        public void write(Scene scene, OutputStream out) throws IOException {
            String result = scene.result().map(Result::toString).orElse("no result");
            out.write((scene.inputs().size() + " inputs; " + result).getBytes(UTF_8));
            out.flush();
            if (extension.equals("full")) {
                throw new IOException("No space left on device");
            }
        }
    }
}
