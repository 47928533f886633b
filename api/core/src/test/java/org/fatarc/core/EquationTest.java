package org.fatarc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.junit.jupiter.api.Test;

class EquationTest {
    private static Equation equation(String text, String variables, String box) {
        return Equation.parse(text)
                .within(Domain.everywhere()
                        .withVariables(Domain.parseVariables(variables))
                        .withRanges(Domain.parseRanges(box)));
    }

    @Test
    void polynomialsAreExact() {
        Polynomial p = Polynomial.parse("x^2 y/3 - 0.5y");
        assertThat(p.denominator()).isEqualTo(6);
        assertThat(p.numerators(List.of("y", "t", "x")))
                .isEqualTo(Map.of(List.of(1, 0, 2), BigInteger.TWO, List.of(1, 0, 0), BigInteger.valueOf(-3)));
        assertThat(p.derivative("x")).hasToString("2/3*x*y");
        assertThat(p.derivative("t").isZero()).isTrue();
        assertThat(p.substitute(Map.of("x", Polynomial.variable("y"), "y", Polynomial.parse("6x"))))
                .hasToString("2*x*y^2 - 3*x");
        assertThat(p.power(2).minus(p.times(p)).variables()).isEmpty();
        assertThat(Polynomial.of(List.of("b", "a"), Map.of(List.of(2, 1), new BigDecimal("0.1"))))
                .hasToString("0.1*a*b^2");
        assertThatThrownBy(() -> p.numerators(List.of("x"))).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void variablesComeInNaturalOrder() {
        assertThat(Polynomial.parse("x10 + b + w + x2 + z + a + x + y").variables())
                .containsExactly("x", "y", "z", "w", "a", "b", "x2", "x10");
    }

    @Test
    void aNameThatWouldNotReadBackIsRefused() {
        for (String names : List.of("xy", "x,,y", "2x", "sin", "or", "x,x", "x₁", "xʰ")) {
            assertThatThrownBy(() -> Domain.parseVariables(names)).as(names).isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void rangesAreExactAndTheirHullIsRoundedOutwards() {
        assertThat(Domain.parseRanges("−1.50:1/4, 0:1e2")).hasToString("[-1.5:0.25, 0:100]");
        assertThat(Domain.parseRanges("-0,5:0,5")).hasToString("[-0.5:0.5]");
        Box hull = equation("x = 0", "", "0.1:0.3").hull();
        assertThat(hull.min().z()).isEqualTo(Math.nextDown(0.1));
        assertThat(hull.max().z()).isEqualTo(Math.nextUp(0.3));
        for (String box : List.of("1", "1:1", "2:1", "0:1,", "0:x", "0:1/3", "0:inf", "0:1e301", "-1,1", "0:1:2")) {
            assertThatThrownBy(() -> Domain.parseRanges(box)).as(box).isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void aSurfaceIsInXyzWhateverTheStatedOrder() {
        Equation plane = equation("x = 1", "z,x,y", "5:6,1:2,3:4");
        assertThat(plane.hull()).isEqualTo(new Box(Point.of(1, 3, 5), Point.of(2, 4, 6)));
        assertThat(PolynomialSystem.inSpace(List.of(plane)).requireRanges()).hasToString("[1:2, 3:4, 5:6]");
        assertThat(equation("x = y", "", "0:1,0:1").isSurface()).isFalse();
        assertThatThrownBy(() -> PolynomialSystem.inSpace(List.of(Equation.parse("x = t"))))
                .hasMessageContaining("x, t");
    }

    @Test
    void aTransformMovesTheSurfaceAndItsBoxExactly() {
        Transform map =
                Transform.rotation(Point.of(0, 0, 1), Math.PI / 2).then(Transform.translation(Point.of(0.1, 0, 0)));
        assertThat(equation("z = x^2 + y", "", "0:1,0:2,0:3").transformed(map))
                .isEqualTo(equation("z = y^2 - (x - 0.1)", "", "-1.9:0.1,0:1,0:3"));
        assertThat(equation("x^2 = z", "", "0:25.4").transformed(Transform.scaling(1, 25.4)))
                .isEqualTo(equation("(25.4x)^2 = 25.4z", "", "0:1,0:1,0:1"));
    }

    @Test
    void aSystemSharesItsVariablesAndTheCommonPartOfItsBoxes() {
        PolynomialSystem system =
                PolynomialSystem.of(List.of(equation("b = 1/2", "", "0:2"), equation("a = b", "", "1:3,-1:1")));
        assertThat(system.variables()).containsExactly("a", "b");
        assertThat(system.requireRanges()).hasToString("[1:2, 0:1]");
        assertThat(system.boxesAreApart()).isFalse();
        assertThat(system.polynomials().get(0))
                .isEqualTo(Map.of(List.of(0, 1), BigInteger.TWO, List.of(0, 0), BigInteger.valueOf(-1)));
        assertThat(PolynomialSystem.of(List.of(equation("x = 0", "", "0:1"), equation("x = 0", "", "2:3")))
                        .boxesAreApart())
                .isTrue();
    }

    @Test
    void aSystemThatDoesNotFitSaysWhatWouldHelp() {
        PolynomialSystem system = PolynomialSystem.of(List.of(Equation.parse("ab + a + b = 1")));
        assertThatThrownBy(() -> system.requireCount(1)).hasMessageContainingAll("3 (a, ab, b)", "a*b");
        assertThatThrownBy(() -> system.requireCount(3)).hasMessageContaining("--vars");
        assertThatThrownBy(system::requireRanges).hasMessageContaining("--box");
        assertThatThrownBy(() -> PolynomialSystem.of(List.of(equation("x = y", "", "0:1,0:1,0:1"))))
                .hasMessageContaining("3 ranges");
        assertThatThrownBy(() -> equation("x = y", "x,z", "")).hasMessageContaining("variable y");
    }
}
