package org.fatarc.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Contours;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;

/**
 * Prints the warm times of parallel silhouettes by Fatarc and by SISL side by side, each on one thread and the best of several runs. The arguments are the compiled driver, the tolerance, and any further files of surfaces.
 */
public final class AgainstSisl {
    private static final Point VIEW = Point.of(1, 0.4, 0.25);
    private static final long NANOS_FOR_EACH = 3_000_000_000L;
    private static final int LEAST_RUNS = 3;
    private static final int SISL_SECONDS = 60;

    /** An answer's time and total length, and the number of parts that it admits to have missed. */
    private record Timing(double milliseconds, double length, int missed) {
        String row() {
            return String.format(Locale.ROOT, "%10.2f %11.5f %6d", milliseconds, length, missed);
        }
    }

    private AgainstSisl() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        double tolerance = Double.parseDouble(arguments[1]);
        Map<String, List<NurbsSurface>> models = new LinkedHashMap<>();
        models.put("bezier-3", List.of(Sheets.bezier(3, 1, 0)));
        models.put("bezier-6", List.of(Sheets.bezier(6, 2, 0)));
        models.put("torus", List.of(Primitives.torus(Point.of(0, 0, 0), Point.of(0, 0, 1), 1, 0.3)));
        models.put("wavy-10", List.of(Sheets.wavy(10, 0.3, 0)));
        models.put("wavy-30", List.of(Sheets.wavy(30, 0.3, 0)));
        Arrays.stream(arguments)
                .skip(2)
                .forEach(file -> models.put(String.valueOf(Path.of(file).getFileName()), SurfaceFiles.read(file)));
        System.out.println("surfaces          fatarc ms      length missed    sisl ms      length missed  ratio");
        for (Map.Entry<String, List<NurbsSurface>> model : models.entrySet()) {
            Timing ours = ours(model.getValue(), tolerance);
            String theirs = sisl(arguments[0], model.getValue(), tolerance)
                    .map(sisl -> sisl.row() + " " + ratio(ours, sisl))
                    .orElse("crashed, or ran over " + SISL_SECONDS + " s");
            System.out.printf(Locale.ROOT, "%-16s %s %s%n", model.getKey(), ours.row(), theirs);
        }
    }

    /** Times are compared only where both found the same curves, going by their length. */
    private static String ratio(Timing ours, Timing sisl) {
        boolean same = ours.missed() == 0
                && ours.length() > 0
                && Math.abs(ours.length() - sisl.length()) < 1e-3 * ours.length();
        return same ? String.format(Locale.ROOT, "%6.1f", sisl.milliseconds() / ours.milliseconds()) : "differ";
    }

    private static Timing ours(List<NurbsSurface> surfaces, double tolerance) {
        Timing best = new Timing(Double.POSITIVE_INFINITY, 0, 0);
        long began = System.nanoTime();
        for (int run = 0; run < LEAST_RUNS || System.nanoTime() - began < NANOS_FOR_EACH; run++) {
            long start = System.nanoTime();
            Result result = Contours.silhouetteAlong(
                    surfaces,
                    VIEW,
                    Job.builder().tolerance(tolerance).threads(1).start());
            double milliseconds = (System.nanoTime() - start) / 1e6;
            if (milliseconds < best.milliseconds()) {
                best = new Timing(
                        milliseconds,
                        result.curves().stream().mapToDouble(ArcCurve::length).sum(),
                        result.unresolved().size());
            }
        }
        return best;
    }

    private static Optional<Timing> sisl(String driver, List<NurbsSurface> surfaces, double tolerance)
            throws IOException, InterruptedException {
        Path input = Files.createTempFile("fatarc-sisl", ".in");
        try {
            Files.writeString(
                    input,
                    tolerance + " " + words(VIEW.toArray())
                            + surfaces.stream().map(AgainstSisl::text).collect(Collectors.joining()));
            return Driver.figures(new ProcessBuilder(driver).redirectInput(input.toFile()), SISL_SECONDS)
                    .map(figures -> new Timing(figures[0], figures[1], (int) figures[2]));
        } finally {
            Files.delete(input);
        }
    }

    private static String text(NurbsSurface surface) {
        return words(
                        surface.knotsU().count(),
                        surface.knotsV().count(),
                        surface.knotsU().degree() + 1,
                        surface.knotsV().degree() + 1)
                + words(surface.knotsU().toArray())
                + words(surface.knotsV().toArray())
                + words(surface.homogeneous());
    }

    private static String words(double... numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" ", "", "\n"));
    }
}
