package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.IgesEntity.DEFINITION;
import static org.fatarc.formats.internal.exchange.IgesEntity.DEPENDENT;
import static org.fatarc.formats.internal.exchange.IgesEntity.INDEPENDENT;
import static org.fatarc.formats.internal.exchange.IgesEntity.PARAMETRIC;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;

/** Points, curves and trimmed surfaces as IGES entities. */
final class IgesGeometry {
    private static final int ARC = 100;
    private static final int COMPOSITE_CURVE = 102;
    private static final int LINE = 110;
    private static final int POINT = 116;
    private static final int MATRIX = 124;
    private static final int SPLINE_CURVE = 126;
    private static final int SPLINE_SURFACE = 128;
    private static final int CURVE_ON_SURFACE = 142;
    private static final int TRIMMED_SURFACE = 144;
    private static final int COLOUR = 314;
    private static final int PROPERTY = 406;
    private static final int NAME_FORM = 15;

    private final IgesFile file;
    private final Map<Integer, Integer> colours = new HashMap<>();

    IgesGeometry(IgesFile file) {
        this.file = file;
    }

    void point(Contents.Dot dot) {
        labelled(new IgesEntity(POINT).reals(dot.at().toArray()).integers(0), dot.label());
    }

    void curve(Contents.Wire wire) {
        labelled(chain(wire.pieces().stream().map(this::piece).toList(), DEPENDENT), wire.label());
    }

    void face(Sheet sheet, double tolerance) {
        int surface = file.add(surface(sheet.surface()), DEPENDENT);
        IgesEntity face = new IgesEntity(TRIMMED_SURFACE)
                .integers(surface, 1, sheet.loops().size() - 1);
        for (List<Border> loop : sheet.loops()) {
            List<IgesEntity> flat =
                    loop.stream().map(border -> spline(border.flat)).toList();
            // A border along a pole is no curve in space.
            List<Border> lasting =
                    loop.stream().filter(border -> !border.isWithin(tolerance)).toList();
            List<IgesEntity> inSpace = (lasting.isEmpty() ? loop : lasting)
                    .stream().map(border -> piece(border.inSpace(tolerance))).toList();
            int onSurface = file.add(chain(flat, PARAMETRIC), PARAMETRIC);
            int image = file.add(chain(inSpace, DEPENDENT), DEPENDENT);
            // Its making is unspecified, and the curve in the parameters is the one to prefer.
            face.integers(
                    file.add(new IgesEntity(CURVE_ON_SURFACE).integers(0, surface, onSurface, image, 1), DEPENDENT));
        }
        labelled(face, sheet.label());
    }

    private void labelled(IgesEntity entity, Label label) {
        if (!IgesEntity.hollerith(label.name()).isEmpty()) {
            IgesEntity name = new IgesEntity(PROPERTY).integers(1).text(label.name());
            name.form = NAME_FORM;
            // No associativities, and one property.
            entity.integers(0, 1, file.add(name, DEPENDENT));
        }
        label.colour().ifPresent(rgb -> entity.colour = -colours.computeIfAbsent(rgb, this::colour));
        file.add(entity, INDEPENDENT);
    }

    private int colour(int rgb) {
        double[] percentages = IntStream.of(16, 8, 0)
                .mapToDouble(shift -> ((rgb >> shift) & 255) * 100.0 / 255)
                .toArray();
        return file.add(new IgesEntity(COLOUR).reals(percentages), DEFINITION);
    }

    private IgesEntity chain(List<IgesEntity> members, String status) {
        if (members.size() == 1) {
            return members.get(0);
        }
        IgesEntity chain = new IgesEntity(COMPOSITE_CURVE).integers(members.size());
        members.forEach(member -> chain.integers(file.add(member, status)));
        return chain;
    }

    private IgesEntity piece(Piece piece) {
        if (piece instanceof Piece.Spline spline) {
            return spline(spline.curve());
        }
        if (piece instanceof Piece.Arc arc) {
            return arc(arc);
        }
        return new IgesEntity(LINE)
                .reals(piece.start().toArray())
                .reals(piece.end().toArray());
    }

    /** An arc lies in the plane z = 0 of a matrix that places it. */
    private IgesEntity arc(Piece.Arc arc) {
        Vector3D x = arc.towardsStart();
        Vector3D y = arc.axis().crossProduct(x).normalize();
        List<Vector3D> columns = List.of(x, y, x.crossProduct(y), arc.centre());
        IgesEntity matrix = new IgesEntity(MATRIX);
        IntStream.range(0, 3).forEach(row -> columns.forEach(column -> matrix.reals(column.toArray()[row])));
        double radius = arc.radius();
        double turn = arc.isWhole() ? 0 : arc.turn();
        IgesEntity entity = new IgesEntity(ARC)
                .reals(0, 0, 0, radius, 0, radius * StrictMath.cos(turn), radius * StrictMath.sin(turn));
        entity.matrix = file.add(matrix, INDEPENDENT);
        return entity;
    }

    private static IgesEntity spline(NurbsCurve curve) {
        Knots knots = curve.knots();
        boolean level = IntStream.range(0, knots.count())
                .allMatch(
                        i -> curve.controlPoint(i).z() == curve.controlPoint(0).z());
        boolean closed = curve.pointAt(knots.start()).equals(curve.pointAt(knots.end()));
        IgesEntity entity = new IgesEntity(SPLINE_CURVE)
                .integers(knots.count() - 1, knots.degree(), flag(level), flag(closed), flag(!curve.isRational()), 0)
                .reals(knots.toArray());
        IntStream.range(0, knots.count()).forEach(i -> entity.reals(curve.weight(i)));
        IntStream.range(0, knots.count())
                .forEach(i -> entity.reals(curve.controlPoint(i).toArray()));
        return entity.reals(knots.start(), knots.end(), 0, 0, flag(level));
    }

    private static IgesEntity surface(NurbsSurface surface) {
        Knots u = surface.knotsU();
        Knots v = surface.knotsV();
        boolean closedU = Arrays.stream(Sampling.parameters(v))
                .allMatch(t -> surface.pointAt(u.start(), t).equals(surface.pointAt(u.end(), t)));
        boolean closedV = Arrays.stream(Sampling.parameters(u))
                .allMatch(t -> surface.pointAt(t, v.start()).equals(surface.pointAt(t, v.end())));
        IgesEntity entity = new IgesEntity(SPLINE_SURFACE)
                .integers(u.count() - 1, v.count() - 1, u.degree(), v.degree())
                .integers(flag(closedU), flag(closedV), flag(!surface.isRational()), 0, 0)
                .reals(u.toArray())
                .reals(v.toArray());
        int count = u.count() * v.count();
        IntStream.range(0, count).forEach(i -> entity.reals(surface.weight(i % u.count(), i / u.count())));
        IntStream.range(0, count)
                .forEach(i -> entity.reals(
                        surface.controlPoint(i % u.count(), i / u.count()).toArray()));
        return entity.reals(u.start(), u.end(), v.start(), v.end());
    }

    private static int flag(boolean value) {
        return value ? 1 : 0;
    }
}
