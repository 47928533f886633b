package org.fatarc.core.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Plane;
import org.fatarc.core.support.Meeting.Found;

/** Finds points of a problem's true set, by Newton's method from a grid. It samples: it proves nothing empty. */
final class TrueSet {
    /** A grid cell: its middle parameters, and a ball that about holds its image. */
    private record Seed(Evaluator surface, double u, double v, Place centre, Vec rounded, double radius) {}

    /** A point of a surface. */
    record Foot(Evaluator surface, double u, double v) {
        double distanceTo(Place place) {
            return surface.at(u, v).minus(place).length();
        }

        /** The nearest point across u or v on each of the four borders. */
        Stream<Foot> onBorders() {
            return Stream.of(
                    new Foot(surface, surface.knots(0).start(), v),
                    new Foot(surface, surface.knots(0).end(), v),
                    new Foot(surface, u, surface.knots(1).start()),
                    new Foot(surface, u, surface.knots(1).end()));
        }
    }

    private final List<Plane> planes;
    private final List<List<Evaluator>> inputs;
    private final List<List<Seed>> seeds;
    private final double size;
    private final boolean grazing;

    TrueSet(Problem problem, boolean grazing) {
        this.grazing = grazing;
        planes = problem.planes();
        size = problem.hull().diagonal();
        inputs = Stream.of(problem.first(), problem.second())
                .filter(surfaces -> !surfaces.isEmpty())
                .map(TrueSet::evaluators)
                .toList();
        seeds = inputs.stream().map(TrueSet::grid).toList();
    }

    private static List<Evaluator> evaluators(List<NurbsSurface> surfaces) {
        return surfaces.stream().map(Evaluator::new).toList();
    }

    List<List<Evaluator>> inputs() {
        return inputs;
    }

    private static List<Seed> grid(List<Evaluator> surfaces) {
        int cells = Math.max(3, (int) (20 / Math.sqrt(surfaces.size())));
        List<Seed> seeds = new ArrayList<>();
        for (Evaluator surface : surfaces) {
            double stepU = width(surface.knots(0)) / cells;
            double stepV = width(surface.knots(1)) / cells;
            for (int k = 0; k < cells * cells; k++) {
                double u = surface.knots(0).start() + stepU * (k % cells + 0.49);
                double v = surface.knots(1).start() + stepV * (Math.floorDiv(k, cells) + 0.51);
                Evaluator.Jet jet = surface.jet(DoubleDouble.of(u), DoubleDouble.of(v));
                double radius = 0.5
                        * (stepU * jet.alongU().length() + stepV * jet.alongV().length());
                seeds.add(new Seed(surface, u, v, jet.place(), jet.place().rounded(), radius));
            }
        }
        return seeds;
    }

    private static double width(Knots knots) {
        return knots.end() - knots.start();
    }

    /** Points at which the inputs agree to 22 digits. */
    List<Place> points() {
        List<Found> found = new ArrayList<>();
        for (Plane plane : planes) {
            for (Seed seed : seeds.get(0)) {
                Meeting meeting = new Meeting(List.of(seed.surface), plane);
                if (meeting.heightOf(seed.centre).length() <= seed.radius) {
                    found.add(meeting.solve(new double[] {seed.u, seed.v}, null, size, this::isExact));
                }
            }
        }
        Set<List<Seed>> tried = new HashSet<>();
        for (int input = 0; planes.isEmpty() && input < 2; input++) {
            for (Seed seed : seeds.get(input)) {
                Seed other = seeds.get(1 - input).stream()
                        .min(nearestTo(seed.rounded))
                        .orElseThrow();
                Seed a = input == 0 ? seed : other;
                Seed b = input == 0 ? other : seed;
                if (a.rounded.minus(b.rounded).length() <= a.radius + b.radius && tried.add(List.of(a, b))) {
                    Meeting meeting = new Meeting(List.of(a.surface, b.surface), null);
                    found.add(meeting.solve(new double[] {a.u, a.v, b.u, b.v}, null, size, this::isExact));
                }
            }
        }
        return found.stream().filter(this::isExact).map(Found::place).toList();
    }

    private boolean isExact(Found point) {
        return point.gap() < 1e-22 * size;
    }

    private static Comparator<Seed> nearestTo(Vec point) {
        return Comparator.comparingDouble(seed -> seed.rounded.minus(point).length());
    }

    /**
     * Whether a point where the inputs are at most the contact distance apart lies within the reach of a place. The
     * hints, one for each input, are only where the search starts.
     */
    boolean comesNear(Place place, double reach, double contact, List<Foot> hints) {
        if (!hints.isEmpty()
                && leadsNear(hints.stream().map(hint -> footOf(place, hint)).toList(), place, reach, contact)) {
            return true;
        }
        List<Foot> others = planes.isEmpty() ? feetOf(place, 1, reach + contact) : List.of();
        return feetOf(place, 0, reach + contact).stream()
                .flatMap(a -> planes.isEmpty() ? others.stream().map(b -> List.of(a, b)) : Stream.of(List.of(a)))
                .anyMatch(feet -> leadsNear(feet, place, reach, contact));
    }

    private boolean leadsNear(List<Foot> feet, Place place, double reach, double contact) {
        List<Evaluator> surfaces = feet.stream().map(Foot::surface).toList();
        double[] guess = feet.stream()
                .flatMap(foot -> Stream.of(foot.u, foot.v))
                .mapToDouble(t -> t)
                .toArray();
        return (planes.isEmpty() ? Stream.of((Plane) null) : planes.stream())
                .map(plane -> new Meeting(surfaces, plane))
                .filter(meeting -> meeting.heightOf(place).length() <= reach + contact)
                .anyMatch(meeting -> isNear(
                                meeting.solve(guess, place, size, found -> isNear(found, place, reach, 1e-16 * size)),
                                place,
                                reach,
                                contact)
                        || (grazing && grazesBorder(feet, place, reach + contact)));
    }

    private static boolean isNear(Found found, Place place, double reach, double widestGap) {
        return found.gap() <= widestGap && found.place().minus(place).length() <= reach + found.gap();
    }

    /**
     * Where a curve grazes a border, moving an input by the contact distance moves its end much further. There it is
     * enough that the place is near the border and near both inputs.
     */
    private static boolean grazesBorder(List<Foot> feet, Place place, double reach) {
        return feet.stream().allMatch(foot -> foot.distanceTo(place) <= reach)
                && feet.stream().flatMap(Foot::onBorders).anyMatch(foot -> foot.distanceTo(place) <= reach);
    }

    private List<Foot> feetOf(Place place, int input, double reach) {
        return seeds.get(input).stream()
                .sorted(nearestTo(place.rounded()))
                .limit(24)
                .map(seed -> footOf(place, new Foot(seed.surface, seed.u, seed.v)))
                // Newton's method would hop to and fro across a crease, so each side is tried by itself.
                .flatMap(foot -> foot.surface.spansNear(foot.u, foot.v).stream()
                        .map(span -> footOf(place, new Foot(span, foot.u, foot.v))))
                .filter(foot -> foot.distanceTo(place) <= 2 * reach)
                .toList();
    }

    private Foot footOf(Place place, Foot guess) {
        double[] found = new Meeting(List.of(guess.surface), null)
                .solve(new double[] {guess.u, guess.v}, place, size, point -> false)
                .parameters();
        return new Foot(guess.surface, found[0], found[1]);
    }
}
