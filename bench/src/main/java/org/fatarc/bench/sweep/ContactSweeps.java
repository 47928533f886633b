package org.fatarc.bench.sweep;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.fatarc.bench.sweep.Judge.Grade;
import org.fatarc.bench.sweep.Judge.Verdict;

/** Takes each sweep through 1e-1 … 1e-14 and 0, and prints the worst grade at each value. Fails if one is wrong or hangs. */
public final class ContactSweeps {
    private static final String USAGE = "usage: ContactSweeps [PATTERN [SEEDS [SECONDS [FIRST-SEED]]]]";
    private static final int STEPS = 15;

    /** A run hangs if it is not back this long after its timeout. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final int firstSeed;
    private final int seeds;
    private final Duration timeout;
    private boolean failed;

    private ContactSweeps(int firstSeed, int seeds, Duration timeout) {
        this.firstSeed = firstSeed;
        this.seeds = seeds;
        this.timeout = timeout;
    }

    public static void main(String[] args) throws InterruptedException {
        try {
            Pattern pattern = Pattern.compile(args.length > 0 ? args[0] : "");
            ContactSweeps sweeps = new ContactSweeps(
                    (int) positive(args, 3, 1),
                    (int) Math.ceil(positive(args, 1, 3)),
                    Duration.ofMillis(Math.round(1000 * positive(args, 2, 10))));
            System.exit(sweeps.print(pattern) ? 0 : 1);
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + "\n" + USAGE);
            System.exit(2);
        }
    }

    private static double positive(String[] args, int index, double otherwise) {
        double value = args.length > index ? Double.parseDouble(args[index]) : otherwise;
        if (!(value > 0)) {
            throw new IllegalArgumentException(args[index] + " is not above zero");
        }
        return value;
    }

    private boolean print(Pattern pattern) throws InterruptedException {
        System.out.println(". right   u unresolved   t timed out   W wrong   H hung");
        System.out.println("1e-                   1  2  3  4  5  6  7  8  9 10 11 12 13 14  zero");
        for (Sweep sweep : Sweep.values()) {
            if (pattern.matcher(sweep.label()).find()) {
                StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "%-20s", sweep.label()));
                for (int step = 1; step <= STEPS; step++) {
                    double value = step == STEPS ? 0 : Double.parseDouble("1e-" + step);
                    row.append("  ").append(worst(sweep, value).sign);
                }
                System.out.println(row);
            }
        }
        return !failed;
    }

    private Grade worst(Sweep sweep, double value) throws InterruptedException {
        Grade worst = Grade.RIGHT;
        for (int seed = firstSeed; seed < firstSeed + seeds; seed++) {
            Verdict verdict = verdict(sweep, value, seed);
            if (verdict.grade().compareTo(Grade.WRONG) >= 0) {
                failed = true;
                System.err.println(sweep.label() + " at " + value + ", seed " + seed + ": " + verdict.detail());
            }
            worst = verdict.grade().compareTo(worst) > 0 ? verdict.grade() : worst;
        }
        return worst;
    }

    private Verdict verdict(Sweep sweep, double value, int seed) throws InterruptedException {
        FutureTask<Judge> task = new FutureTask<>(() -> sweep.run(value, seed, timeout));
        new Thread(task).start();
        try {
            return task.get(timeout.plus(GRACE).toMillis(), TimeUnit.MILLISECONDS)
                    .verdict();
        } catch (TimeoutException e) {
            return new Verdict(Grade.HUNG, "no answer");
        } catch (ExecutionException e) {
            return new Verdict(Grade.WRONG, String.valueOf(e.getCause()));
        }
    }
}
