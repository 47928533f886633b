package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.StepFile.list;
import static org.fatarc.formats.internal.exchange.StepFile.logical;
import static org.fatarc.formats.internal.exchange.StepFile.part;
import static org.fatarc.formats.internal.exchange.StepFile.real;
import static org.fatarc.formats.internal.exchange.StepFile.reals;
import static org.fatarc.formats.internal.exchange.StepFile.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;

/** Points, curves and surfaces of ISO 10303-42. */
final class StepGeometry {
    private final StepFile file;

    StepGeometry(StepFile file) {
        this.file = file;
    }

    String point(String name, double... coordinates) throws IOException {
        return file.add("CARTESIAN_POINT", text(name), reals(coordinates));
    }

    String point(Vector3D point) throws IOException {
        return point("", point.toArray());
    }

    private String direction(Vector3D direction) throws IOException {
        return file.add("DIRECTION", "''", reals(direction.normalize().toArray()));
    }

    String placement(Vector3D origin, Vector3D z, Vector3D x) throws IOException {
        return file.add("AXIS2_PLACEMENT_3D", "''", point(origin), direction(z), direction(x));
    }

    /** The whole line, circle or spline that a piece lies on. */
    String carrier(String name, Piece piece) throws IOException {
        if (piece instanceof Piece.Spline spline) {
            return spline(name, spline.curve(), 3);
        }
        if (piece instanceof Piece.Arc arc) {
            return file.add(
                    "CIRCLE", text(name), placement(arc.centre(), arc.axis(), arc.towardsStart()), real(arc.radius()));
        }
        String vector = file.add("VECTOR", "''", direction(piece.end().subtract(piece.start())), real(1));
        return file.add("LINE", text(name), point(piece.start()), vector);
    }

    String curve(Contents.Wire wire) throws IOException {
        String name = wire.label().name();
        List<Piece> pieces = wire.pieces();
        if (pieces.size() == 1) {
            Piece only = pieces.get(0);
            return only instanceof Piece.Arc arc && arc.isWhole() ? carrier(name, arc) : bounded(name, only);
        }
        int last = pieces.size() - 1;
        boolean closed = pieces.get(0).start().equals(pieces.get(last).end());
        List<String> segments = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            String transition = i < last || closed ? ".CONTINUOUS." : ".DISCONTINUOUS.";
            segments.add(file.add("COMPOSITE_CURVE_SEGMENT", transition, ".T.", bounded("", pieces.get(i))));
        }
        return file.add("COMPOSITE_CURVE", text(name), list(segments), ".U.");
    }

    private String bounded(String name, Piece piece) throws IOException {
        if (piece instanceof Piece.Spline) {
            return carrier(name, piece);
        }
        double end = piece instanceof Piece.Arc arc ? arc.turn() : piece.start().distance(piece.end());
        return file.add(
                "TRIMMED_CURVE",
                text(name),
                carrier("", piece),
                list(point(piece.start()), part("PARAMETER_VALUE", real(0))),
                list(point(piece.end()), part("PARAMETER_VALUE", real(end))),
                ".T.",
                ".PARAMETER.");
    }

    String spline(String name, NurbsCurve curve, int dimension) throws IOException {
        Knots knots = curve.knots();
        List<String> points = new ArrayList<>();
        for (int i = 0; i < knots.count(); i++) {
            points.add(point("", Arrays.copyOf(curve.controlPoint(i).toArray(), dimension)));
        }
        boolean closed = curve.pointAt(knots.start()).equals(curve.pointAt(knots.end()));
        String net = String.join(
                ",", Integer.toString(knots.degree()), list(points), ".UNSPECIFIED.", logical(closed), ".U.");
        String basis = String.join(",", repeats(knots), values(knots), ".UNSPECIFIED.");
        return curve.isRational()
                ? rational(
                        "CURVE",
                        name,
                        net,
                        basis,
                        reals(IntStream.range(0, knots.count())
                                .mapToDouble(curve::weight)
                                .toArray()))
                : file.add("B_SPLINE_CURVE_WITH_KNOTS", text(name), net, basis);
    }

    String surface(Elementary.Form form) throws IOException {
        List<String> attributes = new ArrayList<>(List.of("''", placement(form.origin(), form.axis(), form.x())));
        form.sizes().forEach(size -> attributes.add(real(size)));
        return file.add(form.type(), attributes.toArray(String[]::new));
    }

    String surface(NurbsSurface surface) throws IOException {
        Knots u = surface.knotsU();
        Knots v = surface.knotsV();
        List<String> rows = new ArrayList<>();
        List<String> weights = new ArrayList<>();
        for (int i = 0; i < u.count(); i++) {
            List<String> points = new ArrayList<>();
            double[] row = new double[v.count()];
            for (int j = 0; j < v.count(); j++) {
                points.add(point("", surface.controlPoint(i, j).toArray()));
                row[j] = surface.weight(i, j);
            }
            rows.add(list(points));
            weights.add(reals(row));
        }
        String net = u.degree() + "," + v.degree() + "," + list(rows) + ",.UNSPECIFIED.,.U.,.U.,.U.";
        String basis = String.join(",", repeats(u), repeats(v), values(u), values(v), ".UNSPECIFIED.");
        return surface.isRational()
                ? rational("SURFACE", "", net, basis, list(weights))
                : file.add("B_SPLINE_SURFACE_WITH_KNOTS", "''", net, basis);
    }

    private String rational(String kind, String name, String net, String basis, String weights) throws IOException {
        return file.complex(
                part("BOUNDED_" + kind),
                part("B_SPLINE_" + kind, net),
                part("B_SPLINE_" + kind + "_WITH_KNOTS", basis),
                part(kind),
                part("GEOMETRIC_REPRESENTATION_ITEM"),
                part("RATIONAL_B_SPLINE_" + kind, weights),
                part("REPRESENTATION_ITEM", text(name)));
    }

    private static String repeats(Knots knots) {
        return list(Breaks.repeats(knots).values().stream().map(String::valueOf).toList());
    }

    private static String values(Knots knots) {
        return list(Breaks.repeats(knots).keySet().stream().map(StepFile::real).toList());
    }
}
