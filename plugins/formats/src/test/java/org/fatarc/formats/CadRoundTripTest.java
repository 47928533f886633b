package org.fatarc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.api.Exporter;
import org.fatarc.api.Importer;
import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.Face;
import org.fatarc.core.Knots;
import org.fatarc.core.Measures;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Shape;
import org.fatarc.formats.internal.exchange.IgesExporter;
import org.fatarc.formats.internal.exchange.StepExporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Our readers read what our writers write. */
class CadRoundTripTest {
    record Format(Exporter exporter, Importer importer) {
        Model through(Scene scene) throws IOException {
            Model model = importer.read(Fixtures.exported(exporter, scene));
            assertThat(model.skipped()).isEmpty();
            return model;
        }
    }

    static Stream<Format> formats() {
        return Stream.of(
                new Format(new StepExporter(), new StepImporter()), new Format(new IgesExporter(), new IgesImporter()));
    }

    private static double length(Shape shape) {
        if (!(shape instanceof NurbsCurve curve)) {
            return 0;
        }
        double start = curve.knots().start();
        double step = (curve.knots().end() - start) / 5000;
        return IntStream.range(0, 5000)
                .mapToDouble(i -> curve.pointAt(start + i * step).distanceTo(curve.pointAt(start + (i + 1) * step)))
                .sum();
    }

    private static double length(Model model) {
        return model.objects().stream()
                .mapToDouble(object -> length(object.shape()))
                .sum();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void curvesKeepTheirLengthAndEveryUnit(Format format) throws IOException {
        List<ModelObject<Shape>> curves = Stream.<Shape>of(
                        Primitives.segment(Point.of(1, 2, 3), Point.of(4, 6, 3)),
                        Primitives.arc(Point.of(1, 2, 3), Point.of(0, 3, 4), Point.of(5, 0, 0), 1, 6),
                        Primitives.arc(Point.of(1, 2, 3), Point.of(0, 3, 4), Point.of(2, 0, 0), 1, 6),
                        NurbsCurve.of(Knots.of(2, 0, 1, 2, 3, 4, 5), 0, 0, 0, 1, 2, 0, 3, 3, 3))
                .map(shape -> ModelObject.of(1, "curve", shape))
                .toList();
        double length =
                curves.stream().mapToDouble(curve -> length(curve.shape())).sum();
        for (Unit unit : Unit.values()) {
            Model model = format.through(Scene.of(List.of(Selection.of("curves", curves, unit))));
            assertThat(model.unit()).contains(unit);
            assertThat(length(model)).isCloseTo(length, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aResultKeepsItsLength(Format format) throws IOException {
        assertThat(length(format.through(Fixtures.result(1e-6)))).isCloseTo(2 * Math.PI + 4, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aFaceKeepsItsAreaNormalNameAndColour(Format format) throws IOException {
        NurbsSurface saddle = NurbsSurface.of(Knots.bezier(1), Knots.bezier(1), 0, 0, 0, 4, 0, 1, 0, 3, 1, 4, 3, 0);
        NurbsCurve hole =
                Primitives.arc(Point.of(0.4, 0.5, 0), Point.of(0.2, 0, 0), Point.of(0, 0.3, 0), 0, 2 * Math.PI);
        Face face = Face.of(
                        saddle, List.of(List.of(hole), Face.of(saddle).loops().get(0)))
                .reversed();
        String name = "it's #3; " + "long, ".repeat(20) + "end";
        Model model = format.through(Scene.of(List.of(
                Selection.of("face", List.of(ModelObject.of(1, name, face).withColour(0x12a0fe))))));
        assertThat(model.objects()).hasSize(1);
        ModelObject<Shape> object = model.objects().get(0);
        assertThat(object.name()).isEqualTo(name);
        assertThat(object.colour()).hasValue(0x12a0fe);
        Face read = (Face) object.shape();
        assertThat(Measures.area(read)).isCloseTo(Measures.area(face), withinPercentage(1e-3));
        Point su = read.surface().derivativeUAt(0.5, 0.5);
        Point sv = read.surface().derivativeVAt(0.5, 0.5);
        assertThat((su.x() * sv.y() - su.y() * sv.x()) * (read.isReversed() ? -1 : 1))
                .isNegative();
    }
}
