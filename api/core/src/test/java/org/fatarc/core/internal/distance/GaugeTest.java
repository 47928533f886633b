package org.fatarc.core.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Job;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.patch.SpanTree;
import org.fatarc.core.internal.trace.Precision;
import org.junit.jupiter.api.Test;

/** A search that finds the minimum early would hide a bound that is too high, so the bounds are tried alone. */
class GaugeTest {
    private static final Box ROOM = new Box(Point.of(-4, -4, -4), Point.of(4, 4, 4));
    private static final Precision PRECISION =
            new Precision(ROOM, () -> ROOM, Job.builder().start());
    private final Random random = new Random(11);

    private Part randomShape() {
        Point centre = Point.of(0, 0, random.nextInt(2) * random.nextDouble());
        Point top = Point.of(random.nextInt(2) * random.nextDouble(), 0, 2);
        double size = 0.2 + 0.7 * random.nextDouble();
        int kind = random.nextInt(6);
        if (kind >= 4) {
            String text = kind == 4 ? "x^2 + y^2 + z^2 = " + (float) size : "x^4 + y^3 + x y z + z^2 = " + (float) size;
            Domain box = Domain.everywhere().withRanges(Domain.parseRanges("-2:2.1"));
            return new ImplicitPart(new ImplicitCarrier(Equation.parse(text).within(box), PRECISION));
        }
        NurbsSurface surface = switch (kind) {
            case 0 -> Primitives.sphere(centre, 2 * size);
            case 1 -> Primitives.cylinder(centre, top, size);
            case 2 -> Primitives.cone(centre, top, 2 * size, random.nextInt(2));
            default -> Primitives.torus(centre, top, 2, size);
        };
        var spans = new SpanTree(List.of(surface), 0, PRECISION.frame).spans();
        return PatchPart.of(spans.get(random.nextInt(spans.size())));
    }

    private Smooth randomPart() {
        Part part = randomShape();
        for (int depth = random.nextInt(16); depth > 0 && !part.isEmpty(); depth--) {
            int which = random.nextInt(2);
            Part[] halves = part.split();
            part = halves[halves[which].isEmpty() ? 1 - which : which];
        }
        return (Smooth) part;
    }

    private List<double[]> truePoints(Smooth part) {
        List<double[]> found = new ArrayList<>();
        int count = part.points().length / 4;
        for (int i = 0; i < 3 * count; i++) {
            double[] weights = new double[count];
            double share = i < count ? 0 : random.nextDouble();
            weights[i % count] = 1 - share;
            weights[random.nextInt(count)] += share;
            Spot spot = part.carrier().spotAt(part.unknownsAt(weights));
            if (spot != null && Boxes.meet(part.box(), Boxes.around(spot.at(), 0), 0)) {
                found.add(spot.at());
            }
        }
        return found;
    }

    @Test
    void noBoundExceedsTheDistanceOfTruePoints() {
        Set<Class<?>> sharp = new HashSet<>();
        for (int trial = 0; trial < 1500; trial++) {
            Smooth a = randomPart();
            Smooth b = randomPart();
            double[] direction = Vectors.unit(random.doubles(3, -1, 1).toArray());
            List<double[]> onB = truePoints(b);
            double least = 10;
            for (double[] p : truePoints(a)) {
                assertThat(a.least(direction)).isLessThan(Vectors.dot(direction, p) + 1e-12);
                for (double[] q : onB) {
                    least = Math.min(least, Vectors.distance(p, q));
                }
            }
            for (Gauge gauge : a.gauges(1e-7)) {
                for (double share : new double[] {0.5, 0.95, 1.001, 1.5}) {
                    double bound = gauge.separation(b, share * least);
                    assertThat(bound > least + 1e-12)
                            .as("trial %d, %s", trial, gauge)
                            .isFalse();
                    if (bound > 0.9 * least) {
                        sharp.add(gauge.getClass());
                    }
                }
            }
        }
        assertThat(sharp).containsExactlyInAnyOrder(RoundGauge.class, BowlGauge.class, CanalGauge.class);
    }
}
