package org.fatarc.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x | 2*x
            2 x y | 2*x*y
            3(x+1) | 3*x + 3
            (x+1)(x-1) | x^2 - 1
            x(x+1) | x^2 + x
            xy^2 + zyx | x*y^2 + x*y*z
            x^2y^3 | x^2*y^3
            x1x2^2 | x1*x2^2
            alpha x_1 + ab | alpha*x_1 + ab
            0.1 + 0.2 - 0.3 | 0
            1e-3 + 2E+2x + .5 + 5. | 200*x + 5.501
            1e−3 | 0.001
            2e | 2*e
            2e-x | -x + 2*e
            -x^2 | -x^2
            -2^2 | -4
            2^3^2 | 512
            2^-2 + 10⁻³ | 0.251
            x**2 - -y * -1 | x^2 - y
            x^{10} + x^(1+1) + x^2.0 | x^10 + 2*x^2
            4x² + y¹⁰ − 1 | y^10 + 4*x^2 - 1
            2·x × y ÷ 4 – x₁ | 0.5*x*y - x1
            𝑥² + ½y | x^2 + 0.5*y
            [x + 1]^2 | x^2 + 2*x + 1
            1/3 + x/6 | 1/6*x + 1/3
            1/2x | 0.5*x
            x/2*y | 0.5*x*y
            12/2/3 | 2
            0,5x + 0,125 | 0.5*x + 0.125
            (x - x)^0 | 1
            """)
    void readsAsPeopleMeanIt(String typed, String meant) {
        assertThat(Polynomial.parse(typed)).hasToString(meant).isEqualTo(Polynomial.parse(meant));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (x + y = 1 | 1 | ')' is missing
            [x) = 1 | 1 | ']' is missing
            x + y) = 1 | 6 | closes no parenthesis
            x + = 1 | 5 | expected a number
            x = | 4 | ends too early
            x + y | 6 | needs '='
            x = y = z | 7 | a second '='
            (x = y) + 1 = 0 | 4 | inside a polynomial
            x <= 1 | 3 | inequality
            x ≥ 1 | 3 | inequality
            x < 1 and y < 1 | 7 | inequalities
            y = sin(x) | 5 | function
            y = Cos x | 5 | function
            y = gamma(x) | 5 | function
            f(x) = x^2 | 1 | function
            y = √x | 5 | function
            y = 2pi x | 6 | no exact value
            y = NaN | 5 | finite
            y = x^-1 | 6 | negative exponent
            y = x^0.5 | 7 | whole number
            y = e^x | 7 | whole number
            y = 1/x | 6 | numbers only
            y = x/(1-1) | 6 | division by zero
            y = 0^-1 | 6 | division by zero
            1 = x/2y | 8 | above or below
            y = 1,000x | 5 | 1000 or 1.000
            y = 1 000 | 7 | operator is missing
            y = 1.2.3 | 8 | operator is missing
            x = 1, y = 2 | 6 | each equation by itself
            𝑥 = $ | 5 | unexpected '$'
            x^257 = 1 | 2 | degree 257
            x^200 y^57 = 1 | 8 | degree 257
            (x+y+z+1)^200 = 1 | 10 | products
            x^99999999999 = 1 | 3 | limit
            x = 1e999999999 | 5 | 100000 digits
            x = 1e-99999999999999 | 5 | 100000 digits
            x = 9^9^9 | 6 | 100000 digits
            x = 1e99999 * 1e99999 | 15 | 100000 digits
            (a+b+c+d+e+1)^9 (p+q+r+s+t+1)^9 = 0 | 30 | more terms
            """)
    void aFaultPointsAtItsColumn(String typed, int column, String cause) {
        FormulaException fault = catchThrowableOfType(FormulaException.class, () -> Equation.parse(typed));
        assertThat(fault.reason()).contains(cause);
        assertThat(fault.column()).isEqualTo(column);
        assertThat(fault.excerpt()).isEqualTo("  " + typed + "\n  " + " ".repeat(column - 1) + "^");
    }

    @Test
    void pastedSpacesAndLineBreaksAreSpaces() {
        assertThat(Polynomial.parse("\uFEFFx\u00A0+\u2009y\u200B\t-\r\n1")).hasToString("x + y - 1");
        assertThatThrownBy(() -> Polynomial.parse("x +\n y ?")).hasMessageStartingWith("line 2, column 4: ");
    }

    @Test
    void limitsAreReachedButNotPassed() {
        assertThat(Polynomial.parse("(".repeat(200) + "x²⁵⁶" + ")".repeat(200)).degree())
                .isEqualTo(256);
        assertThatThrownBy(() -> Polynomial.parse("(".repeat(20_000) + "x"))
                .hasMessageContaining("nesting")
                .satisfies(fault -> assertThat(fault.getMessage()).hasSizeLessThan(250));
        assertThatThrownBy(() -> Polynomial.parse("1^".repeat(20_000) + "1")).hasMessageContaining("nesting");
        assertThat(Polynomial.parse(sumOfVariables(32)).variables()).hasSize(32);
        assertThatThrownBy(() -> Polynomial.parse(sumOfVariables(33))).hasMessageContaining("limit of 32");
        assertThatThrownBy(() -> Polynomial.parse("(x+y+1)^70 * (x-y+2)^70")).hasMessageContaining("products");
    }

    private static String sumOfVariables(int count) {
        return IntStream.range(0, count).mapToObj(i -> "x" + i).collect(joining("+"));
    }

    @Test
    void lengthAloneIsNoDepth() {
        assertThat(Polynomial.parse("-".repeat(20_001) + "x" + "+x*1".repeat(20_000)))
                .hasToString("19999*x");
        String digits = "123456789".repeat(1000);
        assertThat(Polynomial.parse(digits).numerators(List.of())).containsValue(new BigInteger(digits));
    }

    @Test
    void anyJumbleIsReadOrRefusedAndWhatIsReadPrintsBack() {
        List<String> pieces = List.of("x y1 xy 2 0.5 3 e + - * / ^ ( ) [ } ² ⁻ ½ , . = < not 𝑥 ｘ ʰ ﷺ ŀ".split(" "));
        Random random = new Random(4);
        int read = 0;
        for (int i = 0; i < 5000; i++) {
            String text = random.ints(random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(joining());
            Polynomial polynomial;
            try {
                polynomial = Polynomial.parse(text);
            } catch (FormulaException refused) {
                continue;
            }
            assertThat(Polynomial.parse(polynomial.toString())).as(text).isEqualTo(polynomial);
            read++;
        }
        assertThat(read).isGreaterThan(200);
    }
}
