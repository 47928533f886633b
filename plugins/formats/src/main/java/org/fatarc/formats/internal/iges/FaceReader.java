package org.fatarc.formats.internal.iges;

import static org.fatarc.formats.internal.iges.Types.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fatarc.core.Face;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Boundary;
import org.fatarc.formats.internal.common.Chart;

/** Reads a face in any of its forms, in the space of the entity that refers to it. */
final class FaceReader {
    private final double resolution;
    private int fitted;

    FaceReader(double resolution) {
        this.resolution = resolution;
    }

    static boolean isFace(Entity entity) {
        return entity.type == TRIMMED_SURFACE
                || entity.type == BOUNDED_SURFACE
                || entity.type == FACE
                || isPerforatedPlane(entity)
                || isSurface(entity);
    }

    /** The entity that carries a face, which may be the face itself. */
    static Entity surfaceOf(Entity face) {
        return isSurface(face) ? face : face.at(face.type == BOUNDED_SURFACE || face.type == ASSOCIATION ? 2 : 1);
    }

    /** How many faces lie on surfaces that could only be approximated. */
    int fitted() {
        return fitted;
    }

    Face read(Entity entity) {
        Entity surface = surfaceOf(entity);
        boolean ownBorder = entity.type == TRIMMED_SURFACE
                ? !entity.has(2) || !entity.has(4)
                : entity.type == ASSOCIATION || isSurface(entity);
        Sheet sheet = ownBorder ? Surfaces.read(surface) : Surfaces.uncut(surface);
        List<Boundary> loops = new ArrayList<>(ownBorder ? border(surface, sheet) : List.of());
        switch (entity.type) {
            case TRIMMED_SURFACE ->
                loops(entity, ownBorder ? 5 : 4, 5 + entity.values().count(3, 1), loops);
            case BOUNDED_SURFACE -> loops(entity, 4, 4 + entity.values().count(3, 1), loops);
            case FACE -> loops(entity, 4, 4 + entity.values().count(2, 1), loops);
            case ASSOCIATION ->
                entity.list(3, 1, PLANE).forEach(hole -> loops.addAll(border(hole, Surfaces.read(hole))));
            default -> {}
        }
        boolean directed = entity.type == BOUNDED_SURFACE || entity.type == FACE;
        // Without an outer loop, only the loops' direction tells whether they are holes.
        boolean outer = entity.type != FACE || entity.has(3);
        Face face = new Trimming(sheet, loops, resolution).face(directed, outer).withAccuracy(resolution);
        fitted += sheet.carrier().isExact() ? 0 : 1;
        return isSurface(entity) ? face : face.transformed(entity.transform());
    }

    private static void loops(Entity face, int from, int to, List<Boundary> loops) {
        IntStream.range(from, to).mapToObj(face::at).map(Loops::read).forEach(loops::add);
    }

    /** The border that a surface has of itself. */
    private static List<Boundary> border(Entity surface, Sheet sheet) {
        if (surface.type == PLANE && surface.has(5)) {
            Transform placement = surface.transform();
            return List.of(new Boundary(
                    List.of(),
                    Curves.chain(surface.at(5)).stream()
                            .map(curve -> curve.transformed(placement))
                            .toList()));
        }
        Optional<Chart> chart =
                surface.type == OFFSET_SURFACE ? Surfaces.read(surface.at(5)).chart() : sheet.chart();
        return chart.stream()
                .map(own -> new Boundary(Face.of(own.surface()).loops().get(0), List.of()))
                .toList();
    }
}
