package org.fatarc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Face;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;
import org.fatarc.formats.internal.common.Decimals;
import org.fatarc.formats.internal.common.ExactShapes;
import org.fatarc.formats.internal.common.Space;
import org.fatarc.formats.internal.common.TextOutput;
import org.pf4j.Extension;

/** Writes splines to the last bit, and a result's arcs as rational quadratic splines. */
@Extension
public final class G2Exporter implements Exporter {
    private static final String PLAIN = " 1 0 0";
    private static final double LOOP_TOLERANCE = 1e-6;
    private static final String RED = " 1 0 4 255 0 0 255";

    @Override
    public List<String> extensions() {
        return List.of("g2");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        if (withResult) {
            Space.requireRoom(inputs);
            return;
        }
        ExactShapes.firstOther(inputs).ifPresent(object -> {
            throw new InvalidInputException("G2 holds splines and points, so it cannot hold " + object);
        });
    }

    @Override
    public void write(Scene scene, OutputStream stream) throws IOException {
        check(scene.inputs(), scene.result().isPresent());
        TextOutput out = new TextOutput(stream);
        if (scene.result().isPresent()) {
            check(List.of(scene.madeShapes()), false);
            for (Shape shape : scene.madeShapes().shapes()) {
                shape(shape, out);
            }
            result(scene.result().get(), out);
            return;
        }
        for (Selection<?> input : scene.inputs()) {
            for (Shape shape : input.shapes()) {
                shape(shape, out);
            }
        }
    }

    private static void result(Result result, TextOutput out) throws IOException {
        for (ArcCurve curve : result.curves()) {
            shape(curve.spline(Math.max(result.tolerance(), curve.bound())), out);
        }
        if (!result.points().isEmpty()) {
            cloud(PLAIN, result.points().stream().map(FatPoint::at).toList(), out);
        }
        for (Unresolved unresolved : result.unresolved()) {
            cloud(RED, Space.corners(unresolved.box()), out);
        }
    }

    private static void shape(Shape shape, TextOutput out) throws IOException {
        if (shape instanceof NurbsSurface surface) {
            out.line(G2Class.SURFACE + PLAIN);
            surface(surface, out);
        } else if (shape instanceof Face face) {
            for (Face region : Regions.of(face)) {
                face(region, out);
            }
        } else if (shape instanceof NurbsCurve curve) {
            out.line(G2Class.CURVE + PLAIN);
            spline(3, curve.isRational(), List.of(curve.knots()), curve.homogeneous(), out);
        } else if (shape instanceof Mesh mesh) {
            cloud(
                    PLAIN,
                    IntStream.range(0, mesh.vertexCount())
                            .mapToObj(mesh::vertex)
                            .toList(),
                    out);
        }
    }

    private static void face(Face face, TextOutput out) throws IOException {
        out.line(G2Class.TRIMMED_SURFACE + PLAIN);
        out.line(Integer.toString(G2Class.SURFACE));
        surface(face.surface(), out);
        out.line(Integer.toString(face.loops().size()));
        for (List<NurbsCurve> loop : face.loops()) {
            out.line(Decimals.join(
                    loop.size(),
                    Math.max(face.accuracy(), LOOP_TOLERANCE * face.hull().diagonal())));
            for (NurbsCurve curve : loop) {
                // The curve in the parameters is preferred, and there is none in space.
                out.line("1 " + G2Class.CURVE + " 0");
                spline(2, curve.isRational(), List.of(curve.knots()), curve.homogeneous(), out);
            }
        }
    }

    private static void surface(NurbsSurface surface, TextOutput out) throws IOException {
        spline(3, surface.isRational(), List.of(surface.knotsU(), surface.knotsV()), surface.homogeneous(), out);
    }

    private static void spline(int dimension, boolean rational, List<Knots> bases, double[] points, TextOutput out)
            throws IOException {
        out.line(dimension + (rational ? " 1" : " 0"));
        for (Knots knots : bases) {
            out.line(knots.count() + " " + (knots.degree() + 1));
            out.line(Decimals.join(knots.toArray()));
        }
        for (int at = 0; at < points.length; at += 4) {
            String point = Decimals.join(Arrays.copyOfRange(points, at, at + dimension));
            out.line(rational ? point + " " + Decimals.join(points[at + 3]) : point);
        }
    }

    private static void cloud(String header, List<Point> points, TextOutput out) throws IOException {
        out.line(G2Class.POINT_CLOUD + header);
        out.line(Integer.toString(points.size()));
        for (Point point : points) {
            out.line(Decimals.join(Space.xyz(point)));
        }
    }
}
