package org.fatarc.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Test;

class SolveTest {
    private static final Domain SQUARE = Domain.everywhere().withRanges(Domain.parseRanges("0:2"));

    private static Result solve(Solve.Method method, Domain domain, String... formulas) {
        var objects = IntStream.range(0, formulas.length)
                .mapToObj(i -> ModelObject.of(
                        i + 1, "equation", Equation.parse(formulas[i]).within(domain)))
                .toList();
        Selection<Equation> equations = Selection.of("equations", objects);
        return new Solve()
                .run(new Solve.Parameters(equations, method), Job.builder().start());
    }

    @Test
    void bothMethodsFindTheOneRootInTheBox() {
        for (Solve.Method method : Solve.Method.values()) {
            Result result = solve(method, SQUARE, "x^2 + y^2 = 4", "x = y");
            assertThat(result.isComplete()).isTrue();
            assertThat(result.points())
                    .singleElement()
                    .satisfies(root -> assertThat(root.at().toArray())
                            .containsExactly(new double[] {Math.sqrt(2), Math.sqrt(2)}, within(root.bound() + 1e-15)));
        }
    }

    @Test
    void onlyContinuedFractionsSearchAllSpace() {
        assertThat(solve(Solve.Method.CONTINUED_FRACTIONS, Domain.everywhere(), "x^2 = 1e20")
                        .points())
                .extracting(root -> root.at().toArray()[0])
                .isEqualTo(List.of(-1e10, 1e10));
        assertThatThrownBy(() -> solve(Solve.Method.FAT_SPHERES, Domain.everywhere(), "x^2 = 1e20"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("--box");
    }

    @Test
    void tooFewEquationsAreRefused() {
        for (Solve.Method method : Solve.Method.values()) {
            assertThatThrownBy(() -> solve(method, SQUARE, "x = y"))
                    .hasMessageContaining("1 equation needs 1 variable");
        }
    }
}
