package org.fatarc.pictures;

import java.util.List;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;

final class Scenes {
    static final Point ORIGIN = Point.of(0, 0, 0);

    private Scenes() {}

    static Selection<Shape> input(String name, Shape shape) {
        return Selection.of(name, List.of(ModelObject.of(1, name, shape)));
    }

    /** A ball sunk halfway into a plate, with the circle where they meet; at its centre a point, and a tiny box. */
    static Scene ballInPlate(double offset, double radius) {
        Point centre = Point.of(offset, offset, offset);
        Point east = Point.of(offset + radius, offset, offset);
        Point west = Point.of(offset - radius, offset, offset);
        Point top = Point.of(offset, offset, offset + radius);
        Shape plate = Primitives.parallelogram(
                Point.of(offset - 2 * radius, offset - 2 * radius, offset),
                Point.of(4 * radius, 0, 0),
                Point.of(0, 4 * radius, 0));
        List<FatArc> circle = List.of(
                FatArc.of(east, Point.of(offset, offset + radius, offset), west, 0, List.of()),
                FatArc.of(west, Point.of(offset, offset - radius, offset), east, 0, List.of()));
        return Scene.of(
                List.of(input("ball", Primitives.sphere(centre, radius)), input("plate", plate)),
                Result.of(
                        1e-6 * radius,
                        List.of(ArcCurve.of(ArcCurve.Kind.TRANSVERSAL, circle)),
                        List.of(FatPoint.of(FatPoint.Kind.TOUCH, centre, 0)),
                        List.of(Unresolved.of(new Box(top, top), Unresolved.Reason.UNDECIDABLE))));
    }
}
