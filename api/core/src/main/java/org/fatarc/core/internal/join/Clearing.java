package org.fatarc.core.internal.join;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Vectors;
import org.fatarc.core.internal.trace.Segment;
import org.jspecify.annotations.Nullable;

/** Cuts strands off at a ball. What is cut out is kept, for the caller to account for. */
final class Clearing {
    final List<Segment> removed = new ArrayList<>();

    private final double[] centre;
    private final double radius;

    Clearing(double[] centre, double radius) {
        this.centre = centre;
        this.radius = radius;
    }

    /** The parts of a strand outside the ball, or null if its twins fall into other parts. */
    @Nullable
    List<Strand> outside(Strand strand) {
        int before = removed.size();
        List<Path> paths = outside(strand.path);
        if (removed.size() == before) {
            return List.of(strand);
        }
        List<Strand> parts = paths.stream()
                .map(path -> new Strand(path, strand.hugsBorder, false))
                .toList();
        for (Path twin : strand.twins) {
            List<Path> copies = outside(twin);
            if (copies.size() != parts.size()) {
                return null;
            }
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i).twins.add(copies.get(i));
            }
        }
        return parts;
    }

    private List<Path> outside(Path path) {
        List<Path> parts = new ArrayList<>();
        double start = 0;
        for (int i = 0; i < path.segments().size(); i++) {
            Path one = new Path(List.of(path.segments().get(i)), path.dimension);
            if (path.position(i + 1) <= start || !Boxes.meet(one.box(), Boxes.around(centre, radius), 0)) {
                continue;
            }
            double nearest = path.position(i) + one.nearest(centre);
            if (nearest >= start && isInside(path, nearest)) {
                double entry = rim(path, nearest, start);
                double exit = rim(path, nearest, path.length());
                if (entry > start) {
                    parts.add(path.part(start, entry));
                }
                removed.addAll(path.part(entry, exit).segments());
                start = exit;
            }
        }
        if (start < path.length()) {
            parts.add(path.part(start, path.length()));
        }
        return parts;
    }

    /** Where a path leaves the ball on its way from one position to another, or else the latter. */
    private double rim(Path path, double from, double to) {
        double in = from;
        double out = from;
        for (double stride = radius / 4; isInside(path, out); stride *= 1.1) {
            if (out == to) {
                return to;
            }
            in = out;
            out = to > from ? Math.min(to, out + stride) : Math.max(to, out - stride);
        }
        for (int round = 0; round < 40; round++) {
            double half = 0.5 * (in + out);
            if (isInside(path, half)) {
                in = half;
            } else {
                out = half;
            }
        }
        return out;
    }

    private boolean isInside(Path path, double position) {
        return Vectors.distance(path.pointAt(position), centre) < radius;
    }
}
