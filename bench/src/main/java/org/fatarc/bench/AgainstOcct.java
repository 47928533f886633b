package org.fatarc.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Unit;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Measures;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Surface;

/**
 * Prints the warm times of reading and sectioning STEP and IGES files by Fatarc and by Open CASCADE side by side, each
 * on one thread and the best of several runs. The arguments are the compiled driver, the seconds for each side of each
 * file, and the files.
 */
public final class AgainstOcct {
    /** Where the planes cross each axis of the file's box: at shares that no designer's face is likely to have. */
    private static final double[] SHARES = {0.2871, 0.5437, 0.7713};

    private static final int LEAST_RUNS = 2;
    private static final int OCCT_SECONDS = 300;

    /** The times in milliseconds, the total length, and the number of parts that it admits to have missed. */
    private record Timing(double reading, double cutting, double length, int missed) {
        String row() {
            return String.format(Locale.ROOT, "%9.1f %9.1f %12.6g %6d", reading, cutting, length, missed);
        }
    }

    private AgainstOcct() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        double milliseconds = 1000 * Double.parseDouble(arguments[1]);
        System.out.println("file                      fatarc: read ms    cut ms       length missed"
                + "  occt: read ms    cut ms       length missed  ratio");
        for (String file : List.of(arguments).subList(2, arguments.length)) {
            Model model = SurfaceFiles.model(file);
            List<Plane> planes = planes(surfaces(model));
            Timing ours = ours(file, planes, milliseconds);
            double unit = model.unit().orElse(Unit.MILLIMETRE).millimetres();
            String theirs = occt(arguments[0], file, unit, planes, milliseconds)
                    .map(occt -> occt.row() + " " + ratio(ours, occt))
                    .orElse("failed, or ran over " + OCCT_SECONDS + " s");
            System.out.printf(
                    Locale.ROOT, "%-31.31s %s      %s%n", Path.of(file).getFileName(), ours.row(), theirs);
        }
    }

    private static List<Shape> surfaces(Model model) {
        return model.objects().stream()
                .map(ModelObject::shape)
                .filter(Surface.class::isInstance)
                .toList();
    }

    private static List<Plane> planes(List<Shape> shapes) {
        Box box = shapes.stream().map(Measures::tightBox).reduce(Box::union).orElseThrow();
        List<Plane> planes = new ArrayList<>();
        IntStream.range(0, 3).forEach(axis -> {
            for (double share : SHARES) {
                double level =
                        (1 - share) * box.min().get(axis) + share * box.max().get(axis);
                planes.add(new Plane(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0, level));
            }
        });
        return planes;
    }

    /** Times are compared only where both found the same curves, going by their length. */
    private static String ratio(Timing ours, Timing occt) {
        boolean same = ours.missed() == 0
                && ours.length() > 0
                && Math.abs(ours.length() - occt.length()) < 1e-3 * ours.length();
        double ratio = (occt.reading() + occt.cutting()) / (ours.reading() + ours.cutting());
        return same ? String.format(Locale.ROOT, "%6.1f", ratio) : "differ";
    }

    private static Timing ours(String file, List<Plane> planes, double milliseconds) {
        Timing best = new Timing(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0);
        long began = System.nanoTime();
        for (int run = 0; run < LEAST_RUNS || System.nanoTime() - began < 1e6 * milliseconds; run++) {
            long start = System.nanoTime();
            Model model = SurfaceFiles.model(file);
            long middle = System.nanoTime();
            Result result = Intersections.sections(
                    surfaces(model), planes, Job.builder().threads(1).start());
            long end = System.nanoTime();
            best = new Timing(
                    Math.min(best.reading(), (middle - start) / 1e6),
                    Math.min(best.cutting(), (end - middle) / 1e6),
                    result.curves().stream().mapToDouble(ArcCurve::length).sum(),
                    result.unresolved().size() + model.skipped().size());
        }
        return best;
    }

    private static Optional<Timing> occt(
            String driver, String file, double unit, List<Plane> planes, double milliseconds)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(driver, file));
        DoubleStream.concat(
                        DoubleStream.of(unit, milliseconds),
                        planes.stream()
                                .flatMapToDouble(plane -> DoubleStream.of(plane.a(), plane.b(), plane.c(), plane.d())))
                .forEach(number -> command.add(Double.toString(number)));
        return Driver.figures(new ProcessBuilder(command), OCCT_SECONDS)
                .map(figures -> new Timing(figures[0], figures[1], figures[2], (int) figures[3]));
    }
}
