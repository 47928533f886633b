package org.fatarc.formats;

import java.util.List;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Knots;
import org.fatarc.core.Shape;
import org.fatarc.formats.internal.common.Limits;
import org.pf4j.Extension;

/** BezierView's format: patches and polygon meshes, each after the number of its kind, and named by their group. */
@Extension
public final class BvImporter implements Importer {
    private static final int POLYHEDRON = 1;
    private static final int TRIANGLE = 3;
    private static final int SQUARE = 4;
    private static final int TENSOR = 5;
    private static final int TRIM_CURVE = 6;
    private static final int B_SPLINE = 7;
    private static final int RATIONAL = 8;
    private static final int TRIANGLE_WITH_NORMALS = 9;
    private static final int TENSOR_WITH_NORMALS = 10;

    private static final String KIND = "'Group' or a kind of patch (1, 3, 4, 5, 8, 9 or 10)";
    private static final String COORDINATE = "a coordinate of a control point";

    @Override
    public List<String> extensions() {
        return List.of("bv");
    }

    @Override
    public Model read(InputFile file) {
        Tokens tokens = new Tokens(file);
        Parts parts = new Parts();
        String group = "";
        while (tokens.hasNext()) {
            if (tokens.accept("group")) {
                int number = tokens.integer("the group's number", -Integer.MAX_VALUE, Integer.MAX_VALUE);
                String name = tokens.restOfLine();
                tokens.leaveLine();
                group = name.isEmpty() ? "group " + number : name;
            } else {
                int kind = tokens.integer(KIND, 0, Integer.MAX_VALUE);
                parts.add(group, tokens.build(tokens.line(), () -> shape(kind, tokens, parts.notes())));
            }
        }
        return parts.model(file, "patches").build();
    }

    private static Shape shape(int kind, Tokens tokens, Model.Builder notes) {
        return switch (kind) {
            case POLYHEDRON -> polyhedron(tokens, notes);
            case TRIANGLE -> BezierPatches.triangle(tokens, degree(tokens));
            case SQUARE -> {
                int degree = degree(tokens);
                yield BezierPatches.tensor(tokens, degree, degree, false, COORDINATE);
            }
            case TENSOR, RATIONAL ->
                BezierPatches.tensor(tokens, degree(tokens), degree(tokens), kind == RATIONAL, COORDINATE);
            case TRIANGLE_WITH_NORMALS -> {
                int degree = degree(tokens);
                int rows = normalRows(tokens);
                yield beforeNormals(BezierPatches.triangle(tokens, degree), rows * (rows + 1) / 2, tokens);
            }
            case TENSOR_WITH_NORMALS -> {
                int degreeU = degree(tokens);
                int degreeV = degree(tokens);
                int normals = normalRows(tokens) * normalRows(tokens);
                yield beforeNormals(BezierPatches.tensor(tokens, degreeU, degreeV, false, COORDINATE), normals, tokens);
            }
            case TRIM_CURVE -> throw tokens.error("trim curves (BezierView kind 6) are not supported");
            case B_SPLINE -> throw tokens.error("B-spline patches (BezierView kind 7) are not supported");
            default -> throw tokens.unexpected(KIND);
        };
    }

    private static int degree(Tokens tokens) {
        return tokens.integer("a degree", 1, Knots.MAX_DEGREE);
    }

    private static int normalRows(Tokens tokens) {
        return 1 + tokens.integer("a degree of the normals", 0, Knots.MAX_DEGREE);
    }

    /** Passes the normals that follow a patch, which serve only to shade it. */
    private static Shape beforeNormals(Shape patch, int normals, Tokens tokens) {
        Vertices.read(tokens, normals);
        return patch;
    }

    private static Shape polyhedron(Tokens tokens, Model.Builder notes) {
        int vertexCount = tokens.integer("the number of vertices", 1, Limits.MAX_VERTICES);
        int faceCount = tokens.integer("the number of faces", 0, Integer.MAX_VALUE);
        double[] xyz = Vertices.read(tokens, vertexCount);
        Faces faces = new Faces();
        for (int face = 0; face < faceCount; face++) {
            faces.read(tokens, vertexCount);
        }
        faces.noteLeftOut(notes);
        return faces.mesh(xyz);
    }
}
