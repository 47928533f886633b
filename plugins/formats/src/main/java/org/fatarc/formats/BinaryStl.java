package org.fatarc.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;

/** Binary STL: 80 bytes of anything, a count, and for each triangle its normal, its corners and two spare bytes. */
final class BinaryStl {
    static final int TITLE_BYTES = 80;
    static final int HEADER_BYTES = TITLE_BYTES + Integer.BYTES;
    static final int TRIANGLE_BYTES = 50;

    private final InputFile file;
    private final ByteBuffer bytes;

    BinaryStl(InputFile file) {
        this.file = file;
        bytes = file.bytes().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Whether the file is just as long as its count of triangles calls for. */
    boolean sizeFits() {
        return bytes.limit() >= HEADER_BYTES && surplus() == 0;
    }

    private long count() {
        return Integer.toUnsignedLong(bytes.getInt(TITLE_BYTES));
    }

    private long surplus() {
        return bytes.limit() - HEADER_BYTES - TRIANGLE_BYTES * count();
    }

    Model read() {
        if (bytes.limit() < HEADER_BYTES) {
            throw file.error("byte " + bytes.limit() + ": the file ends within the 84 bytes of a binary STL's header");
        }
        // Some programs pad the file, but room for another triangle means that the count is wrong.
        if (surplus() < 0 || surplus() >= TRIANGLE_BYTES) {
            throw file.error("byte " + TITLE_BYTES + ": the header announces " + count()
                    + " triangles, but the file's size of " + bytes.limit() + " bytes holds "
                    + (bytes.limit() - HEADER_BYTES) / TRIANGLE_BYTES);
        }
        if (count() == 0) {
            throw file.error("the file holds no triangles");
        }
        return Model.builder()
                .add(Welder.weld(3 * (int) count(), this::coordinate))
                .build();
    }

    private double coordinate(int corner, int axis) {
        int triangle = corner / 3;
        int at = HEADER_BYTES + TRIANGLE_BYTES * triangle + Float.BYTES * (3 + 3 * (corner - 3 * triangle) + axis);
        float value = bytes.getFloat(at);
        if (!Float.isFinite(value)) {
            throw file.error("byte " + at + ": a coordinate of triangle " + (triangle + 1) + " is " + value
                    + ", which is not a finite number");
        }
        return value;
    }
}
