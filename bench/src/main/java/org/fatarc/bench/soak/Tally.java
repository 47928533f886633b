package org.fatarc.bench.soak;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.fatarc.bench.soak.Outcome.Grade;

/** The counts of one group of cases. */
final class Tally {
    private final Map<Grade, Integer> grades = new EnumMap<>(Grade.class);
    private int cases;
    private int met;
    private long truePoints;
    private long samples;

    void add(Outcome outcome) {
        grades.merge(outcome.grade(), 1, Integer::sum);
        cases++;
        met += outcome.truePoints() > 0 ? 1 : 0;
        truePoints += outcome.truePoints();
        samples += outcome.samples();
    }

    int cases() {
        return cases;
    }

    /** The cases in which the oracle found a true point. */
    int met() {
        return met;
    }

    int count(Grade grade) {
        return grades.getOrDefault(grade, 0);
    }

    int failures() {
        return count(Grade.WRONG) + count(Grade.CRASHED) + count(Grade.HUNG);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d cases, %d not empty, %d wrong, %d crashed, %d hung, %d unresolved (%.3f%%); %d true points, %d points of arcs",
                cases,
                met,
                count(Grade.WRONG),
                count(Grade.CRASHED),
                count(Grade.HUNG),
                count(Grade.UNRESOLVED),
                100.0 * count(Grade.UNRESOLVED) / cases,
                truePoints,
                samples);
    }
}
