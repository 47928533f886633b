package org.fatarc.formats;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.fatarc.api.InputFile;

/** The {@code v} or {@code vp} statements of an OBJ file, and the references to them. */
final class ObjVertices {
    private final Tokens tokens;
    private double[] xyz = new double[3 * 16];
    private double[] weights = new double[16];
    private int count;

    /** The line of each reference that reached further ahead than all before it. */
    private final NavigableMap<Integer, Integer> ahead = new TreeMap<>();

    ObjVertices(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Reads x, y, z, and a weight if one number follows. Three or more are a colour. */
    void readVertex() {
        makeRoom();
        for (int axis = 0; axis < 3; axis++) {
            xyz[3 * count + axis] = tokens.number("a coordinate");
        }
        double fourth = tokens.hasNext() ? tokens.number("a weight or a colour") : 1;
        weights[count++] = tokens.hasNext() ? 1 : fourth;
    }

    /** Reads u, and perhaps v and a weight. */
    void readParameters() {
        makeRoom();
        xyz[3 * count] = tokens.number("a parameter");
        xyz[3 * count + 1] = tokens.hasNext() ? tokens.number("a parameter") : 0;
        weights[count++] = tokens.hasNext() ? tokens.number("a weight") : 1;
    }

    private void makeRoom() {
        if (count == weights.length) {
            weights = Arrays.copyOf(weights, count + count / 2);
            xyz = Arrays.copyOf(xyz, 3 * weights.length);
        }
    }

    /** Reads a reference, and returns its vertex counted from 0. A negative one counts back from the latest vertex. */
    int readReference() {
        int number = tokens.leadingInteger("a vertex number", -Integer.MAX_VALUE, Integer.MAX_VALUE);
        if (number == 0 || number < -count) {
            throw tokens.error("there is no vertex " + number + ": "
                    + (number == 0 ? "they are counted from 1" : "only " + count + " come before this line"));
        }
        if (number > count && (ahead.isEmpty() || number > ahead.lastKey())) {
            ahead.put(number, tokens.line());
        }
        return number > 0 ? number - 1 : count + number;
    }

    /** Ends the reading, and refuses the first reference to a vertex that never came. */
    void finish(InputFile file) {
        var missing = ahead.higherEntry(count);
        if (missing != null) {
            throw file.error(missing.getValue(), "there is no vertex " + missing.getKey() + ": the file has " + count);
        }
        xyz = Arrays.copyOf(xyz, 3 * count);
    }

    double[] xyz() {
        return xyz;
    }

    /** wx, wy, wz, w of some vertices. Only a rational spline heeds the weights. */
    double[] homogeneous(int[] vertices, boolean rational) {
        double[] points = new double[4 * vertices.length];
        Arrays.setAll(points, i -> {
            int vertex = vertices[i / 4];
            return (rational ? weights[vertex] : 1) * (i % 4 == 3 ? 1 : xyz[3 * vertex + i % 4]);
        });
        return points;
    }
}
