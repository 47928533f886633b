package org.fatarc.formats;

import java.util.List;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Knots;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.pf4j.Extension;

/** GoTools' format: objects one after another, each with a header that gives its class. */
@Extension
public final class G2Importer implements Importer {
    private static final int MAX_HEADER_EXTRAS = 64;

    @Override
    public List<String> extensions() {
        return List.of("g2");
    }

    @Override
    public Model read(InputFile file) {
        Tokens tokens = new Tokens(file);
        Model.Builder model = Model.builder();
        while (tokens.hasNext()) {
            int number = tokens.integer("an object's class (such as 200)", 0, Integer.MAX_VALUE);
            model.add(tokens.build(tokens.line(), () -> object(number, tokens)));
        }
        return model.build();
    }

    private static Shape object(int number, Tokens tokens) {
        return switch (number) {
            case G2Class.CURVE -> curve(afterHeader(tokens));
            case G2Class.SURFACE -> surface(afterHeader(tokens));
            case G2Class.PLANE -> new G2Elementary(afterHeader(tokens)).plane();
            case G2Class.CYLINDER -> new G2Elementary(afterHeader(tokens)).cylinder();
            case G2Class.SPHERE -> new G2Elementary(afterHeader(tokens)).sphere();
            case G2Class.CONE -> new G2Elementary(afterHeader(tokens)).cone();
            case G2Class.TORUS -> new G2Elementary(afterHeader(tokens)).torus();
            case G2Class.DISC -> new G2Elementary(afterHeader(tokens)).disc();
            case G2Class.POINT_CLOUD -> pointCloud(afterHeader(tokens));
            default -> throw tokens.error(G2Class.refusal(number));
        };
    }

    /** Passes the version and the extra values, which are usually a colour. */
    private static Tokens afterHeader(Tokens tokens) {
        tokens.integer("the major version", 1, 1);
        tokens.integer("the minor version", 0, Integer.MAX_VALUE);
        int extras = tokens.integer("the number of colour values", 0, MAX_HEADER_EXTRAS);
        for (int i = 0; i < extras; i++) {
            tokens.number("a colour value");
        }
        return tokens;
    }

    private static NurbsCurve curve(Tokens tokens) {
        int dimension = tokens.integer("the dimension", 2, 3);
        boolean rational = tokens.flag("the rational flag");
        Knots knots = knots(tokens);
        return NurbsCurve.rational(knots, controlPoints(tokens, knots.count(), dimension, rational));
    }

    private static NurbsSurface surface(Tokens tokens) {
        int dimension = tokens.integer("the dimension", 2, 3);
        boolean rational = tokens.flag("the rational flag");
        Knots u = knots(tokens);
        Knots v = knots(tokens);
        if ((long) u.count() * v.count() > Limits.MAX_POINTS) {
            throw tokens.error(
                    u.count() + " by " + v.count() + " control points exceed the limit of " + Limits.MAX_POINTS);
        }
        return NurbsSurface.rational(u, v, controlPoints(tokens, u.count() * v.count(), dimension, rational));
    }

    private static Knots knots(Tokens tokens) {
        int count = tokens.integer("the number of control points", 2, Limits.MAX_POINTS);
        int order = tokens.integer("the order (degree + 1)", 2, Knots.MAX_DEGREE + 1);
        if (count < order) {
            throw tokens.error("order " + order + " needs at least " + order + " control points, not " + count);
        }
        int countLine = tokens.line();
        String expected = "one of the " + (count + order) + " knots that line " + countLine + " calls for";
        double[] values = tokens.arrayFor((long) count + order);
        for (int i = 0; i < count + order; i++) {
            values[i] = tokens.number(expected);
            if (i > 0 && values[i] < values[i - 1]) {
                throw tokens.error("the knots are out of order: " + values[i] + " follows " + values[i - 1] + " (knot "
                        + (i + 1) + " of the " + (count + order) + " expected after line " + countLine + ")");
            }
        }
        return tokens.build(tokens.line(), () -> Knots.of(order - 1, values));
    }

    /** Homogeneous points; those of a plane get z = 0. */
    private static double[] controlPoints(Tokens tokens, int count, int dimension, boolean rational) {
        String coordinate = "a coordinate of one of the " + count + " control points";
        double[] points = tokens.arrayFor(4L * count);
        for (int at = 0; at < 4 * count; at += 4) {
            for (int axis = 0; axis < dimension; axis++) {
                points[at + axis] = tokens.number(coordinate);
            }
            double weight = rational ? tokens.number("a weight") : 1;
            points[at + 3] = weight;
            if (weight == 0 || (weight < 0) != (points[3] < 0)) {
                throw tokens.error("control point " + (at / 4 + 1) + " has the weight " + weight
                        + "; weights must be all positive or all negative");
            }
        }
        return points;
    }

    private static Mesh pointCloud(Tokens tokens) {
        int count = tokens.integer("the number of points", 1, Limits.MAX_POINTS);
        double[] xyz = tokens.arrayFor(3L * count);
        for (int i = 0; i < 3 * count; i++) {
            xyz[i] = tokens.number("a coordinate");
        }
        return Mesh.of(xyz, new int[0]);
    }
}
