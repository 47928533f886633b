package org.fatarc.core.internal.recognise;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Stream;
import org.fatarc.core.internal.numeric.Frame;
import org.fatarc.core.internal.numeric.Vectors;

/** A point, a unit direction and the sizes that its {@link Kind} names. A cone's size is in degrees. Immutable. */
final class Primitive {
    /** A number this near to a short decimal, relative to its scale, may well be that decimal. */
    private static final double NOISE = 1e-10;

    private static final int SHORT_DIGITS = 6;

    final Kind kind;
    final double[] point;
    final double[] direction;
    final double[] sizes;

    Primitive(Kind kind, double[] point, double[] direction, double... sizes) {
        this.kind = kind;
        this.point = point;
        this.direction = direction;
        this.sizes = sizes;
    }

    /** A point's distance from an axis, and its height along it. */
    static double[] meridian(double[] point, double[] onAxis, double[] axis) {
        double[] offset = Vectors.minus(point, onAxis);
        double height = Vectors.dot(offset, axis);
        return new double[] {Vectors.length(Vectors.plus(offset, -height, axis)), height};
    }

    /** About how far a point is from the shape. */
    double distance(double[] other) {
        double[] place = meridian(other, point, direction);
        double radius = place[0];
        double height = Math.abs(place[1]);
        return Math.abs(
                switch (kind) {
                    case LINE -> radius;
                    case PLANE -> height;
                    case CIRCLE -> Vectors.length(radius - sizes[0], height, 0);
                    case SPHERE -> Vectors.length(place) - sizes[0];
                    case CYLINDER -> radius - sizes[0];
                    case CONE -> (radius - height * slope()) / Vectors.length(1, slope(), 0);
                    case TORUS -> Math.min(fromTube(radius, height), fromTube(-radius, height));
                });
    }

    /** A tube that crosses the axis has a second sheet, on which the radius counts as negative: a barrel. */
    private double fromTube(double radius, double height) {
        return Math.abs(Vectors.length(radius - sizes[0], height, 0) - sizes[1]);
    }

    /** How fast a cone widens. */
    double slope() {
        return StrictMath.tan(Math.toRadians(sizes[0]));
    }

    boolean isProper() {
        return Stream.of(point, direction, sizes)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(Double::isFinite)
                && Arrays.stream(sizes).allMatch(size -> size > 0);
    }

    /** The same shape in model space. A direction whose sense means nothing gets its largest coordinate positive. */
    Primitive toModel(Frame frame) {
        double largest = Vectors.magnitude(direction);
        boolean kept = kind == Kind.CONE || Arrays.stream(direction).anyMatch(part -> part > 0.999 * largest);
        double[] lengths =
                Arrays.stream(sizes).map(size -> size / frame.scale()).toArray();
        return new Primitive(
                kind,
                frame.toModel(point).toArray(),
                Vectors.plus(new double[3], kept ? 1 : -1, direction),
                kind == Kind.CONE ? sizes : lengths);
    }

    /** With 2 for 1.9999999999999996, as the designer probably had it. The unit is about the size of the input. */
    Primitive tidied(double unit) {
        double scale = kind == Kind.CONE ? unit : Arrays.stream(sizes).reduce(unit, Math::max);
        return new Primitive(
                kind, tidied(point, scale), tidied(direction, 1), tidied(sizes, kind == Kind.CONE ? 90 : scale));
    }

    private static double[] tidied(double[] numbers, double scale) {
        int decimals = SHORT_DIGITS - (int) Math.ceil(StrictMath.log10(scale));
        return Arrays.stream(numbers)
                .map(number -> {
                    double rounded = BigDecimal.valueOf(number)
                            .setScale(decimals, RoundingMode.HALF_EVEN)
                            .doubleValue();
                    return Math.abs(rounded - number) <= NOISE * scale ? rounded : number;
                })
                .toArray();
    }
}
