package org.fatarc.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Roots;

/**
 * Prints the warm times of {@code solve} and of PHCpack's {@code phc -b} side by side, each on one thread and the best
 * of several runs. An argument picks the systems whose names hold it.
 */
public final class AgainstPhc {
    private static final long NANOS_FOR_EACH = 2_000_000_000L;
    private static final int LEAST_RUNS = 3;
    private static final int PHC_SECONDS = 60;
    private static final Pattern REAL = Pattern.compile("Number of real solutions\\s*: (\\d+)");
    private static final Domain BOX = Domain.everywhere().withRanges(Domain.parseRanges("-10:10"));

    private AgainstPhc() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("system            roots  fatarc ms   phc's real roots     phc ms");
        for (Map.Entry<String, List<String>> system : SquareSystems.byName().entrySet()) {
            if (arguments.length == 0 || system.getKey().contains(arguments[0])) {
                System.out.printf(
                        Locale.ROOT, "%-16s %s %s%n", system.getKey(), ours(system.getValue()), phc(system.getValue()));
            }
        }
    }

    private static String ours(List<String> polynomials) {
        List<Equation> equations = polynomials.stream()
                .map(polynomial -> Equation.parse(polynomial + " = 0").within(BOX))
                .toList();
        long best = Long.MAX_VALUE;
        int roots = 0;
        long began = System.nanoTime();
        for (int run = 0; run < LEAST_RUNS || System.nanoTime() - began < NANOS_FOR_EACH; run++) {
            long start = System.nanoTime();
            Result result = Roots.of(
                    equations, Job.builder().tolerance(1e-10).threads(1).start());
            best = Math.min(best, System.nanoTime() - start);
            if (!result.isComplete()) {
                throw new IllegalStateException("not an answer worth timing: " + result);
            }
            roots = result.points().size();
        }
        return String.format(Locale.ROOT, "%6d %10.2f", roots, best / 1e6);
    }

    private static String phc(List<String> polynomials) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("fatarc-phc");
        Path input = folder.resolve("system");
        Path output = folder.resolve("roots");
        try {
            long best = Long.MAX_VALUE;
            for (int run = 0; run < LEAST_RUNS; run++) {
                // The program appends to its input, and asks before it replaces its output.
                Files.writeString(
                        input,
                        polynomials.stream().collect(Collectors.joining(";\n", polynomials.size() + "\n", ";\n")));
                Files.deleteIfExists(output);
                long start = System.nanoTime();
                Process process = new ProcessBuilder("phc", "-b", "-0", input.toString(), output.toString())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
                process.getOutputStream().close();
                if (!process.waitFor(PHC_SECONDS, TimeUnit.SECONDS)) {
                    process.destroyForcibly().waitFor();
                    return "   over " + PHC_SECONDS + " s";
                }
                best = Math.min(best, System.nanoTime() - start);
            }
            String real = "?";
            for (Matcher found = REAL.matcher(Files.readString(output)); found.find(); ) {
                real = found.group(1);
            }
            return String.format(Locale.ROOT, "%18s %10.2f", real, best / 1e6);
        } finally {
            Files.deleteIfExists(input);
            Files.deleteIfExists(output);
            Files.delete(folder);
        }
    }
}
