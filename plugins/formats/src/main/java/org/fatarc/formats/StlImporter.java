package org.fatarc.formats;

import java.util.List;
import java.util.stream.DoubleStream;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.pf4j.Extension;

/** STL, binary or text. Each solid becomes a mesh; the stored normals are ignored. */
@Extension
public final class StlImporter implements Importer {
    private static final int SAMPLE_BYTES = 512;

    /** The word "normal" and three numbers. */
    private static final int NORMAL_TOKENS = 4;

    @Override
    public List<String> extensions() {
        return List.of("stl");
    }

    @Override
    public Model read(InputFile file) {
        // Many binary files start with "solid" too, so that word decides nothing.
        BinaryStl binary = new BinaryStl(file);
        return binary.sizeFits() || !startsAsText(file) ? binary.read() : text(file);
    }

    private static boolean startsAsText(InputFile file) {
        byte[] sample = new byte[Math.min(SAMPLE_BYTES, file.bytes().limit())];
        file.bytes().get(sample);
        try {
            return InputFile.of(file.name(), sample).text().chars().allMatch(c -> c >= '\t');
        } catch (FileFormatException binaryData) {
            return false;
        }
    }

    private static Model text(InputFile file) {
        Tokens tokens = new Tokens(file);
        Parts solids = new Parts();
        while (tokens.hasNext()) {
            tokens.expect("solid");
            String name = tokens.restOfLine();
            tokens.leaveLine();
            double[] xyz = solid(tokens);
            if (xyz.length > 0) {
                solids.add(name, Welder.weld(xyz.length / 3, (corner, axis) -> xyz[3 * corner + axis]));
            }
        }
        return solids.model(file, "triangles").build();
    }

    private static double[] solid(Tokens tokens) {
        DoubleStream.Builder xyz = DoubleStream.builder();
        while (tokens.accept("facet")) {
            facet(tokens, xyz);
        }
        String expected = "'facet' or 'endsolid'";
        String word = tokens.word(expected);
        if (!word.startsWith("endsolid") && !(word.equals("end") && tokens.accept("solid"))) {
            throw tokens.unexpected(expected);
        }
        tokens.leaveLine();
        return xyz.build().toArray();
    }

    private static void facet(Tokens tokens, DoubleStream.Builder xyz) {
        // A triangle without area has no normal, and programs write NaN for it in many ways.
        for (int passed = 0; !tokens.accept("outer"); passed++) {
            tokens.skip("'outer loop'");
            if (passed == NORMAL_TOKENS) {
                throw tokens.unexpected("'outer loop'");
            }
        }
        tokens.expect("loop");
        for (int corner = 0; corner < 3; corner++) {
            tokens.expect("vertex");
            for (int axis = 0; axis < 3; axis++) {
                xyz.accept(tokens.number("a coordinate"));
            }
        }
        tokens.expect("endloop");
        tokens.expect("endfacet");
    }
}
