package org.fatarc.host.internal.document;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.zip.CRC32;
import org.fatarc.core.InvalidInputException;

/**
 * The unit of a .fatarc file: two lengths, a JSON object, binary data and a checksum. Nothing is compressed, so no
 * file can ask for more memory than a multiple of its own size.
 *
 * @param whole all of it, as it stands in the file
 */
record StoredRecord(JsonObject text, DataReader data, ByteBuffer whole) {
    private static final int LENGTH_BYTES = 2 * Integer.BYTES;

    /** Reads the record at the buffer's position, and moves past it. */
    static StoredRecord read(ByteBuffer file) {
        int start = file.position();
        if (file.remaining() < LENGTH_BYTES) {
            throw new InvalidInputException("the file is cut off");
        }
        int textLength = file.getInt();
        int dataLength = file.getInt();
        if (Integer.toUnsignedLong(textLength) + Integer.toUnsignedLong(dataLength) + Integer.BYTES
                > file.remaining()) {
            throw new InvalidInputException("it runs past the end of the file, which is cut off or damaged");
        }
        int end = file.position() + textLength + dataLength;
        if (checksum(file.slice(start, end - start)) != file.getInt(end)) {
            throw new InvalidInputException("it is damaged: its checksum is wrong");
        }
        byte[] text = new byte[textLength];
        file.get(text);
        DataReader data = new DataReader(file.slice(file.position(), dataLength));
        file.position(end + Integer.BYTES);
        return new StoredRecord(JsonObject.parse(text), data, file.slice(start, file.position() - start));
    }

    /** A whole record. */
    static ByteBuffer of(Map<String, ?> members, DataWriter data) {
        byte[] text = JsonObject.write(members);
        ByteBuffer numbers = data.written();
        ByteBuffer whole = ByteBuffer.allocate(LENGTH_BYTES + text.length + numbers.remaining() + Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        whole.putInt(text.length).putInt(numbers.remaining()).put(text).put(numbers);
        return whole.putInt(checksum(whole.slice(0, whole.position()))).flip();
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
