package org.fatarc.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Knots;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.formats.internal.common.Beziers;
import org.fatarc.formats.internal.common.Range;
import org.fatarc.formats.internal.common.Splines;
import org.jspecify.annotations.Nullable;

/** OBJ's free-form curves and surfaces. A type and degrees hold until they are stated again. */
final class ObjFreeForm {
    private static final List<String> PARAMETERS = List.of("u", "v");

    private final Tokens tokens;
    private final ObjVertices vertices;
    private final ObjVertices parameterVertices;
    private final ObjTrimming trimming;
    private final int[] degrees = new int[2];
    private String type = "";
    private boolean rational;

    ObjFreeForm(Tokens tokens, ObjVertices vertices, ObjVertices parameterVertices) {
        this.parameterVertices = parameterVertices;
        trimming = new ObjTrimming(tokens);
        this.tokens = tokens;
        this.vertices = vertices;
    }

    void readType() {
        rational = tokens.accept("rat");
        type = tokens.word("a type of spline");
        if (!type.equals("bezier") && !type.equals("bspline")) {
            throw tokens.error(
                    "splines of the type " + tokens.quoted() + " are not supported, only bezier and bspline");
        }
    }

    void readDegrees() {
        degrees[0] = tokens.integer("a degree", 1, Knots.MAX_DEGREE);
        // A curve's second degree means nothing, and some programs write 0.
        degrees[1] = tokens.hasNext() ? tokens.integer("a degree", 0, Knots.MAX_DEGREE) : 0;
    }

    /** Reads an element of one or two parameters up to its {@code end}. It can be made once the vertices are known. */
    Supplier<Shape> readElement(int parameters) {
        int line = tokens.line();
        requireType(parameters);
        List<Range> ranges = new ArrayList<>();
        while (ranges.size() < parameters) {
            ranges.add(tokens.range());
        }
        Supplier<double[]> net = readNet(vertices);
        List<ObjTrimming.Loop> loops = new ArrayList<>();
        List<Knots> bases = readBody(parameters, line, loops);
        return () -> tokens.build(line, () -> {
            double[] points = counted(bases, net.get());
            if (parameters == 1) {
                return Splines.part(NurbsCurve.rational(bases.get(0), points), ranges.get(0));
            }
            NurbsSurface surface = Splines.part(
                    NurbsSurface.rational(bases.get(0), bases.get(1), points), ranges.get(0), ranges.get(1));
            return loops.isEmpty() ? surface : trimming.face(surface, loops);
        });
    }

    /** Reads a {@code curv2} up to its {@code end}. */
    void readParameterCurve() {
        int line = tokens.line();
        requireType(1);
        Supplier<double[]> net = readNet(parameterVertices);
        List<Knots> bases = readBody(1, line, List.of());
        trimming.add(() -> tokens.build(line, () -> NurbsCurve.rational(bases.get(0), counted(bases, net.get()))));
    }

    private void requireType(int parameters) {
        if (type.isEmpty() || degrees[parameters - 1] == 0) {
            throw tokens.error("'cstype' and 'deg', with a degree for each parameter, must come before this line");
        }
    }

    private Supplier<double[]> readNet(ObjVertices source) {
        IntStream.Builder references = IntStream.builder();
        while (tokens.hasNext()) {
            references.accept(source.readReference());
        }
        int[] net = references.build().toArray();
        boolean weighted = rational;
        return () -> source.homogeneous(net, weighted);
    }

    private static double[] counted(List<Knots> bases, double[] points) {
        long needed = bases.stream().mapToLong(Knots::count).reduce(1, (a, b) -> a * b);
        if (needed != points.length / 4) {
            throw new InvalidInputException("the degrees and 'parm' call for " + needed
                    + " control points, but there are " + points.length / 4);
        }
        return points;
    }

    private List<Knots> readBody(int parameters, int firstLine, List<ObjTrimming.Loop> loops) {
        String expected = "'parm' or the 'end' of the element on line " + firstLine;
        @Nullable Knots[] bases = new Knots[parameters];
        for (String keyword = nextKeyword(expected); !keyword.equals("end"); keyword = nextKeyword(expected)) {
            switch (keyword) {
                case "parm" -> {
                    int parameter = PARAMETERS.indexOf(tokens.word("u or v"));
                    if (parameter < 0 || parameter >= parameters) {
                        throw tokens.unexpected(String.join(" or ", PARAMETERS.subList(0, parameters)));
                    }
                    bases[parameter] = readKnots(degrees[parameter]);
                }
                case "trim", "hole" -> {
                    if (parameters == 1) {
                        throw tokens.unexpected(expected);
                    }
                    loops.add(trimming.readLoop(keyword.equals("hole")));
                }
                case "scrv", "sp" -> {} // Hints for tessellation, which leave the shape as it is.
                default -> throw tokens.unexpected(expected);
            }
        }
        List<Knots> found = new ArrayList<>();
        for (Knots knots : bases) {
            if (knots == null) {
                throw tokens.error(
                        "the element on line " + firstLine + " has no 'parm " + PARAMETERS.get(found.size()) + "'");
            }
            found.add(knots);
        }
        return found;
    }

    private String nextKeyword(String expected) {
        tokens.leaveLine();
        tokens.enterLine();
        return tokens.word(expected);
    }

    private Knots readKnots(int degree) {
        DoubleStream.Builder written = DoubleStream.builder();
        do {
            written.accept(tokens.number("a parameter value"));
        } while (tokens.hasNext());
        double[] values = written.build().toArray();
        return tokens.build(
                tokens.line(), () -> type.equals("bezier") ? Beziers.knots(degree, values) : Knots.of(degree, values));
    }
}
