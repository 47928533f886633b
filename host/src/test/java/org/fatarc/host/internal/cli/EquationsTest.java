package org.fatarc.host.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EquationsTest extends CliFixture {
    record Many(@Param(help = "Equations", many = true) Selection<Equation> equations) {}

    record OwnBox(
            @Param(help = "Equations") Selection<Equation> equations,
            @Param(help = "A label") String box) {}

    private Record received;

    private <P extends Record> Operation<P> recorder(String name, Class<P> type) {
        return new Operation<>() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public String help() {
                return "Record.";
            }

            @Override
            public Class<P> parameters() {
                return type;
            }

            @Override
            public Result run(P parameters, Job job) {
                received = parameters;
                FatPoint simple = FatPoint.root(Point.of(0.10000000012, 1e-30), 1e-15, true);
                FatPoint twofold = FatPoint.root(Point.of(2, 3), 1e-11, false)
                        .withMultiplicity(2)
                        .withStructure(1, 1)
                        .withPerturbation(0.25);
                return Result.of(1e-10, List.of(), List.of(simple, twofold), List.of());
            }
        };
    }

    @BeforeEach
    void addOperations() {
        operations.add(recorder("many", Many.class));
        operations.add(recorder("own", OwnBox.class));
    }

    private List<Equation> equations() {
        return ((Many) received).equations().shapes();
    }

    @Test
    void typedEquationsAndFilesMixInOrderAndAllGetTheDomain() throws IOException {
        String file = write("a=b.toy", "equation a = 2\nequation b = 3\n");
        assertThat(run("many", "a = b", "--box", "-1:1", file + "#2", "--vars=b,a", "a = b", file)
                        .err())
                .isEmpty();
        assertThat(equations()).extracting(Equation::text).containsExactly("a = b", "b = 3", "a = b", "a = 2", "b = 3");
        assertThat(equations())
                .allSatisfy(equation -> assertThat(equation.domain()).hasToString("[b, a] in [-1:1]"));
    }

    @Test
    void anEquationMayStartWithAMinus() throws IOException {
        for (String text :
                List.of("-x=y", "-h=k", "-h^2-k^2+.25=0", "-2=x", "-x1=y", "- x = 1", "−x=1", "-xy=1", "-theta=1")) {
            assertThat(run("many", text, "x=0").err()).as(text).isEmpty();
            assertThat(equations()).containsExactly(Equation.parse(text), Equation.parse("x=0"));
        }
        assertThat(run("batch", write("jobs", "[\"many\", \"-t=2\"]")).out()).contains("\"variables\":[\"t\"]");
    }

    @Test
    void aMistypedOptionIsStillRefused() {
        for (String option : List.of("--bx=0:1", "-box=0:1", "—box=0:1", "--boxx")) {
            run("many", "x=1", option).assertRefused("has no option", "--box?");
        }
    }

    @Test
    void aFaultIsShownUnderTheFormula() {
        Outcome outcome = run("many", "x + ? = 1");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err().lines()).containsExactly("fatarc: column 5: unexpected '?'", "  x + ? = 1", "      ^");
    }

    @Test
    void slipsAreNamed() {
        run("many").assertRefused("needs the input EQUATIONS", "EQUATIONS...");
        run("many", "x^2 - 1").assertRefused("no such file", "needs '='");
        run("many", "-x^2+1").assertRefused("needs '='");
        run("many", "x=1", "--box", "1:0").assertRefused("--box: ", "1:0");
        run("many", "x=y", "--vars", "x").assertRefused("variable y", "--vars");
        run("many", pot).assertRefused("where an equation is needed");
        run("probe", "x=1", pot, "--plane", "0,0,1,0").assertRefused("an equation cannot be used");
        probe("--box", "0:1").assertRefused("--box", "no input is an equation");
    }

    @Test
    void anOperationKeepsAnOptionOfItsOwnCalledBox() {
        assertThat(run("own", "x=1", "--box", "lid").status()).isZero();
        assertThat(((OwnBox) received).box()).isEqualTo("lid");
    }

    @Test
    void rootsAreReportedWithTheirVariablesAndEnoughDigits() {
        assertThat(run("many", "q=p", "--json").out())
                .contains(
                        "\"variables\":[\"p\",\"q\"]",
                        "\"certified\":true}",
                        "\"certified\":false,\"multiplicity\":2,\"depth\":1,\"breadth\":1,\"perturbation\":0.25}");
        assertThat(run("many", "q=p").out())
                .contains(
                        "(p, q)",
                        "2 roots (1 certified)",
                        "(0.10000000012, 0)",
                        "multiplicity",
                        "Point 2: depth 1, breadth 1, perturbation 0.25.");
    }

    @Test
    void infoListsEquationsAndUnitsConvertThem() throws IOException {
        String inches = write("inches.toy", "unit INCH\nequation x = 1\nequation t^3 = 1\n");
        assertThat(run("info", inches).out()).contains("2 equations in (x, t)", "t^3 = 1");
        assertThat(run("info", inches, "--json").out()).contains("\"degree\":3").doesNotContain("\"min\"");
        run("many", write("mm.toy", "unit MILLIMETRE\nequation y = 1\n"), inches);
        assertThat(equations().subList(1, 3)).containsExactly(Equation.parse("x/25.4 = 1"), Equation.parse("t^3 = 1"));
    }
}
