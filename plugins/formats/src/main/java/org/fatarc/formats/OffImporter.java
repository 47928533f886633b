package org.fatarc.formats;

import java.util.List;
import java.util.regex.Pattern;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.formats.internal.common.Limits;
import org.pf4j.Extension;

/** Geomview's OFF: counts, then a line for each vertex and each face. Colours, normals and texture are ignored. */
@Extension
public final class OffImporter implements Importer {
    /** It is optional, and some files leave no space before the first count. */
    private static final Pattern KEYWORD = Pattern.compile("(?:ST|C|N|4){0,5}OFF", Pattern.CASE_INSENSITIVE);

    /** Only its letter case tells the prefix for a stated dimension from the one for normals. */
    private static final Pattern KEYWORD_WITH_DIMENSION = Pattern.compile("(?:ST)?C?N?4?nOFF");

    @Override
    public List<String> extensions() {
        return List.of("off");
    }

    @Override
    public Model read(InputFile file) {
        Tokens tokens = new Tokens(file);
        String withDimension = tokens.prefix(KEYWORD_WITH_DIMENSION);
        String keyword = withDimension.isEmpty() ? tokens.prefix(KEYWORD) : withDimension;
        if (tokens.accept("binary")) {
            throw tokens.error("binary OFF is not supported");
        }
        int dimension = withDimension.isEmpty() ? 3 : tokens.integer("the dimension", 2, 3);
        String first = keyword.isEmpty() ? "'OFF' or the number of vertices" : "the number of vertices";
        int vertexCount = tokens.integer(first, 1, Limits.MAX_VERTICES);
        int faceCount = tokens.integer("the number of faces", 0, Integer.MAX_VALUE);
        tokens.leaveLine();
        double[] xyz = vertices(tokens, vertexCount, dimension, keyword.contains("4"));
        Faces faces = new Faces();
        for (int face = 0; face < faceCount; face++) {
            enterRecord(tokens, face, faceCount, "faces");
            faces.read(tokens, vertexCount);
            tokens.leaveLine();
        }
        tokens.expectEnd("the " + faceCount + " faces that the header announces");
        Model.Builder model = Model.builder().add(tokens.build(1, () -> faces.mesh(xyz)));
        faces.noteLeftOut(model);
        return model.build();
    }

    private static double[] vertices(Tokens tokens, int count, int dimension, boolean homogeneous) {
        double[] xyz = tokens.arrayFor(3L * count);
        for (int vertex = 0; vertex < count; vertex++) {
            enterRecord(tokens, vertex, count, "vertices");
            for (int axis = 0; axis < dimension; axis++) {
                xyz[3 * vertex + axis] = tokens.number("a coordinate");
            }
            double weight = homogeneous ? tokens.number("a weight") : 1;
            if (weight == 0) {
                throw tokens.error("a vertex of weight 0 lies at infinity");
            }
            for (int axis = 0; axis < dimension; axis++) {
                xyz[3 * vertex + axis] /= weight;
            }
            tokens.leaveLine();
        }
        return xyz;
    }

    private static void enterRecord(Tokens tokens, int done, int count, String what) {
        if (!tokens.enterLine()) {
            throw tokens.error(
                    "the file ends after " + done + " of the " + count + " " + what + " that the header announces");
        }
    }
}
