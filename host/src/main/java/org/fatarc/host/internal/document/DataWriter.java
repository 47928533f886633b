package org.fatarc.host.internal.document;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.fatarc.core.Point;
import org.fatarc.host.internal.extension.Names;

/** Collects a record's binary data, in the forms that {@link DataReader} reads. */
final class DataWriter {
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    void integer(int value) {
        room(Integer.BYTES).putInt(value);
    }

    void number(double value) {
        room(Double.BYTES).putDouble(value);
    }

    void integers(int[] values) {
        integer(values.length);
        room((long) values.length * Integer.BYTES).asIntBuffer().put(values);
        bytes.position(bytes.position() + values.length * Integer.BYTES);
    }

    void numbers(double... values) {
        integer(values.length);
        room((long) values.length * Double.BYTES).asDoubleBuffer().put(values);
        bytes.position(bytes.position() + values.length * Double.BYTES);
    }

    void points(Point... points) {
        for (Point point : points) {
            numbers(point.toArray());
        }
    }

    void name(Enum<?> constant) {
        text(Names.of(constant));
    }

    void text(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        integer(encoded.length);
        room(encoded.length).put(encoded);
    }

    void bytes(ByteBuffer block) {
        integer(block.remaining());
        room(block.remaining()).put(block.duplicate());
    }

    <T> void list(List<T> elements, Consumer<T> write) {
        integer(elements.size());
        elements.forEach(write);
    }

    ByteBuffer written() {
        return bytes.slice(0, bytes.position());
    }

    private ByteBuffer room(long needed) {
        if (needed > bytes.remaining()) {
            long least = bytes.position() + needed;
            DocumentFile.requireWithinLimit(least);
            int size = (int) Math.min(DocumentFile.MAX_BYTES, least + bytes.capacity() / 2 + 256);
            bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).put(written());
        }
        return bytes;
    }
}
