package org.fatarc.core.internal.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.internal.numeric.Polynomials;
import org.fatarc.core.internal.trace.Precision;

/** The courses around what a face has of one sheet, each with the face on its left. Sides are probed, not proven. */
final class Fence {
    final Sheet sheet;
    final Stations stations;

    /** Stretches of loops where the face is narrower than a probe. */
    final List<Course> slivers = new ArrayList<>();

    /** All that the loops have on the sheet, and each of its borders, whatever their sides. */
    final List<Course> loops;

    final List<List<Course>> borders;

    Fence(Sheet sheet, Precision precision) {
        this.sheet = sheet;
        double probe = probe(precision);
        double target = Math.min(probe / 8, 1e-5);
        borders = IntStream.range(0, 4)
                .mapToObj(border -> Lift.border(sheet, border, target))
                .toList();
        loops = Lift.loops(sheet, target);
        List<Course> rim = borders.stream().flatMap(List::stream).toList();
        Stations onLoops = new Stations(loops);
        Stations onBorders = new Stations(rim);
        List<Course> kept = new ArrayList<>();
        for (Course border : rim) {
            border.parts(onLoops.ends(border.spine(), 2 * probe)).stream()
                    .filter(part -> part.spine().size() > probe && part.has(probe, sheet::holds))
                    .forEach(kept::add);
        }
        for (Course loop : loops) {
            for (Course part : loop.parts(onBorders.ends(loop.spine(), 2 * probe))) {
                // Along a border, the border stands for the loop.
                if (part.spine().size() > probe
                        && part.has(probe, Sheet::isInSquare)
                        && part.has(-probe, Sheet::isInSquare)) {
                    boolean left = part.has(probe, sheet::holds);
                    if (left != part.has(-probe, sheet::holds)) {
                        kept.add(left ? part : part.part(1, -1));
                    } else if (!left) {
                        slivers.add(part);
                    }
                }
            }
        }
        stations = new Stations(kept);
    }

    /** How far from a course its sides are looked at. Courses that are closer than this run together. */
    static double probe(Precision precision) {
        return precision.tolerance / 32;
    }

    /** A bound on how far a true parameter is from a course's: its bound holds that times the sheet's pace. */
    double stray(int axis) {
        double bound = Stream.concat(loops.stream(), borders.stream().flatMap(List::stream))
                .mapToDouble(Course::bound)
                .max()
                .orElse(0);
        return bound / sheet.pace(axis) + 256 * Polynomials.ROUNDING;
    }

    List<Course> courses() {
        return stations.courses;
    }
}
