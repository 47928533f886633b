package org.fatarc.core.internal.implicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.core.Traces;
import org.fatarc.core.internal.algebra.ExactForm;
import org.fatarc.core.internal.join.Assembly;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.trace.Cell;
import org.fatarc.core.internal.trace.Findings;
import org.fatarc.core.internal.trace.Tracer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a large box, an equation of high degree is tiny beside its size all around its curve. */
class ExactZonesTest {
    /** About x = -1, y = 0.3 of the box -8:8. */
    private static final double[] STRETCH = {7.0 / 16 - 1e-5, 7.0 / 16 + 1e-5, 8.3 / 16, 8.3 / 16 + 1e-5};

    private static List<Equation> equation(String formula, String box) {
        return List.of(Equation.parse(formula).within(Domain.everywhere().withRanges(Domain.parseRanges(box))));
    }

    private static double length(Result result) {
        return result.curves().stream().mapToDouble(ArcCurve::length).sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"y^2 - x^6 + x^20 + y^20 = 0", "y^3 - x^7 + x^30 + y^30 = 0"})
    void keepsTheCurvesAroundASingularPoint(String formula) {
        Result tight = Traces.of(
                equation(formula, "-1.1:1.2"), Job.builder().tolerance(1e-6).start());
        Result wide = Traces.of(
                equation(formula, "-8:7"), Job.builder().tolerance(1e-6).start());
        assertThat(wide.isComplete()).isTrue();
        assertThat(wide.curves()).isNotEmpty().hasSameSizeAs(tight.curves());
        assertThat(length(wide)).isCloseTo(length(tight), within(1e-5));
    }

    @Test
    void laysNoZoneOnARegularCurveWhoseCellsWereGivenUp() {
        Job job = Job.builder().tolerance(1e-4).start();
        Result result = ImplicitCurves.of(
                equation("x^40 + y^40 = 1", "-8:8"),
                (polynomials, box, precision, unused) -> {
                    Chart chart = new Chart(box, precision.frame);
                    List<ExactForm> forms = List.of(
                            chart.inUnknowns(ExactForm.of(2, polynomials).get(0)));
                    Cell whole = ImplicitCell.whole(forms, chart, new Dominance(polynomials, box));
                    Findings findings = new Findings(precision);
                    new Tracer(new ImplicitSystem(forms, chart), precision, job)
                            .trace(new Uncoverable(whole), findings);
                    assertThat(findings.leftovers.clusters())
                            .isNotEmpty()
                            .allSatisfy(cluster ->
                                    assertThat(cluster.residues).allMatch(residue -> residue.zones.isEmpty()));
                    return new Assembly(precision, job).of(findings, 1, job::reportProgress);
                },
                job);
        assertThat(result.curves()).hasSize(1);
        assertThat(result.points()).isEmpty();
        assertThat(length(result)).isBetween(8 - 5.0 / 40, 8 - 4.0 / 40);
    }

    /** A cell that proves no signs beyond itself where it meets the stretch. */
    private record Uncoverable(Cell cell) implements Cell {
        @Override
        public void tangentSigns(double[] beyond, int[] signs) {
            cell.tangentSigns(beyond, signs);
            if (Boxes.meet(domain(), STRETCH, 0) && Arrays.stream(beyond).anyMatch(share -> share > 0)) {
                Arrays.fill(signs, 0);
            }
        }

        @Override
        public Cell half(int which) {
            return new Uncoverable(cell.half(which));
        }

        @Override
        public double[] domain() {
            return cell.domain();
        }

        @Override
        public double[] box() {
            return cell.box();
        }

        @Override
        public double size() {
            return cell.size();
        }

        @Override
        public boolean isEmpty(double distance) {
            return cell.isEmpty(distance);
        }

        @Override
        public boolean isFlush(double distance) {
            return cell.isFlush(distance);
        }
    }
}
