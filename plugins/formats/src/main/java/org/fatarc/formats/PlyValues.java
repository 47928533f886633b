package org.fatarc.formats;

import java.nio.ByteBuffer;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.InputFile;
import org.fatarc.formats.PlyHeader.Scalar;
import org.fatarc.formats.internal.common.Limits;

/** The values after a PLY header, in either encoding. Every complaint names the line or the byte. */
interface PlyValues {
    double number(Scalar type, String expected);

    int integer(Scalar type, String expected, int least, int most);

    /** Passes a value, which may be anything: normals and qualities are often NaN. */
    void skip(Scalar type, String expected);

    void expectEnd(String after);

    /** Values as text. */
    record Text(Tokens tokens) implements PlyValues {
        @Override
        public double number(Scalar type, String expected) {
            return tokens.number(expected);
        }

        @Override
        public int integer(Scalar type, String expected, int least, int most) {
            return tokens.integer(expected, least, most);
        }

        @Override
        public void skip(Scalar type, String expected) {
            tokens.skip(expected);
        }

        @Override
        public void expectEnd(String after) {
            tokens.expectEnd(after);
        }
    }

    /** Values as bytes, from the buffer's position on and in its order. */
    record Binary(InputFile file, ByteBuffer bytes) implements PlyValues {
        @Override
        public double number(Scalar type, String expected) {
            double value = next(type, expected);
            if (!(Math.abs(value) <= Limits.MAX_MAGNITUDE)) {
                throw unexpected(type, expected, value + ", which is not a number within the limit of 1e100");
            }
            return value;
        }

        @Override
        public int integer(Scalar type, String expected, int least, int most) {
            double value = next(type, expected);
            if (value != Math.rint(value) || value < least || value > most) {
                String found = value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value);
                throw unexpected(type, expected, found + "; it must be a whole number from " + least + " to " + most);
            }
            return (int) value;
        }

        @Override
        public void skip(Scalar type, String expected) {
            next(type, expected);
        }

        @Override
        public void expectEnd(String after) {
            int end = bytes.position();
            int surplus = bytes.remaining();
            while (bytes.hasRemaining()) {
                if (!Character.isWhitespace(bytes.get())) {
                    throw file.error("byte " + end + ": found " + surplus + " bytes after " + after
                            + ", where the file should end");
                }
            }
        }

        private double next(Scalar type, String expected) {
            if (bytes.remaining() < type.bytes) {
                throw file.error("byte " + bytes.position() + ": the file ends where " + expected + " was expected");
            }
            return switch (type) {
                case INT8 -> bytes.get();
                case UINT8 -> Byte.toUnsignedInt(bytes.get());
                case INT16 -> bytes.getShort();
                case UINT16 -> Short.toUnsignedInt(bytes.getShort());
                case INT32 -> bytes.getInt();
                case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt());
                case INT64 -> (double) bytes.getLong();
                case UINT64 -> Double.parseDouble(Long.toUnsignedString(bytes.getLong()));
                case FLOAT32 -> bytes.getFloat();
                case FLOAT64 -> bytes.getDouble();
            };
        }

        private FileFormatException unexpected(Scalar type, String expected, String found) {
            return file.error(
                    "byte " + (bytes.position() - type.bytes) + ": expected " + expected + " but found " + found);
        }
    }
}
