package org.fatarc.formats;

import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Shape;
import org.fatarc.formats.internal.common.Limits;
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
        boolean volumes = false;
        while (tokens.hasNext()) {
            int number = tokens.integer("an object's class (such as 200)", 0, Integer.MAX_VALUE);
            tokens.build(tokens.line(), () -> objects(number, tokens)).forEach(model::add);
            volumes |= number == G2Class.VOLUME;
        }
        return (volumes ? model.note("each spline volume was read as its six faces") : model).build();
    }

    private static List<? extends Shape> objects(int number, Tokens tokens) {
        return switch (number) {
            case G2Class.LINE_CLOUD -> lineCloud(afterHeader(tokens));
            case G2Class.VOLUME -> G2Splines.volumeFaces(afterHeader(tokens));
            default -> List.of(object(number, tokens));
        };
    }

    private static Shape object(int number, Tokens tokens) {
        return switch (number) {
            case G2Class.CURVE, G2Class.LINE, G2Class.CIRCLE, G2Class.ELLIPSE, G2Class.HYPERBOLA, G2Class.PARABOLA ->
                G2Curves.plain(afterHeader(tokens), number);
            case G2Class.BOUNDED_CURVE -> G2Curves.bounded(afterHeader(tokens));
            case G2Class.CURVE_ON_SURFACE -> G2Curves.onSurface(afterHeader(tokens));
            case G2Class.SURFACE -> G2Splines.surface(afterHeader(tokens));
            case G2Class.PLANE -> new G2Elementary(afterHeader(tokens)).plane();
            case G2Class.CYLINDER -> new G2Elementary(afterHeader(tokens)).cylinder();
            case G2Class.EXTRUSION -> new G2Elementary(afterHeader(tokens)).extrusion();
            case G2Class.SPHERE -> new G2Elementary(afterHeader(tokens)).sphere();
            case G2Class.CONE -> new G2Elementary(afterHeader(tokens)).cone();
            case G2Class.TORUS -> new G2Elementary(afterHeader(tokens)).torus();
            case G2Class.REVOLUTION -> new G2Elementary(afterHeader(tokens)).revolution();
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

    private static Mesh pointCloud(Tokens tokens) {
        return Mesh.of(Vertices.read(tokens, tokens.integer("the number of points", 1, Limits.MAX_POINTS)), new int[0]);
    }

    private static List<NurbsCurve> lineCloud(Tokens tokens) {
        int ends = 2 * tokens.integer("the number of lines", 1, Limits.MAX_POINTS / 2);
        return Vertices.chains(
                Vertices.read(tokens, ends), IntStream.range(0, ends).toArray());
    }
}
