package org.fatarc.core.internal.join;

import java.util.Collections;
import java.util.List;
import org.fatarc.core.internal.trace.Precision;

/** Chooses where the next arc of a run ends: about as far as the tolerance allows. Scratch space for one thread. */
final class ArcFitter {
    /** The share of the room under the tolerance that an attempt aims at. */
    private static final double AIM = 0.86;

    /** An arc is kept unless the cube law promises this much more length. */
    private static final double WORTH_RETRYING = 1.2;

    private static final int ATTEMPTS_TO_IMPROVE = 5;
    private static final int MOST_ATTEMPTS = 80;

    /** One arc: the positions and points of its middle and end, and its bound. */
    static final class Arc {
        final double[] midPoint;
        final double[] endPoint;
        double mid;
        double end;
        double bound;

        private Arc(int dimension) {
            midPoint = new double[dimension];
            endPoint = new double[dimension];
        }
    }

    private final double tolerance;
    private final double longest;
    private final ArcGauge gauge;
    private Arc best;
    private Arc trial;

    /** The length to try first, carried from arc to arc. */
    private double guess = Double.POSITIVE_INFINITY;

    /** The factor that the last trial's length should have had. */
    private double advice;

    ArcFitter(Precision precision) {
        tolerance = precision.tolerance;
        longest = 64 * Math.cbrt(tolerance);
        int dimension = precision.frame.dimension();
        gauge = new ArcGauge(precision);
        best = new Arc(dimension);
        trial = new Arc(dimension);
    }

    /** The arc that the last successful {@link #fit} found. */
    Arc arc() {
        return best;
    }

    /** Finds an arc from a position and point of a run, whose last arc must end at a given point. */
    boolean fit(Run run, double start, double[] startPoint, double[] lastPoint) {
        double finish = run.path().length();
        double passed = start;
        double failed = Double.POSITIVE_INFINITY;
        double length = Math.min(guess, longest);
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            double end = propose(run, start, length, passed, failed);
            if (!(end > passed && end < failed)) {
                break;
            }
            boolean fits = measure(run, start, startPoint, end, lastPoint);
            length = (end - start) * advice;
            if (fits) {
                keepTrial();
                passed = end;
                boolean atCorner = !run.corners().isEmpty() && Collections.binarySearch(run.corners(), end) >= 0;
                guess = end == finish || atCorner ? Math.max(length, Math.min(guess, 16 * length)) : length;
                boolean blocked = atCorner && failed < finish + 1 && nearestCorner(run, end, end, failed) == end;
                if (end == finish || advice < WORTH_RETRYING || attempt >= ATTEMPTS_TO_IMPROVE || blocked) {
                    break;
                }
            } else {
                failed = end;
            }
        }
        return passed > start;
    }

    /** Tries one arc for all of a run. */
    boolean fitWhole(Run run, double[] startPoint, double[] lastPoint) {
        boolean fits = measure(run, 0, startPoint, run.path().length(), lastPoint);
        if (fits) {
            keepTrial();
        }
        return fits;
    }

    private void keepTrial() {
        Arc swapped = best;
        best = trial;
        trial = swapped;
    }

    /** An end between the longest that passed and the shortest that failed. A crease there is the likeliest cause. */
    private static double propose(Run run, double start, double length, double passed, double failed) {
        double finish = run.path().length();
        double end = start + length;
        if (failed > finish) {
            // Two even arcs are better than a long one and a sliver.
            double halfway = 0.5 * (start + finish);
            return end + 0.03 * length >= finish ? finish : end > halfway && passed == start ? halfway : end;
        }
        if (!(end > passed && end < failed) || (passed > start && end > 0.5 * (passed + failed))) {
            end = 0.5 * (passed + failed);
        }
        return nearestCorner(run, end, passed, failed);
    }

    /** The corner strictly between two positions that is nearest to a third, or else that third. */
    private static double nearestCorner(Run run, double position, double after, double before) {
        List<Double> corners = run.corners();
        int found = Collections.binarySearch(corners, position);
        int next = found >= 0 ? found + 1 : -found - 1;
        double nearest = position;
        double least = Double.POSITIVE_INFINITY;
        for (int i = Math.max(0, next - 1); i < Math.min(corners.size(), next + 1); i++) {
            double corner = corners.get(i);
            if (corner > after && corner < before && Math.abs(corner - position) < least) {
                least = Math.abs(corner - position);
                nearest = corner;
            }
        }
        return nearest;
    }

    private boolean measure(Run run, double start, double[] startPoint, double end, double[] lastPoint) {
        Path path = run.path();
        trial.end = end;
        if (end == path.length()) {
            System.arraycopy(lastPoint, 0, trial.endPoint, 0, lastPoint.length);
        } else {
            path.pointAt(end, trial.endPoint);
        }
        centreMidPoint(path, start, startPoint);
        advice = 0.6;
        if (!gauge.set(startPoint, trial.midPoint, trial.endPoint)) {
            return false;
        }
        trial.bound = gauge.bothWays(path, start, end);
        if (!run.twins().isEmpty() && trial.bound <= tolerance) {
            trial.bound = Math.max(trial.bound, run.worstTwin(start, end, gauge::toArc));
        }
        if (trial.bound > 0) {
            double room = Math.max(0, tolerance - gauge.fixedPart());
            double byError = roughCubeRoot(AIM * room / Math.max(trial.bound - gauge.fixedPart(), 0x1p-60));
            advice = Math.max(0.1, Math.min(8, byError));
            if (advice * gauge.steepness() > 1) {
                advice = Math.min(
                        advice, 0.99 * StrictMath.atan(ArcGauge.STEEPEST) / StrictMath.atan(gauge.steepness()));
            }
        }
        return trial.bound <= tolerance;
    }

    /** Near 1, where it mostly is, one step of Halley's method will do. */
    private static double roughCubeRoot(double value) {
        return value > 0.4 && value < 2.5 ? (1 + 2 * value) / (2 + value) : Math.cbrt(value);
    }

    /** Positions are only roughly lengths, and an arc is best defined by a point near its true middle. */
    private void centreMidPoint(Path path, double start, double[] startPoint) {
        double low = start;
        double high = trial.end;
        trial.mid = 0.5 * (low + high);
        for (int round = 0; round < 16; round++) {
            path.pointAt(trial.mid, trial.midPoint);
            double off = ArcGauge.chordPosition(startPoint, trial.midPoint, trial.endPoint);
            if (!(Math.abs(off) > 0.05) || round == 15) {
                return;
            }
            low = off < 0 ? trial.mid : low;
            high = off < 0 ? high : trial.mid;
            double next = trial.mid - 0.5 * off * (trial.end - start);
            trial.mid = next > low && next < high && round < 2 ? next : 0.5 * (low + high);
        }
    }
}
