package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Equation;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquationsTest extends DocumentFixture {
    private static final Equation BALL = Formulas.of("x² + y² + z² = 1", "-2:2", "");

    private ItemId type(Equation equation) {
        ItemId id = document.state().nextId();
        document.apply("Add", Edit.addFormulas(List.of(equation)));
        return id;
    }

    @Test
    void typedAndImportedEquationsComeBackExactly(@TempDir Path folder) {
        ItemId ball = type(BALL);
        type(Formulas.of("a b = 1/3", "0.1:1e3, -1e-9:2", "b, a"));
        addFile(Formulas.of("p + q + r + s = 123456789012345678901234567890", "", ""));
        document.apply("Move", moveTo(ball, 0.1));
        DocumentState before = document.state();
        document.save(folder.resolve("equations.fatarc"));
        document.open(folder.resolve("equations.fatarc"));
        assertThat(document.state().items()).isEqualTo(before.items());
        assertThat(document.state().equationsOf(List.of(ball)).get(0).text()).isEqualTo("x² + y² + z² = 1");
        assertThat(shape(ball)).isEqualTo(Formulas.of("(x-0.1)^2+y^2+z^2=1", "-1.9:2.1, -2:2, -2:2", ""));
    }

    @Test
    void rootsAndArcsOfAnyDimensionAreStored() {
        Point at = Point.of(1, 2, 3, 4, 5);
        FatArc arc = FatArc.of(at, Point.of(2, 2, 3, 4, 6), Point.of(3, 2, 3, 4, 5), 1e-7, List.of());
        Result result = Result.of(
                1e-6,
                List.of(ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, List.of(arc))),
                List.of(FatPoint.root(at, 1e-9, true).withMultiplicity(1), FatPoint.root(Point.of(0.5), 1e-7, false)),
                List.of());
        DataWriter data = new DataWriter();
        ResultCodec.write(result, data);
        assertThat(ResultCodec.read(new DataReader(data.written()))).isEqualTo(result);
    }

    @Test
    void theStructureAtPointsIsStored() {
        Point at = Point.of(1, 2);
        List<FatPoint> points = List.of(
                FatPoint.root(at, 0, false)
                        .withMultiplicity(4)
                        .withStructure(3, 1)
                        .withPerturbation(1e-30),
                FatPoint.of(FatPoint.Kind.TOUCH, at, 0).withHalfBranches(0),
                FatPoint.root(at, 0, true));
        Result result = Result.of(1e-6, List.of(), points, List.of());
        DataWriter written = new DataWriter();
        ResultCodec.write(result, written);
        StructureCodec.write(result, written);
        DataReader data = new DataReader(written.written());
        Result plain = ResultCodec.read(data);
        assertThat(StructureCodec.isIn(plain)).isFalse();
        assertThat(StructureCodec.isIn(result)).isTrue();
        assertThat(StructureCodec.read(plain, data)).isEqualTo(result);
    }

    @Test
    void aNewFormulaRenamesAndIsUndone() {
        ItemId ball = type(BALL);
        document.apply("Change", Edit.changeFormulas(List.of(ball), old -> Formulas.of("z = x y", "-2:2", "")));
        assertThat(names()).containsExactly("z = x y");
        document.undo();
        assertThat(shape(ball)).isEqualTo(BALL);
    }

    @Test
    void whatIsRefusedChangesNothing() {
        ItemId curve = type(Formulas.of("x = y", "0:1", "x, y"));
        DocumentState before = document.state();
        assertThatThrownBy(() -> document.apply("Move", moveTo(curve, 1))).hasMessageContaining("cannot be moved");
        Recipe recipe = new Recipe("meet", List.of(before.nextIds(0, 1), List.of(curve)), Map.of());
        assertThatThrownBy(() -> document.addResult(Edit.addFormulas(List.of(BALL)), recipe))
                .hasMessageContaining("is needed");
        assertThat(document.state()).isSameAs(before);
    }

    @Test
    void aMistakeNamesItsLineAndColumn() {
        assertThat(Formulas.parse("# two\nx = 1\n\ny = 2 # lines", Equation.class))
                .hasSize(2);
        assertThatThrownBy(() -> Formulas.parse("x = 1\ny + $ = 2", Equation.class))
                .hasMessageStartingWith("line 2, column 5: ")
                .isInstanceOfSatisfying(
                        Formulas.Mistake.class,
                        mistake -> assertThat(mistake.offset()).isEqualTo(10));
    }
}
