package org.fatarc.core.internal.recognise;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.Polynomial;

/** The equations of a primitive whose numbers are read as the decimals that they print as. No axis needs unit length. */
final class ExactEquations {
    private static final List<String> AXES = List.of("x", "y", "z");

    private ExactEquations() {}

    /** One for a surface. For a curve two, such that the distances from their zero sets add in squares. */
    static List<Polynomial> of(Primitive shape) {
        List<Polynomial> offset = IntStream.range(0, 3)
                .mapToObj(i -> Polynomial.variable(AXES.get(i)).minus(number(shape.point[i])))
                .toList();
        List<Polynomial> axis = vector(shape.direction);
        Polynomial norm = dot(axis, axis);
        Polynomial height = dot(offset, axis);
        Polynomial squared = dot(offset, offset);
        // The squared distance from the axis, times the norm.
        Polynomial radial = squared.times(norm).minus(height.power(2));
        return switch (shape.kind) {
            case LINE -> {
                boolean upright = Math.abs(shape.direction[2]) > 0.8;
                List<Polynomial> first = cross(axis, upright ? vector(1, 0, 0) : vector(0, 0, 1));
                yield List.of(dot(offset, first), dot(offset, cross(axis, first)));
            }
            case CIRCLE -> List.of(radial.minus(square(shape.sizes[0]).times(norm)), height);
            case PLANE -> List.of(height);
            case SPHERE -> List.of(squared.minus(square(shape.sizes[0])));
            case CYLINDER -> List.of(radial.minus(square(shape.sizes[0]).times(norm)));
            case CONE -> List.of(radial.minus(square(shape.slope()).times(height.power(2))));
            case TORUS -> {
                Polynomial major = square(shape.sizes[0]);
                Polynomial sum = squared.plus(major).minus(square(shape.sizes[1]));
                yield List.of(
                        sum.power(2).times(norm).minus(number(4).times(major).times(radial)));
            }
        };
    }

    private static Polynomial number(double value) {
        return Polynomial.constant(BigDecimal.valueOf(value));
    }

    private static Polynomial square(double value) {
        return number(value).power(2);
    }

    private static List<Polynomial> vector(double... values) {
        return Arrays.stream(values).mapToObj(ExactEquations::number).toList();
    }

    private static Polynomial dot(List<Polynomial> a, List<Polynomial> b) {
        return IntStream.range(0, 3).mapToObj(i -> a.get(i).times(b.get(i))).reduce(number(0), Polynomial::plus);
    }

    private static List<Polynomial> cross(List<Polynomial> a, List<Polynomial> b) {
        return IntStream.range(1, 4)
                .mapToObj(i -> a.get(i % 3)
                        .times(b.get((i + 1) % 3))
                        .minus(a.get((i + 1) % 3).times(b.get(i % 3))))
                .toList();
    }
}
