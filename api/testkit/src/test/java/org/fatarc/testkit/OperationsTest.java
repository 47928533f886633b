package org.fatarc.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fatarc.testkit.PromiseTest.fails;

import java.util.List;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Test;

class OperationsTest {
    public record Sound(@Param(help = "A number") int count) {}

    public record Unmarked(int count) {}

    record Hidden() {}

    /** Answers with one point, whatever it is asked. */
    private record Fixed<P extends Record>(String name, String help, Class<P> parameters, double bound)
            implements Operation<P> {
        @Override
        public Result run(P given, Job job) {
            return Result.of(1e-3, List.of(), List.of(FatPoint.root(Point.of(0, 0), bound, true)), List.of());
        }
    }

    @Test
    void runsAnOperationAndHoldsItToTheTolerance() {
        Operation<Sound> sound = new Fixed<>("one-point", "", Sound.class, 1e-4);
        assertThat(Operations.run(sound, new Sound(1)).points()).hasSize(1);
        fails(
                () -> Operations.run(
                        sound, new Sound(1), Job.builder().tolerance(1e-4).start()),
                "the job asked for");
        fails(() -> Operations.run(new Fixed<>("loose", "", Sound.class, 1), new Sound(1)), "point 1", "tolerance");
    }

    @Test
    void findsAWrongDeclaration() {
        fails(() -> Operations.run(new Fixed<>("One Point", "", Sound.class, 0), new Sound(1)), "'One Point'");
        fails(() -> Operations.run(new Fixed<>("a", "", Unmarked.class, 0), new Unmarked(1)), "'count'", "@Param");
        fails(() -> Operations.run(new Fixed<>("a", "", Hidden.class, 0), new Hidden()), "must be public");
    }

    @Test
    void numbersAnInputsObjectsFromOne() {
        var ball = Primitives.sphere(Point.of(0, 0, 0), 1);
        assertThat(Operations.input(ball, ball).objects())
                .extracting(ModelObject::number)
                .containsExactly(1, 2);
    }
}
