package org.fatarc.host.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.Domain;
import org.fatarc.core.Formula;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.fatarc.host.internal.extension.Kinds;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.files.Selections;
import org.fatarc.host.internal.files.Shapes;
import org.fatarc.host.internal.files.UnitConversion;
import org.fatarc.host.internal.report.InfoReport;
import org.python.core.PyObject;

/** A script's shape is a selection: one object or several, with their names, numbers and unit. */
public final class ShapeBridge {
    ShapeBridge() {}

    public Selection<Shape> of(String name, Shape shape) {
        return Selection.of(name, List.of(ModelObject.of(1, name, shape)));
    }

    public Selection<Shape> part(Selection<Shape> whole, int index) {
        ModelObject<Shape> object = whole.objects().get(index);
        return Selections.of(object.name(), List.of(object), whole.unit(), whole.skipped());
    }

    /** All in the first unit that any states. The objects of several are numbered anew. */
    public Selection<Shape> join(List<Selection<Shape>> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Optional<Unit> unit =
                parts.stream().flatMap(part -> part.unit().stream()).findFirst();
        List<ModelObject<Shape>> objects = new ArrayList<>();
        for (Selection<Shape> part : parts) {
            inUnit(part, unit)
                    .objects()
                    .forEach(object -> objects.add(Selections.numbered(objects.size() + 1, object)));
        }
        return Selections.of(
                String.join(", ", parts.stream().map(Selection::name).toList()),
                objects,
                unit,
                parts.stream().flatMap(part -> part.skipped().stream()).toList());
    }

    static Selection<Shape> inUnit(Selection<Shape> shapes, Optional<Unit> unit) {
        if (unit.isEmpty() || shapes.unit().isEmpty() || shapes.unit().equals(unit)) {
            return shapes;
        }
        UnitConversion conversion = new UnitConversion(shapes.unit().get(), unit.get());
        return Selections.of(
                shapes.name(),
                mapped(shapes, shape -> conversion.apply(shapes.name(), shape)).objects(),
                unit,
                shapes.skipped());
    }

    /** Another shape under the same name and unit. */
    public Selection<Shape> replaced(Selection<Shape> shapes, Shape other) {
        return mapped(shapes, shape -> other);
    }

    public Selection<Shape> transformed(Selection<Shape> shapes, Transform transform) {
        return mapped(
                shapes,
                shape -> Shapes.transformed(shape, transform)
                        .orElseThrow(
                                () -> new InvalidInputException("a " + Names.ofShape(shape) + " cannot be moved")));
    }

    /** Gives the formulas a domain. An empty text leaves that half of it as it is. */
    public Selection<Shape> within(Selection<Shape> shapes, String box, String variables) {
        return mapped(shapes, shape -> shape instanceof Formula formula ? within(formula, box, variables) : shape);
    }

    private static Formula within(Formula formula, String box, String variables) {
        Domain own = formula.domain();
        return formula.within(Domain.everywhere()
                .withVariables(variables.isEmpty() ? own.variables() : Domain.parseVariables(variables))
                .withRanges(box.isEmpty() ? own.ranges() : Domain.parseRanges(box)));
    }

    /** What {@code fatarc info} says of them. */
    public PyObject facts(Selection<Shape> shapes) {
        return Reports.toPython(new InfoReport(shapes));
    }

    public String typeOf(Shape shape) {
        return Names.ofShape(shape);
    }

    static <S extends Shape> Selection<S> narrowed(Selection<Shape> shapes, Class<S> kind) {
        for (ModelObject<Shape> object : shapes.objects()) {
            if (!kind.isInstance(object.shape()) && !Kinds.fits(object.shape(), kind)) {
                throw new InvalidInputException(shapes.name() + ": object " + object.number() + " is of type "
                        + Names.ofShape(object.shape()) + ", where " + Names.of(kind) + " is needed");
            }
        }
        return Kinds.given(shapes, kind);
    }

    private static Selection<Shape> mapped(Selection<Shape> shapes, UnaryOperator<Shape> change) {
        return Selections.of(
                shapes.name(),
                shapes.objects().stream()
                        .map(object -> object.withShape(change.apply(object.shape())))
                        .toList(),
                shapes.unit(),
                shapes.skipped());
    }
}
