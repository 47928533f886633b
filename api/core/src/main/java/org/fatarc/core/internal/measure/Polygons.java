package org.fatarc.core.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/** Closed chains of points in a face's chart, and the region inside an odd number of them. */
final class Polygons {
    /** Points lie on a lattice this fine, on which the side of a short segment is computed without rounding. */
    static final double PITCH = 0x1p-21;

    /** A point of the lattice. */
    record Spot(double x, double y) {
        static Spot near(double x, double y) {
            return new Spot(Math.rint(x / PITCH) * PITCH + 0.0, Math.rint(y / PITCH) * PITCH + 0.0);
        }
    }

    private record Segment(Spot a, Spot b) {
        double left() {
            return Math.min(a.x, b.x);
        }

        double side(Spot spot) {
            return (b.x - a.x) * (spot.y - a.y) - (b.y - a.y) * (spot.x - a.x);
        }
    }

    /** The segments that reach into each of a stack of bands. */
    private final List<List<Segment>> bands = new ArrayList<>();

    private final double height;

    /** Each chain ends where it starts, and has y from 0 to the height. */
    Polygons(List<List<Spot>> chains, double height) {
        this.height = height;
        List<Segment> segments = segments(chains);
        for (int band = 0; band <= Math.min(segments.size() / 8, 1024); band++) {
            bands.add(new ArrayList<>());
        }
        for (Segment segment : segments) {
            int last = band(Math.max(segment.a.y, segment.b.y));
            for (int band = band(Math.min(segment.a.y, segment.b.y)); band <= last; band++) {
                bands.get(band).add(segment);
            }
        }
    }

    private int band(double y) {
        return Math.max(0, Math.min(bands.size() - 1, (int) (y / height * bands.size())));
    }

    boolean contains(double x, double y) {
        boolean odd = false;
        for (Segment segment : bands.get(band(y))) {
            Spot a = segment.a;
            Spot b = segment.b;
            odd ^= (a.y > y) != (b.y > y) && x < a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x);
        }
        return odd;
    }

    private static List<Segment> segments(List<List<Spot>> chains) {
        List<Segment> segments = new ArrayList<>();
        for (List<Spot> chain : chains) {
            for (int i = 1; i < chain.size(); i++) {
                segments.add(new Segment(chain.get(i - 1), chain.get(i)));
            }
        }
        return segments;
    }

    /** The chains with a point wherever two cross, as the chords of loops that run close together do. */
    static List<List<Spot>> uncrossed(List<List<Spot>> chains) {
        List<List<Spot>> current = chains;
        // Rounding a crossing to the lattice may make another.
        for (int round = 0; round < 8; round++) {
            List<Segment> segments = segments(current);
            IdentityHashMap<Segment, List<Spot>> cuts = crossings(segments);
            if (cuts.isEmpty()) {
                break;
            }
            List<List<Spot>> finer = new ArrayList<>();
            int next = 0;
            for (List<Spot> chain : current) {
                List<Spot> spots = new ArrayList<>(chain.subList(0, 1));
                for (Segment segment : segments.subList(next, next + chain.size() - 1)) {
                    cuts.getOrDefault(segment, List.of()).stream()
                            .sorted(Comparator.comparingDouble(
                                    spot -> Math.abs(spot.x - segment.a.x) + Math.abs(spot.y - segment.a.y)))
                            .forEachOrdered(spot -> extend(spots, spot));
                    extend(spots, segment.b);
                }
                next += chain.size() - 1;
                finer.add(spots);
            }
            current = finer;
        }
        return current;
    }

    static void extend(List<Spot> chain, Spot spot) {
        if (chain.isEmpty() || !chain.get(chain.size() - 1).equals(spot)) {
            chain.add(spot);
        }
    }

    private static IdentityHashMap<Segment, List<Spot>> crossings(List<Segment> segments) {
        List<Segment> sorted = new ArrayList<>(segments);
        sorted.sort(Comparator.comparingDouble(Segment::left));
        IdentityHashMap<Segment, List<Spot>> cuts = new IdentityHashMap<>();
        for (int i = 0; i < sorted.size(); i++) {
            Segment one = sorted.get(i);
            double right = Math.max(one.a.x, one.b.x);
            for (int k = i + 1; k < sorted.size() && sorted.get(k).left() <= right; k++) {
                Segment other = sorted.get(k);
                double before = one.side(other.a);
                double after = one.side(other.b);
                if (before * after < 0 && other.side(one.a) * other.side(one.b) < 0) {
                    double share = before / (before - after);
                    Spot spot = Spot.near(
                            other.a.x + share * (other.b.x - other.a.x), other.a.y + share * (other.b.y - other.a.y));
                    cuts.computeIfAbsent(one, any -> new ArrayList<>()).add(spot);
                    cuts.computeIfAbsent(other, any -> new ArrayList<>()).add(spot);
                }
            }
        }
        return cuts;
    }
}
