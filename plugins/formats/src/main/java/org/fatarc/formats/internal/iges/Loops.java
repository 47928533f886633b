package org.fatarc.formats.internal.iges;

import static org.fatarc.formats.internal.iges.Types.*;

import java.util.ArrayList;
import java.util.List;
import org.fatarc.api.FileFormatException;
import org.fatarc.core.Box;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.cad.Track;
import org.fatarc.formats.internal.common.Boundary;
import org.fatarc.formats.internal.common.Splines;

/** Reads the loops of faces, in all their forms. */
final class Loops {
    private Loops() {}

    static Boundary read(Entity entity) {
        entity.spend(entity.values().size());
        Boundary loop = switch (entity.type) {
            case CURVE_ON_SURFACE -> onSurface(entity);
            case BOUNDARY -> boundary(entity);
            case LOOP -> edges(entity);
            default -> new Boundary(List.of(), Curves.chain(entity));
        };
        // A curve has been placed already.
        boolean placed = entity.type != CURVE_ON_SURFACE && entity.type != BOUNDARY && entity.type != LOOP;
        return placed ? loop : new Boundary(loop.inParameters(), transformed(loop.inSpace(), entity.transform()));
    }

    private static List<NurbsCurve> transformed(List<NurbsCurve> chain, Transform transform) {
        return chain.stream().map(curve -> curve.transformed(transform)).toList();
    }

    private static Boundary onSurface(Entity entity) {
        if (!entity.has(3) && !entity.has(4)) {
            throw entity.error("it has a curve neither in the parameters nor in space");
        }
        return new Boundary(chain(entity, 3, entity.has(4)), chain(entity, 4, entity.has(3)));
    }

    /** A curve that cannot be read costs nothing if the other one can. */
    private static List<NurbsCurve> chain(Entity entity, int index, boolean spare) {
        try {
            return entity.has(index) ? Curves.chain(entity.at(index)) : List.of();
        } catch (FileFormatException broken) {
            throw broken;
        } catch (InvalidInputException unreadable) {
            if (!spare) {
                throw unreadable;
            }
            if (index == 4) {
                Curves.chain(entity.at(3));
            }
            return List.of();
        }
    }

    private static Boundary boundary(Entity entity) {
        Fields values = entity.values();
        List<NurbsCurve> flat = new ArrayList<>();
        List<NurbsCurve> space = new ArrayList<>();
        boolean allFlat = true;
        boolean allSpace = true;
        for (int left = values.count(4, 3), at = 5; left > 0; left--) {
            List<NurbsCurve> edge = entity.has(at) ? Curves.chain(entity.at(at)) : List.of();
            space.addAll(values.number(at + 1) == 2 ? Splines.reverse(edge) : edge);
            List<Entity> curves = entity.list(at + 2, 1);
            curves.forEach(curve -> flat.addAll(Curves.chain(curve)));
            allFlat &= !curves.isEmpty();
            allSpace &= !edge.isEmpty();
            at += 3 + curves.size();
        }
        if (!allFlat && !allSpace) {
            throw entity.error("it is whole neither in the parameters nor in space");
        }
        return new Boundary(allFlat ? Curves.following(flat) : List.of(), allSpace ? space : List.of());
    }

    private static Boundary edges(Entity entity) {
        Fields values = entity.values();
        List<NurbsCurve> flat = new ArrayList<>();
        List<NurbsCurve> space = new ArrayList<>();
        boolean allFlat = true;
        for (int left = values.count(1, 5), at = 2; left > 0; left--) {
            int count = values.count(at + 4, 2);
            List<NurbsCurve> own = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                own.addAll(Curves.chain(entity.at(at + 6 + 2 * i)));
            }
            flat.addAll(own);
            allFlat &= count > 0;
            // The other kind of edge is a vertex, at a pole.
            if (!entity.has(at)) {
                Entity list = entity.at(at + 1, EDGES);
                int index = values.integer(
                        at + 2, "an edge's number", 1, list.values().count(1, 5));
                List<NurbsCurve> edge = edge(list, 5 * index - 3);
                space.addAll(entity.has(at + 3) ? edge : Splines.reverse(edge));
            }
            at += 5 + 2 * count;
        }
        return new Boundary(allFlat ? Curves.following(flat) : List.of(), space);
    }

    /** An edge from its first vertex to its second. Some writers give a curve that is longer, or runs backwards. */
    private static List<NurbsCurve> edge(Entity list, int at) {
        Entity curve = list.at(at);
        List<NurbsCurve> chain = Curves.chain(curve);
        Point from = vertex(list, at + 1);
        Point to = vertex(list, at + 3);
        if (chain.isEmpty()) {
            return chain;
        }
        Point start = Splines.start(chain.get(0));
        Point end = Splines.end(chain.get(chain.size() - 1));
        double slack = 1e-2
                * chain.stream()
                        .map(NurbsCurve::hull)
                        .reduce(Box::union)
                        .orElseThrow()
                        .diagonal();
        double forwards = start.distanceTo(from) + end.distanceTo(to);
        double backwards = start.distanceTo(to) + end.distanceTo(from);
        if (forwards <= slack || from.equals(to)) {
            return chain;
        }
        return backwards <= slack
                ? Splines.reverse(chain)
                : List.of(new Track.Spline(Curves.whole(curve).spline()).between(from, to, true));
    }

    private static Point vertex(Entity edges, int at) {
        Fields vertices = edges.at(at, VERTICES).values();
        return vertices.point(3 * edges.values().integer(at + 1, "a vertex's number", 1, vertices.count(1, 3)) - 1);
    }
}
