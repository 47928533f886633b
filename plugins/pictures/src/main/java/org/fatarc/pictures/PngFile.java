package org.fatarc.pictures;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes opaque pixels as PNG. ImageIO is avoided: it searches every jar when it starts, and is slow until it is compiled. */
final class PngFile {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte BITS = 8;
    private static final byte TRUE_COLOUR = 2;

    /** A row's filter. Smooth shading differs little from the row above. */
    private static final byte MINUS_ROW_ABOVE = 2;

    private PngFile() {}

    /** Takes 0xRRGGBB of each pixel, row by row. */
    static void write(int width, int height, int[] pixels, OutputStream out) throws IOException {
        DataOutputStream file = new DataOutputStream(out);
        file.writeLong(SIGNATURE);
        // The last three bytes stay zero: the usual compression and filters, and no interlacing.
        ByteBuffer header = ByteBuffer.allocate(13);
        header.putInt(width).putInt(height).put(BITS).put(TRUE_COLOUR);
        chunk("IHDR", header.array(), file);
        chunk("IDAT", compressed(width, height, pixels), file);
        chunk("IEND", new byte[0], file);
        file.flush();
    }

    private static byte[] compressed(int width, int height, int[] pixels) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream rows = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
            byte[] row = new byte[1 + 3 * width];
            row[0] = MINUS_ROW_ABOVE;
            for (int y = 0; y < height; y++) {
                filter(pixels, y * width, width, row);
                rows.write(row);
            }
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static void filter(int[] pixels, int start, int width, byte[] row) {
        for (int x = 0; x < width; x++) {
            int here = pixels[start + x];
            int above = start == 0 ? 0 : pixels[start + x - width];
            row[3 * x + 1] = (byte) ((here >> 16) - (above >> 16));
            row[3 * x + 2] = (byte) ((here >> 8) - (above >> 8));
            row[3 * x + 3] = (byte) (here - above);
        }
    }

    private static void chunk(String type, byte[] content, DataOutputStream file) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(name);
        check.update(content);
        file.writeInt(content.length);
        file.write(name);
        file.write(content);
        file.writeInt((int) check.getValue());
    }
}
