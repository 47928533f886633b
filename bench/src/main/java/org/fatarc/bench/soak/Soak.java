package org.fatarc.bench.soak;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs numbered cases one after another, and prints each that is not right. The status is 1 after any failure. */
public final class Soak {
    private static final String USAGE = "usage: Soak pairs|trace|solve NUMBER|FIRST-LAST...";
    private static final int CASES_BETWEEN_REPORTS = 2000;

    private final Family family;
    private final Consumer<String> log;
    private final Map<String, Tally> tallies = new TreeMap<>();

    Soak(Family family, Consumer<String> log) {
        this.family = family;
        this.log = log;
    }

    public static void main(String[] args) throws InterruptedException {
        if (args.length < 2
                || !args[0].matches("pairs|trace|solve")
                || !Arrays.stream(args).skip(1).allMatch(range -> range.matches("\\d{1,9}(-\\d{1,9})?"))) {
            System.err.println(USAGE);
            System.exit(2);
        }
        Soak soak = new Soak(Family.valueOf(args[0].toUpperCase(Locale.ROOT)), System.out::println);
        int[] numbers = Arrays.stream(args).skip(1).flatMapToInt(Soak::numbers).toArray();
        for (int done = 1; done <= numbers.length; done++) {
            soak.run(numbers[done - 1]);
            if (done % CASES_BETWEEN_REPORTS == 0 || done == numbers.length) {
                System.out.println("up to " + numbers[done - 1] + ":");
                soak.tallies.forEach((group, tally) -> System.out.println("  " + group + ": " + tally));
            }
        }
        System.exit(soak.tallies.values().stream().anyMatch(tally -> tally.failures() > 0) ? 1 : 0);
    }

    private static IntStream numbers(String range) {
        String[] ends = range.split("-", -1);
        return IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
    }

    Map<String, Tally> tallies() {
        return tallies;
    }

    void run(int number) throws InterruptedException {
        Problem problem = family.problem(number);
        Outcome outcome = watch(problem);
        tallies.computeIfAbsent(problem.group(), group -> new Tally()).add(outcome);
        if (outcome.grade() != Outcome.Grade.RIGHT) {
            log.accept(outcome.grade() + " " + number + " (" + problem.group() + "; " + problem.label() + "): "
                    + outcome.detail());
        }
    }

    /** A case has a thread of its own, so that one that never returns can be left behind. */
    static Outcome watch(Problem problem) throws InterruptedException {
        FutureTask<Outcome> task = new FutureTask<>(() -> Outcome.of(problem));
        Thread thread = new Thread(task, "soak case");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(2 * Outcome.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            return Outcome.crashed(e.getCause() == null ? e : e.getCause());
        } catch (TimeoutException e) {
            return Outcome.stuck();
        }
    }
}
