package org.fatarc.core.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Traces.Median;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.Spheres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One cell's fat arc, on curves through the origin. */
class ConstructionTest {
    private static List<ExactForm> forms(String polynomials) {
        String[] texts = polynomials.split(";", -1);
        List<String> names = ZeroSet.NAMES.subList(0, texts.length + 1);
        return ExactForm.of(
                names.size(),
                Arrays.stream(texts)
                        .map(text -> Polynomial.parse(text).numerators(names))
                        .toList());
    }

    private static double width(List<ExactForm> forms, Median median, double radius) {
        double[] centre = new double[forms.size() + 1];
        Arrays.setAll(centre, axis -> 0.2 * radius / (1 + axis));
        Cube cube = new Cube(forms, centre, radius);
        Finding finding = new Construction(centre.length, median).in(cube, cube.box(), 1, 0);
        assertThat(finding).isInstanceOf(Finding.Arc.class);
        return ((Finding.Arc) finding).tube().width;
    }

    @ParameterizedTest
    @CsvSource({
        "TAYLOR, -x^3 - x^2 y + x y - y^3 + y^2 - 2y",
        "INTERPOLATING, -x^3 - x^2 y + x y - y^3 + y^2 - 2y",
        "LEAST_SQUARES, -x^3 - x^2 y + x y - y^3 + y^2 - 2y",
        "TAYLOR, x - y z; x^2 + y^2 + (z - 1)^2 - 1",
        "TAYLOR, x + y^2 - z w; y + z + x^2 + w^3; z - w + x y + 2 w^2",
        "TAYLOR, x - y^2; y - z + w^2; z - w + x w1; w + w1 + y w2; w1 - w2 + z^2 + w2^3"
    })
    void theWidthFallsWithTheThirdPowerOfTheCell(Median median, String polynomials) {
        List<ExactForm> forms = forms(polynomials);
        for (double radius = 0x1p-8; radius > 0x1p-13; radius /= 4) {
            double ratio = width(forms, median, radius) / width(forms, median, radius / 4);
            assertThat(Math.log(ratio) / Math.log(4)).isCloseTo(3, within(0.1));
        }
    }

    @Test
    void aMultiplierThatVanishesInTheCellIsNoticed() {
        // The multiplier is 1 + 3y.
        List<ExactForm> forms = forms("y + 3x^2");
        Spheres spheres = new Spheres(2);
        Cube cube = new Cube(forms, new double[2], 1);
        assertThat(spheres.of(cube.equations(0.33)).faithful()).isTrue();
        assertThat(spheres.of(cube.equations(0.34)).faithful()).isFalse();
    }
}
