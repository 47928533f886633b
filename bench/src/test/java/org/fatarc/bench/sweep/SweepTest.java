package org.fatarc.bench.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.fatarc.bench.sweep.Judge.Grade;
import org.fatarc.bench.sweep.Judge.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SweepTest {
    @ParameterizedTest
    @EnumSource(Sweep.class)
    void everySweepStartsResolved(Sweep sweep) {
        assertRight(sweep, 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "GAP_BALL_PLANE, 1e-10",
        "GAP_BALLS, 1e-13",
        "GAP_BOWL, 0",
        "GAP_PIPE_PLANE, 0",
        "DEPTH_BOWL, 1e-8",
        "DEPTH_SADDLE, 1e-8",
        "DEPTH_SADDLE, 0",
        "RADII_CROSSED_PIPES, 1e-6",
        "ANGLE_PLANES, 1e-5",
        "ANGLE_PLANES, 0"
    })
    void nearContactIsResolved(Sweep sweep, double value) {
        assertRight(sweep, value);
    }

    @ParameterizedTest
    @CsvSource({"1", "8"})
    void aLoopTooSmallToTraceIsNoContact(int seed) {
        Verdict verdict =
                Sweep.DEPTH_BALLS.run(1e-11, seed, Duration.ofMinutes(5)).verdict();
        assertThat(verdict.grade()).as(verdict.detail()).isIn(Grade.RIGHT, Grade.UNRESOLVED);
    }

    private static void assertRight(Sweep sweep, double value) {
        Verdict verdict = sweep.run(value, 1, Duration.ofMinutes(5)).verdict();
        assertThat(verdict.grade()).as(verdict.detail()).isEqualTo(Grade.RIGHT);
    }
}
