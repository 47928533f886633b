package org.fatarc.host.internal.document;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Point;

/** Reads a record's binary data. Every count is checked against the bytes that are left before anything is made. */
final class DataReader {
    private final ByteBuffer bytes;

    DataReader(ByteBuffer bytes) {
        this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
    }

    int integer() {
        return take(1, Integer.BYTES).getInt();
    }

    double number() {
        return take(1, Double.BYTES).getDouble();
    }

    int[] integers() {
        ByteBuffer taken = take(integer(), Integer.BYTES);
        int[] values = new int[taken.remaining() / Integer.BYTES];
        taken.asIntBuffer().get(values);
        return values;
    }

    double[] numbers() {
        ByteBuffer taken = take(integer(), Double.BYTES);
        double[] values = new double[taken.remaining() / Double.BYTES];
        taken.asDoubleBuffer().get(values);
        return values;
    }

    Point point() {
        return Point.of(numbers());
    }

    <E extends Enum<E>> E name(Class<E> type) {
        return NotUnderstood.unlessOneOf(type, text());
    }

    String text() {
        return StandardCharsets.UTF_8.decode(take(integer(), 1)).toString();
    }

    /** A copy, which does not hold on to the file. */
    ByteBuffer bytes() {
        ByteBuffer taken = take(integer(), 1);
        return ByteBuffer.allocate(taken.remaining()).put(taken).flip().asReadOnlyBuffer();
    }

    <T> List<T> list(Supplier<T> element) {
        int count = integer();
        requireRoom(count, 1);
        return Stream.generate(element).limit(count).toList();
    }

    void requireEnd() {
        if (bytes.hasRemaining()) {
            throw new InvalidInputException("its data is " + bytes.remaining() + " bytes too long");
        }
    }

    private ByteBuffer take(int count, int bytesEach) {
        requireRoom(count, bytesEach);
        ByteBuffer taken = bytes.slice(bytes.position(), count * bytesEach).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(bytes.position() + taken.remaining());
        return taken;
    }

    private void requireRoom(int count, int bytesEach) {
        if (Integer.toUnsignedLong(count) * bytesEach > bytes.remaining()) {
            throw new InvalidInputException("its data is shorter than it claims");
        }
    }
}
