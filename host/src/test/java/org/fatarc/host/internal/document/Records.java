package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** A file taken apart as docs/file-format.md describes it, with none of the product's code, to be changed. */
final class Records {
    final byte[] start;
    final List<String> texts = new ArrayList<>();
    final List<byte[]> data = new ArrayList<>();

    /** The header is record 0. */
    Records(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        start = new byte[16];
        bytes.get(start);
        while (bytes.hasRemaining()) {
            byte[] text = new byte[bytes.getInt()];
            byte[] numbers = new byte[bytes.getInt()];
            bytes.get(text).get(numbers).getInt();
            texts.add(new String(text, StandardCharsets.UTF_8));
            data.add(numbers);
        }
    }

    Records replace(int record, String old, String with) {
        assertThat(texts.get(record)).contains(old);
        texts.set(record, texts.get(record).replace(old, with));
        return this;
    }

    ByteBuffer dataOf(int record) {
        return ByteBuffer.wrap(data.get(record)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The file, with right lengths and checksums. */
    byte[] bytes() {
        ByteBuffer out =
                ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN).put(start);
        for (int i = 0; i < texts.size(); i++) {
            int from = out.position();
            byte[] text = texts.get(i).getBytes(StandardCharsets.UTF_8);
            out.putInt(text.length).putInt(data.get(i).length).put(text).put(data.get(i));
            CRC32 crc = new CRC32();
            crc.update(out.array(), from, out.position() - from);
            out.putInt((int) crc.getValue());
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static byte[] version1() {
        try (InputStream in = Records.class.getResourceAsStream("version-1.fatarc")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
