package org.fatarc.host.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.report.Json;
import org.fatarc.host.internal.report.Report;
import org.fatarc.host.internal.report.Text;

/**
 * The standard streams. Answers go to {@code out}, and all else to {@code err}.
 *
 * @param terminal whether {@code err} is a terminal
 */
public record Streams(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    /** A piece of a formula with a caret under it: the only part of a message that gets lines of its own. */
    private static final Pattern EXCERPT = Pattern.compile("\n  .*\n +\\^$");

    /** Tells the user of a failure, or of something worth knowing. */
    public void tell(String message) {
        Matcher excerpt = EXCERPT.matcher(message);
        int end = excerpt.find() ? excerpt.start() : message.length();
        err.println("fatarc: " + Text.printable(message.substring(0, end)));
        message.substring(end).lines().skip(1).map(Text::printable).forEach(err::println);
    }

    void print(String text) {
        String local = System.getProperty("native.encoding", "UTF-8");
        Charset charset = Charset.isSupported(local) ? Charset.forName(local) : StandardCharsets.UTF_8;
        try {
            out.write(text.replace("\n", System.lineSeparator()).getBytes(charset));
            out.flush();
        } catch (IOException e) {
            throw FileNames.cannot("write", "to standard output", e);
        }
    }

    void printJson(Report report) {
        try {
            Json.write(report, out);
        } catch (IOException e) {
            throw FileNames.cannot("write", "to standard output", e);
        }
    }
}
