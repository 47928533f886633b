package org.fatarc.core.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.fatarc.core.Plane;
import org.junit.jupiter.api.Test;

class PredicatesTest {
    private static ExactPoint any(Random random, double scale) {
        return ExactPoint.of(
                scale * random.nextGaussian(), scale * random.nextGaussian(), scale * random.nextGaussian());
    }

    /** From where products underflow to where they overflow. */
    private static double anyScale(Random random) {
        return Math.scalb(1.0, random.nextBoolean() ? 0 : random.nextInt(-1040, 400));
    }

    private static ExactPoint onSegment(ExactPoint p, ExactPoint q, Random random) {
        return ExactPoint.between(p, Dyadic.of(-1 - random.nextDouble()), q, Dyadic.of(1 + random.nextDouble()));
    }

    private static int exactSide(ExactPoint a, ExactPoint b, ExactPoint c, ExactPoint d) {
        BigDecimal volume = BigDecimal.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            volume = volume.add(exactArea(a, b, c, axis).multiply(difference(d, a, axis)));
        }
        return volume.signum();
    }

    private static BigDecimal exactArea(ExactPoint a, ExactPoint b, ExactPoint c, int axis) {
        return difference(b, a, (axis + 1) % 3)
                .multiply(difference(c, a, (axis + 2) % 3))
                .subtract(difference(b, a, (axis + 2) % 3).multiply(difference(c, a, (axis + 1) % 3)));
    }

    private static BigDecimal difference(ExactPoint p, ExactPoint q, int axis) {
        return new BigDecimal(p.get(axis)).subtract(new BigDecimal(q.get(axis)));
    }

    @Test
    void signsWithinRoundingOfZeroAreExact() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            double scale = anyScale(random);
            ExactPoint a = any(random, scale);
            ExactPoint b = any(random, scale);
            ExactPoint c = any(random, scale);
            ExactPoint on = onSegment(a, b, random);
            ExactPoint near = ExactPoint.of(on.x, on.y, on.z);
            assertThat(Predicates.side(c, a, b, near)).isEqualTo(exactSide(c, a, b, near));
            assertThat(Predicates.turn(a, b, near, i % 3))
                    .isEqualTo(exactArea(a, b, near, i % 3).signum());
            Plane plane = new Plane(0.1, 0.7, -0.3, 0.1 * a.x + 0.7 * a.y - 0.3 * a.z);
            BigDecimal height =
                    product(plane.a(), a.x).add(product(plane.b(), a.y)).add(product(plane.c(), a.z));
            assertThat(Predicates.side(plane, a.x, a.y, a.z)).isEqualTo(height.compareTo(new BigDecimal(plane.d())));
        }
    }

    private static BigDecimal product(double a, double b) {
        return new BigDecimal(a).multiply(new BigDecimal(b));
    }

    @Test
    void constructedPointsStayOnTheirLinesAndPlanesThoughTheirDoublesDoNot() {
        Random random = new Random(2);
        for (int i = 0; i < 1000; i++) {
            double scale = anyScale(random);
            ExactPoint a = any(random, scale);
            ExactPoint b = any(random, scale);
            ExactPoint c = any(random, scale);
            ExactPoint first = onSegment(a, b, random);
            ExactPoint close = ExactPoint.between(first, Dyadic.of(-1e-9), b, Dyadic.ONE);
            assertThat(Predicates.areCollinear(first, close, a)).isTrue();
            assertThat(Predicates.side(first, close, onSegment(first, c, random), c))
                    .isZero();
            assertThat(Edge.of(a, b).passes(ExactPoint.midway(first, close))).isTrue();
        }
    }

    @Test
    void pointsThatRoundAlikeAreToldApart() {
        ExactPoint origin = ExactPoint.of(0, 0, 0);
        ExactPoint unit = ExactPoint.of(1, 1, 1);
        ExactPoint third = ExactPoint.between(origin, Dyadic.of(-1), unit, Dyadic.of(2));
        ExactPoint again = ExactPoint.between(ExactPoint.of(-1, -1, -1), Dyadic.of(-10), unit, Dyadic.of(5));
        assertThat(third).isEqualTo(again).hasSameHashCodeAs(again);
        assertThat(third)
                .isGreaterThan(ExactPoint.of(third.x, 9, 9))
                .isNotEqualTo(ExactPoint.of(third.x, third.y, third.z));
    }

    @Test
    void quotientsAreRoundedToNearest() {
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            double a = random.nextGaussian() * Math.scalb(1.0, random.nextInt(-200, 200));
            double b = i % 4 == 0 ? 8 : random.nextDouble();
            Dyadic common = Dyadic.of(random.nextDouble()).plus(Dyadic.of(1e-40));
            Dyadic.Rounded quotient =
                    Dyadic.of(a).times(common).over(Dyadic.of(b).times(common));
            assertThat(quotient.value()).isEqualTo(a / b);
            assertThat(quotient.isExact()).isEqualTo(product(a / b, b).compareTo(new BigDecimal(a)) == 0);
        }
    }
}
