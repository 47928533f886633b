package org.fatarc.host.internal.files;

import org.fatarc.api.Unit;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.fatarc.host.internal.extension.Names;

/** Scales shapes from one unit of length to another. */
public record UnitConversion(Unit from, Unit to) {
    public Shape apply(String input, Shape shape) {
        return Shapes.transformed(shape, Transform.scaling(from.millimetres(), to.millimetres()))
                .orElseThrow(() ->
                        new InvalidInputException(input + ": cannot convert a " + Names.ofShape(shape) + " " + this));
    }

    @Override
    public String toString() {
        return "from " + from.symbol() + " to " + to.symbol();
    }
}
