package org.fatarc.core.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.algebra.PolynomialSystem;
import org.fatarc.core.internal.numeric.Boxes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the counts in docs/solver.md: the examples of the fat-sphere paper, on the unit box. */
class PublishedExamplesTest {
    private static final String HYPERBOLA = "; 0.2*x + 0.1*y + x*y = 0.48";
    private static final String CIRCLE = "x^2 + y^2 + 0.2*x + 0.4*y = ";

    @ParameterizedTest
    @CsvSource({
        "2, 0, 5, " + CIRCLE + "0.96" + HYPERBOLA,
        "2, 0, 5, " + CIRCLE + "0.95001" + HYPERBOLA,
        "2, 0, 5, " + CIRCLE + "0.9500000001" + HYPERBOLA,
        "0, 1, 28, " + CIRCLE + "0.95" + HYPERBOLA,
        "6, 0, 22, 0.4*(x^2 + y^2 + z^2) - 0.88*(x + y + z) - 4*x*y*z + 1.452 = 0;"
                + "104*(x^3 + y^3 + z^3) - 141*(x^2 + y^2 + z^2) + 61.875*(x + y + z) = 27.978125;"
                + "x^2 + y^2 + z^2 + 0.4*(x + y + z) = 1.58",
        "5, 0, 9, -250*x*z + 175*x + 125.5*z = 87.85; 250*y*z - 75*y - 124.95*z + 37.485 = 0;"
                + "-125*x^2 + 125*y^2 + 125.5*x - 124.95*y + 50*z = 25.275495",
        "2, 0, 3, 18*x = 9.06; 18*y = 8.994; 81*z^2 - 100.08*z + 29.9136 = 0"
    })
    void theCountsHold(int roots, int boxes, int cells, String text) {
        PolynomialSystem system = PolynomialSystem.of(
                Stream.of(text.split(";", -1)).map(Equation::parse).toList());
        int n = system.variables().size();
        double[] unitBox = new double[2 * n];
        Arrays.setAll(unitBox, i -> i % 2);
        Problem problem =
                new Chart.Place(new Chart(ExactForm.of(n, system.polynomials())), unitBox).problem(1e-8, box -> {});
        Search search = new Search(problem, Job.builder().start(), 1).run(1000, share -> {});
        assertThat(search.ledger.enclosures()).hasSize(roots).allMatch(box -> Boxes.diagonal(box) < 1e-14);
        assertThat(search.ledger.clusters()).hasSize(boxes).allMatch(left -> Boxes.diagonal(left.box) < 1e-13);
        assertThat(search.visited).isEqualTo(cells);
    }
}
