package org.fatarc.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.formats.PlyHeader.Encoding;
import org.pf4j.Extension;

/** PLY, as text or in either byte order. */
@Extension
public final class PlyImporter implements Importer {
    private static final int MAX_HEADER_BYTES = 1 << 20;

    /** Its group is set if lines end in a lone return; a line feed after the header is then the first byte of data. */
    private static final Pattern BINARY_FORMAT =
            Pattern.compile("(?im)^[ \\t]*format[ \\t]+binary[^\\r\\n]*(\\r(?!\\n))?");

    private static final String HEADER_END = "(?im)^[ \\t]*end_header[ \\t]*";

    @Override
    public List<String> extensions() {
        return List.of("ply");
    }

    @Override
    public Model read(InputFile file) {
        ByteBuffer bytes = file.bytes();
        Tokens tokens = new Tokens(textPart(file, bytes));
        PlyHeader header = PlyHeader.read(tokens);
        if (header.encoding() != Encoding.ASCII && bytes.position() == 0) {
            throw tokens.error("a binary file's header must be in ASCII, and its last line must end");
        }
        bytes.order(header.encoding() == Encoding.BINARY_BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        PlyValues values =
                header.encoding() == Encoding.ASCII ? new PlyValues.Text(tokens) : new PlyValues.Binary(file, bytes);
        return new PlyReader(file, header, values).read();
    }

    /** The header of a binary file, which the buffer then has passed, or the whole of any other. */
    private static InputFile textPart(InputFile file, ByteBuffer bytes) {
        CharSequence start = ISO_8859_1.decode(bytes.slice(0, Math.min(bytes.limit(), MAX_HEADER_BYTES)));
        Matcher format = BINARY_FORMAT.matcher(start);
        if (!format.find()) {
            return file;
        }
        Matcher end = Pattern.compile(HEADER_END + (format.group(1) == null ? "\\r?\\n" : "\\r"))
                .matcher(start);
        if (!end.find()) {
            return file;
        }
        byte[] header = new byte[end.end()];
        bytes.get(header);
        return InputFile.of(file.name(), header);
    }
}
