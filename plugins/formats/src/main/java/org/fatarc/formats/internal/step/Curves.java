package org.fatarc.formats.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Point;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.cad.Track;
import org.fatarc.formats.internal.common.Beziers;
import org.fatarc.formats.internal.common.Splines;
import org.jspecify.annotations.Nullable;

/** The curves of one representation. */
final class Curves {
    private static final double TURN = 2 * Math.PI;

    /** A track; whether the curve that it stands for runs the same way; and whether it has that curve's parameters. */
    record Directed(Track track, boolean forward, boolean keepsParameters) {}

    final Surfaces surfaces;
    private final Exchange file;
    private final Context context;

    Curves(Exchange file, Context context) {
        this.file = file;
        this.context = context;
        surfaces = new Surfaces(file, context, this);
    }

    /** The whole curve, without any trimming. */
    Directed untrimmed(Entity curve) {
        return file.within(curve, () -> switch (curve.type) {
            case "TRIMMED_CURVE" -> {
                Directed basis = untrimmed(curve.get(1));
                yield new Directed(basis.track(), basis.forward() == curve.flag(4), basis.keepsParameters());
            }
            case "SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE", "BOUNDED_SURFACE_CURVE" ->
                untrimmed(curve.get(1));
            case "PCURVE", "BOUNDED_PCURVE" -> new Directed(new Track.Spline(joined(images(curve))), true, false);
            case "COMPOSITE_CURVE", "COMPOSITE_CURVE_ON_SURFACE", "BOUNDARY_CURVE", "OUTER_BOUNDARY_CURVE" ->
                new Directed(new Track.Spline(joined(segments(curve))), true, false);
            default -> new Directed(track(curve), true, true);
        });
    }

    private Track track(Entity curve) {
        return switch (curve.type) {
            case "LINE" -> line(curve);
            case "CIRCLE" -> new Track.Ellipse(Placements.axes(curve.get(1)), curve.number(2), curve.number(2));
            case "ELLIPSE" -> new Track.Ellipse(Placements.axes(curve.get(1)), curve.number(2), curve.number(3));
            case "HYPERBOLA" -> new Track.Hyperbola(Placements.axes(curve.get(1)), curve.number(2), curve.number(3));
            case "PARABOLA" -> new Track.Parabola(Placements.axes(curve.get(1)), curve.number(2));
            case "B_SPLINE_CURVE_WITH_KNOTS", "UNIFORM_CURVE", "QUASI_UNIFORM_CURVE", "BEZIER_CURVE" ->
                new Track.Spline(SplineEntities.curve(curve));
            case "POLYLINE" -> new Track.Spline(polyline(curve));
            default -> throw Unsupported.as("a curve", curve);
        };
    }

    private static Track line(Entity line) {
        Entity vector = line.get(2).as("VECTOR");
        // Some writers leave the magnitude at 0 where only vertices trim the line.
        return new Track.Line(
                Placements.point(line.get(1)),
                vector.number(2) == 0 ? Placements.direction(vector.get(1)) : Placements.vector(vector));
    }

    private static NurbsCurve polyline(Entity polyline) {
        double[] xyz = polyline.list(1).stream()
                .flatMapToDouble(point ->
                        Arrays.stream(Placements.point(polyline.entity(point)).toArray()))
                .toArray();
        int count = xyz.length / 3;
        double[] knots = new double[count + 2];
        Arrays.setAll(knots, i -> Math.max(0, Math.min(count, i) - 1));
        return NurbsCurve.of(Knots.of(1, knots), xyz);
    }

    /** A bounded or closed curve, as pieces that follow each other. */
    List<NurbsCurve> pieces(Entity curve) {
        return switch (curve.type) {
            case "COMPOSITE_CURVE", "COMPOSITE_CURVE_ON_SURFACE", "BOUNDARY_CURVE", "OUTER_BOUNDARY_CURVE" ->
                file.within(curve, () -> segments(curve));
            case "SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE", "BOUNDED_SURFACE_CURVE" ->
                file.within(curve, () -> pieces(curve.get(1)));
            case "CURVE_REPLICA" -> file.within(curve, () -> replica(curve));
            case "TRIMMED_CURVE" -> List.of(trimmed(curve));
            default -> List.of(whole(untrimmed(curve).track()));
        };
    }

    private List<NurbsCurve> segments(Entity composite) {
        List<NurbsCurve> pieces = new ArrayList<>();
        for (Entity segment : composite.all(1)) {
            segment.as("COMPOSITE_CURVE_SEGMENT", "REPARAMETRISED_COMPOSITE_CURVE_SEGMENT");
            List<NurbsCurve> parent = pieces(segment.get(2));
            pieces.addAll(segment.flag(1) ? parent : reverse(parent));
        }
        return pieces;
    }

    private List<NurbsCurve> replica(Entity replica) {
        Transform map = Placements.frame(replica.get(2), 1);
        return pieces(replica.get(1)).stream()
                .map(piece -> piece.transformed(map))
                .toList();
    }

    /** A curve in a surface's parameters, in space. */
    private List<NurbsCurve> images(Entity pcurve) {
        Parameters parameters = surfaces.parameters(pcurve.get(1));
        List<NurbsCurve> images = new ArrayList<>();
        for (Entity flat : pcurve.get(2).all(1)) {
            for (NurbsCurve piece : pieces(flat)) {
                images.add(parameters.image(piece, context.accuracy()));
                file.spend(images.get(images.size() - 1).knots().count(), pcurve);
            }
        }
        return images;
    }

    /** Pieces as one curve, each starting where the last ended. */
    static NurbsCurve joined(List<NurbsCurve> pieces) {
        if (pieces.isEmpty()) {
            throw new InvalidInputException("a curve has no segment");
        }
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        List<double[]> spans = new ArrayList<>();
        pieces.forEach(piece -> spans.addAll(Beziers.split(piece, piece.knots().breakpoints())));
        return Beziers.chain(
                spans, IntStream.rangeClosed(0, spans.size()).asDoubleStream().toArray());
    }

    /** A bounded curve in as few objects as its gaps allow. */
    List<NurbsCurve> runs(Entity curve) {
        List<NurbsCurve> pieces = pieces(curve);
        List<NurbsCurve> runs = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= pieces.size(); i++) {
            if (i == pieces.size() || !meet(pieces.get(i - 1), pieces.get(i))) {
                runs.add(joined(pieces.subList(first, i)));
                first = i;
            }
        }
        return runs;
    }

    private boolean meet(NurbsCurve before, NurbsCurve after) {
        double gap = Splines.end(before).distanceTo(Splines.start(after));
        return gap <= Math.max(context.accuracy(), 1e-12 * before.hull().diagonal());
    }

    static List<NurbsCurve> reverse(List<NurbsCurve> pieces) {
        List<NurbsCurve> backwards = new ArrayList<>();
        for (int i = pieces.size() - 1; i >= 0; i--) {
            backwards.add(Splines.reverse(pieces.get(i)));
        }
        return backwards;
    }

    private static NurbsCurve whole(Track track) {
        if (track instanceof Track.Spline spline) {
            return spline.curve();
        }
        if (track instanceof Track.Ellipse) {
            return track.between(0, TURN);
        }
        throw new InvalidInputException("the curve has no ends");
    }

    private NurbsCurve trimmed(Entity curve) {
        Directed directed = untrimmed(curve);
        Track track = directed.track();
        Trimming start = Trimming.of(curve, 2);
        Trimming end = Trimming.of(curve, 3);
        boolean parameters = start.parameter() != null && end.parameter() != null;
        // Writers differ on a conic's parameter, but not on its points. Only a spline can pass a point twice.
        boolean byParameters = parameters
                && track instanceof Track.Spline
                && directed.keepsParameters()
                && !curve.word(5).equals("CARTESIAN");
        if (start.point() != null && end.point() != null && !byParameters) {
            return track.between(start.point(), end.point(), directed.forward());
        }
        if (!directed.keepsParameters()) {
            throw new InvalidInputException("parameters on a COMPOSITE_CURVE or PCURVE are not supported");
        }
        return between(track, parameter(track, start), parameter(track, end), directed.forward());
    }

    /** One end of a trimmed curve, given in either way or both. */
    private record Trimming(@Nullable Point point, @Nullable Double parameter) {
        static Trimming of(Entity curve, int attribute) {
            Point point = null;
            Double parameter = null;
            for (Object value : curve.list(attribute)) {
                if (value instanceof Parser.Reference) {
                    point = Placements.point(curve.entity(value));
                } else {
                    parameter = curve.numberIn(value);
                }
            }
            return new Trimming(point, parameter);
        }
    }

    private double parameter(Track track, Trimming end) {
        if (end.parameter() != null) {
            return end.parameter() * (track instanceof Track.Ellipse ? context.radians() : 1);
        }
        if (end.point() == null) {
            throw new InvalidInputException("a trimmed curve lacks an end");
        }
        return track.parameterOf(end.point());
    }

    /** The part between two parameters. A closed track gets there in the given direction, past its seam if need be. */
    static NurbsCurve between(Track track, double from, double to, boolean forward) {
        if (track instanceof Track.Ellipse) {
            return track.between(from, from + sweep(from, to, forward));
        }
        if (track instanceof Track.Spline spline && (forward ? to <= from : to >= from)) {
            return track.between(pointAt(spline.curve(), from), pointAt(spline.curve(), to), forward);
        }
        return track.between(from, to);
    }

    static Point pointAt(NurbsCurve curve, double t) {
        return curve.pointAt(
                Math.max(curve.knots().start(), Math.min(curve.knots().end(), t)));
    }

    /** The signed angle from one to another. Angles that are equal, up to the rounding of a written π, make a turn. */
    static double sweep(double from, double to, boolean forward) {
        double angle = forward ? to - from : from - to;
        double rest = angle - TURN * Math.floor(angle / TURN);
        boolean full = rest < (angle > Math.PI ? 1e-5 : 1e-12);
        return (forward ? 1 : -1) * (full ? TURN : rest);
    }
}
