package org.fatarc.formats.internal.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Lines of UTF-8 text, which end alike on every system. */
public final class TextOutput {
    private final OutputStream out;

    public TextOutput(OutputStream out) {
        this.out = out;
    }

    public void line(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
        out.write('\n');
    }
}
