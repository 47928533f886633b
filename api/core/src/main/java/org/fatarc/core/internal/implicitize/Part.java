package org.fatarc.core.internal.implicitize;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fatarc.core.Box;
import org.fatarc.core.Job;
import org.fatarc.core.Measures;
import org.fatarc.core.Polynomial;
import org.fatarc.core.Shape;
import org.fatarc.core.internal.deviation.Deviation;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Rounding;

/**
 * The whole input or a piece of it, as shapes on which a bound can be proven.
 *
 * @param displacement how far rounding may have moved the shapes when they were cut out
 */
record Part(List<Shape> shapes, double displacement) {
    static Part cutOut(List<Element> elements, Frame frame) {
        return new Part(
                elements.stream().map(element -> element.inModel(frame)).toList(),
                elements.stream()
                        .mapToDouble(element -> element.displacement(frame))
                        .max()
                        .orElse(0));
    }

    Box hull() {
        return shapes.stream().map(Shape::hull).reduce(Box::union).orElseThrow();
    }

    Box tightBox() {
        return shapes.stream().map(Measures::tightBox).reduce(Box::union).orElseThrow();
    }

    /** A proven distance from the polynomial's zero set, if one is found within the limit. */
    Optional<Double> bound(Polynomial polynomial, double limit, Job job) {
        OptionalDouble found = Deviation.within(shapes, polynomial, limit, job);
        return found.isPresent()
                ? Optional.of((found.getAsDouble() + displacement) * Rounding.UP)
                        .filter(bound -> bound <= limit)
                : Optional.empty();
    }
}
