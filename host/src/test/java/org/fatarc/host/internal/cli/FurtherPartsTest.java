package org.fatarc.host.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Mark;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Parameters that may be left out, and what a result holds besides its true set. */
class FurtherPartsTest extends CliFixture {
    record Parameters(
            @Param(help = "One") Selection<Shape> a,
            @Param(help = "Other") Optional<Selection<Shape>> b,
            @Param(help = "Levels", min = -1, max = 1) List<Double> cos,
            @Param(help = "Points") List<Point> through,
            @Param(help = "A degree", max = 9, label = "M") OptionalInt degree,
            @Param(help = "How") Optional<Toys.Method> method) {}

    private Parameters got;

    @BeforeEach
    void addOperation() {
        operations.add(new Operation<Parameters>() {
            @Override
            public String name() {
                return "fit";
            }

            @Override
            public String help() {
                return "Fit things.";
            }

            @Override
            public Class<Parameters> parameters() {
                return Parameters.class;
            }

            @Override
            public Result run(Parameters parameters, Job job) {
                got = parameters;
                return Result.of(1, List.of(), List.of(), List.of())
                        .withValue("fit", Value.object(Map.of("bound", Value.of(0.123456701))))
                        .withValue(
                                "rest", Value.list(List.of(Value.of(2), Value.of(true), Value.none(), Value.of("\"a"))))
                        .withValue("gap_lower", Value.of(0.99999999))
                        .withShapes(List.of(Equation.parse("x = y")))
                        .withMarks(List.of(Mark.of(Point.of(1, 2, 3), "jump", "by\u001b 2")))
                        .withNotes(List.of("Mind this."));
            }
        });
    }

    @Test
    void whatIsLeftOutIsEmpty() {
        assertThat(run("fit", pot).status()).isZero();
        assertThat(got)
                .extracting("b", "cos", "through", "degree", "method")
                .containsExactly(Optional.empty(), List.of(), List.of(), OptionalInt.empty(), Optional.empty());
    }

    @Test
    void listsMayBeJoinedOrRepeated() {
        run(
                "fit",
                pot,
                pot + "#2",
                "--cos",
                "-0.5,0",
                "--cos=1",
                "--through",
                "1,2;3,4",
                "--through",
                "5,6",
                "--degree",
                "3",
                "--method",
                "plain");
        assertThat(got.b().orElseThrow().objects()).hasSize(1);
        assertThat(got)
                .extracting("cos", "through", "degree", "method")
                .containsExactly(
                        List.of(-0.5, 0.0, 1.0),
                        List.of(Point.of(1, 2), Point.of(3, 4), Point.of(5, 6)),
                        OptionalInt.of(3),
                        Optional.of(Toys.Method.PLAIN));
    }

    @Test
    void everyNumberIsHeldToItsRange() {
        run("fit", pot, "--cos", "0,1.5").assertRefused("--cos", "from -1 to 1, not 1.5");
        run("fit", pot, "--cos", "0,").assertRefused("--cos", "expected a number");
        run("fit", pot, "--degree", "10").assertRefused("--degree", "at most 9");
        run("fit").assertRefused("needs the input A", "fit A [B]");
        assertThat(run("fit", "--help").out()).contains("--degree M");
    }

    @Test
    void everyPartIsPrinted() {
        assertThat(run("fit", pot, "--json").out())
                .contains(
                        "\"fit\":{\"bound\":0.123456701},\"rest\":[2,true,null,\"\\\"a\"]",
                        "\"equation\":\"x = y\"",
                        "\"marks\":[{\"at\":[1.0,2.0,3.0],\"kind\":\"jump\"",
                        "\"notes\":[\"Mind this.\"]");
        assertThat(run("fit", pot).out())
                .contains("fit bound: 0.1234568", "gap lower: 0.9999999", "  x = y", "jump", "Note: Mind this.")
                .doesNotContain("Empty", "\u001b");
    }
}
