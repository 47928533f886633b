package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fatarc.core.Equation;
import org.fatarc.core.FatArc;
import org.fatarc.core.Formula;
import org.fatarc.core.Job;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Region;
import org.fatarc.core.Regions;
import org.fatarc.core.Result;
import org.fatarc.host.internal.extension.Smoothing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionsTest extends DocumentFixture {
    private static Result regions(String formula) {
        return Regions.of(
                Formulas.set(formula, "-2:2", ""), Job.builder().tolerance(1e-4).start());
    }

    private static DataWriter written(Result result) {
        DataWriter data = new DataWriter();
        RegionCodec.write(result, data);
        return data;
    }

    @Test
    void planarSetsComeBackExactly() {
        document.apply(
                "Add",
                Edit.addFormulas(List.of(
                        Formulas.set("1 < a² + b² < 4 and not b > a", "-3:3", "b, a"), Formulas.set("x = y", "", ""))));
        addFile(Formulas.set("x < 0", "0:1, 2:3", ""));
        List<Item> before = document.state().items();

        document.save(folder.resolve("sets.fatarc"));
        document.open(folder.resolve("sets.fatarc"));

        assertThat(document.state().items()).isEqualTo(before);
    }

    @Test
    void inequalitiesMakeASetUnlessAnEquationIsNeeded() {
        assertThat(Formulas.parse("x = 1\nx ≤ 1\nx = 1 or y = 1", Formula.class))
                .hasExactlyElementsOfTypes(Equation.class, PlanarSet.class, PlanarSet.class);
        assertThatThrownBy(() -> Formulas.parse("x < 1", Equation.class)).hasMessageStartingWith("column 3: ");
        assertThat(Formulas.like(Formulas.set("x < 1", "", ""), "x = 1", "", ""))
                .isInstanceOf(PlanarSet.class);
    }

    @Test
    void outlinesAreStoredWithoutTheArcsOfTheCurves() {
        Result plain = regions("x^4 + y^4 > 1 and y != x^3 + 3 or x^2 + 2 y^2 < 0.2");
        Result result = plain.withRegions(plain.regions().stream()
                .map(region -> region.withSite(7).withName("<b>é"))
                .toList());
        DataWriter curves = new DataWriter();
        ResultCodec.write(result, curves);

        DataWriter data = written(result);

        assertThat(result.regions()).anyMatch(region -> region.holes() == 1);
        assertThat(RegionCodec.read(result.withRegions(List.of()), new DataReader(data.written())))
                .isEqualTo(result);
        assertThat(data.written().remaining()).isLessThan(curves.written().remaining() / 3);
        assertThatThrownBy(() -> RegionCodec.read(result.withCurves(List.of()), new DataReader(data.written())))
                .hasMessageContaining("none of the curves");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^4 + y^4 != 1",
                "y^2 != x^2 (x + 1)",
                "x^4 + 2 y^4 != 16",
                "x^2 + 3 y^2 != 2 and y != x^3",
                "(x - 1)^2 + y^2 != 1"
            })
    void smoothedOutlinesRunAlongTheSmoothedCurves(String formula) {
        Result rough = regions(formula);

        Result smooth = Smoothing.of(rough);

        assertThat(rough.regions()).hasSizeGreaterThan(1);
        List<FatArc> outlines = smooth.regions().stream()
                .flatMap(region -> region.outlines().stream())
                .flatMap(outline -> outline.arcs().stream())
                .toList();
        smooth.curves()
                .forEach(curve -> assertThat(outlines)
                        .containsAll(curve.arcs())
                        .containsAll(curve.reversed().arcs()));
        assertThat(smooth.regions().stream().mapToDouble(Region::area).sum()).isCloseTo(16, within(1e-9));
        for (int i = 0; i < rough.regions().size(); i++) {
            assertThat(smooth.regions().get(i).area())
                    .isCloseTo(rough.regions().get(i).area(), within(2e-3));
        }
    }

    @Test
    void bordersAreStillSmoothed() {
        Result rough = regions("x^4 + y^4 < 1");

        assertThat(Smoothing.of(rough).curves())
                .isNotEqualTo(rough.curves())
                .containsExactly(rough.curves().get(0).smoothed(rough.tolerance()));
    }
}
