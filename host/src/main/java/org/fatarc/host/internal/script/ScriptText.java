package org.fatarc.host.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fatarc.api.InputFile;
import org.fatarc.core.InvalidInputException;
import org.fatarc.host.internal.files.FileNames;

/** The source of scripts, whatever its encoding and line ends. */
public final class ScriptText {
    /** A comment on the first or second line may name the encoding. */
    private static final Pattern CODING = Pattern.compile("\\A((?:.*\n)??[ \t]*#.*?)coding[:=][ \t]*(\\w[-\\w.]*)");

    private ScriptText() {}

    public static String read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException("cannot read " + file + ": it is a folder");
        }
        try {
            InputFile input = InputFile.read(file);
            String text = input.text();
            // An editor that saves as Unicode leaves the comment as it was.
            boolean unicode = UTF_8.decode(input.bytes()).chars().noneMatch(letter -> letter == 0xFFFD);
            return declaredIn(text)
                    .filter(charset -> !unicode
                            && CODING.matcher(UTF_8.decode(input.bytes())).find())
                    .map(charset -> InputFile.of(
                                    input.name(),
                                    charset.decode(input.bytes()).toString().getBytes(UTF_8))
                            .text())
                    .orElse(text);
        } catch (IOException e) {
            throw FileNames.cannot("read", file, e);
        }
    }

    private static Optional<Charset> declaredIn(String text) {
        Matcher coding = CODING.matcher(text);
        if (!coding.find()) {
            return Optional.empty();
        }
        return Optional.of(coding.group(2))
                .map(name -> Charset.isSupported(name) ? name : name.replaceAll("[-_]", ""))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> !charset.name().startsWith("UTF"));
    }

    /** Jython refuses decoded text that still names an encoding. */
    static String withoutCoding(String source) {
        return CODING.matcher(source).replaceFirst("$1");
    }

    /** One of the host's own modules. */
    static Optional<String> ofModule(String name) {
        try (InputStream in = ScriptText.class.getResourceAsStream(name + ".py")) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
