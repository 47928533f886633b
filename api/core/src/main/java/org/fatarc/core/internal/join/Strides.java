package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Covers a course with pieces that are each about as long as the tolerance allows. */
final class Strides {
    private static final double AIM = 0.9;
    private static final double WORTH_RETRYING = 1.06;
    private static final int ATTEMPTS_TO_IMPROVE = 8;
    private static final int MOST_ATTEMPTS = 64;

    /** A piece, and its bound over the tolerance. */
    record Trial<T>(T piece, double load) {}

    interface Attempt<T> {
        @Nullable
        Trial<T> between(Tip first, Tip last);
    }

    /** An end of a piece. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Tip(double position, Station station, double[] tangent) {}

    private Strides() {}

    /** Pieces whose error grows with a power of their length, between two end tangents. None if that fails. */
    static <T> List<T> cover(Course course, double[] leaving, double[] arriving, int power, Attempt<T> attempt) {
        // Without room under the tolerance, pieces would only shrink.
        long most = 4 + course.links.size() * (course.ownArcs().isEmpty() ? 1L << 14 : 64);
        Tip finish = new Tip(course.length(), course.end, arriving);
        Tip first = new Tip(0, course.start, leaving);
        double length = finish.position;
        List<T> pieces = new ArrayList<>();
        while (first.position < finish.position) {
            T best = null;
            Tip passed = first;
            double failed = Double.POSITIVE_INFINITY;
            for (int round = 0; round < (best == null ? MOST_ATTEMPTS : ATTEMPTS_TO_IMPROVE); round++) {
                double end = first.position + length;
                if (failed > finish.position && end + 0.05 * length >= finish.position) {
                    end = finish.position;
                } else if (!(end > passed.position && end < failed)) {
                    end = 0.5 * (passed.position + Math.min(failed, finish.position));
                }
                Tip last = end == finish.position ? finish : new Tip(end, course.stationAt(end), course.tangentAt(end));
                Trial<T> trial = attempt.between(first, last);
                double advice =
                        trial == null || Double.isNaN(trial.load) ? 0.5 : StrictMath.pow(AIM / trial.load, 1.0 / power);
                length = (end - first.position) * Math.max(0.1, Math.min(4, advice));
                if (trial != null && trial.load <= 1) {
                    best = trial.piece;
                    passed = last;
                    if (end == finish.position || (advice < WORTH_RETRYING && round > 0)) {
                        break;
                    }
                    length = Math.max(length, WORTH_RETRYING * (end - first.position));
                } else {
                    failed = end;
                    length *= round > 3 ? 0.6 : 1;
                }
            }
            if (best == null || pieces.size() >= most) {
                return List.of();
            }
            pieces.add(best);
            length = passed.position - first.position;
            double rest = finish.position - passed.position;
            length = rest < 1.25 * length ? rest : length;
            first = passed;
        }
        return pieces;
    }
}
