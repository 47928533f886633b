package org.fatarc.host.internal.viewport;

import java.util.List;
import org.fatarc.core.FatArc;

/** Arcs as tubes with closed ends. */
final class Tubes {
    private final Geometry.Builder out;
    private final int sides;

    Tubes(Focus focus, int arcCount) {
        out = new Geometry.Builder(3, focus);
        sides = arcCount < 2_000 ? 20 : arcCount < 20_000 ? 8 : 4;
    }

    void add(FatArc arc, double radius, int colour) {
        List<Vec> chain = Chords.of(arc, out.focus);
        Vec start = chain.get(0);
        Vec end = chain.get(chain.size() - 1);
        if (!(radius > 0) || start.equals(end)) {
            return;
        }
        Vec mid = Vec.of(arc.mid());
        Vec chord = end.minus(start).unit();
        // An arc is flat, so the normal of its plane gives a frame that does not twist.
        Vec axis = arc.turn() < 1e-6
                ? chord.perpendicular()
                : mid.minus(start).cross(end.minus(mid)).unit();
        Vec tangent = chord.times(Math.cos(arc.turn() / 2)).plus(-Math.sin(arc.turn() / 2), axis.cross(chord));
        Vec inwards = axis.cross(tangent);
        double curvature = arc.turn() / arc.length();
        Vec firstInwards = inwards;
        cap(start, axis, inwards, radius, colour);
        for (int i = 0; i < chain.size(); i++) {
            inwards = firstInwards.plus(-curvature, chain.get(i).minus(start)).unit();
            int ring = out.vertexCount();
            for (int side = 0; side < sides; side++) {
                Vec normal = around(axis, inwards, side);
                out.vertex(chain.get(i).plus(radius, normal)).normal(normal).colour(colour);
                if (i > 0) {
                    int next = (side + 1) % sides;
                    out.primitive(ring - sides + side, ring - sides + next, ring + next);
                    out.primitive(ring - sides + side, ring + next, ring + side);
                }
            }
        }
        cap(end, axis, inwards, radius, colour);
    }

    Geometry build() {
        return out.build();
    }

    private void cap(Vec centre, Vec axis, Vec inwards, double radius, int colour) {
        int first = out.vertexCount();
        for (int side = 0; side < sides; side++) {
            out.vertex(centre.plus(radius, around(axis, inwards, side)))
                    .normal(axis.cross(inwards))
                    .colour(colour);
            if (side > 1) {
                out.primitive(first, first + side - 1, first + side);
            }
        }
    }

    private Vec around(Vec axis, Vec inwards, int side) {
        double angle = 2 * Math.PI * side / sides;
        return axis.times(Math.cos(angle)).plus(Math.sin(angle), inwards);
    }
}
