package org.fatarc.formats;

import java.util.List;
import java.util.function.Supplier;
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
            case G2Class.TRIMMED_SURFACE -> {
                int underlying = afterHeader(tokens).integer("a surface's class", 0, Integer.MAX_VALUE);
                yield G2Faces.trim(surface(underlying, tokens, true), tokens);
            }
            case G2Class.POINT_CLOUD -> pointCloud(afterHeader(tokens));
            default -> surface(number, tokens, false).whole();
        };
    }

    /** The surface under a trimmed one has no header, and may be unbounded. */
    private static G2Surface surface(int number, Tokens tokens, boolean trimmed) {
        Supplier<Tokens> body = () -> trimmed ? tokens : afterHeader(tokens);
        Supplier<G2Elementary> elementary = () -> new G2Elementary(body.get(), trimmed);
        return switch (number) {
            case G2Class.SURFACE -> G2Surface.of(G2Splines.surface(body.get()));
            case G2Class.PLANE -> elementary.get().plane();
            case G2Class.CYLINDER -> elementary.get().cylinder();
            case G2Class.EXTRUSION -> elementary.get().extrusion();
            case G2Class.SPHERE -> elementary.get().sphere();
            case G2Class.CONE -> elementary.get().cone();
            case G2Class.TORUS -> elementary.get().torus();
            case G2Class.REVOLUTION -> elementary.get().revolution();
            case G2Class.DISC -> elementary.get().disc();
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
