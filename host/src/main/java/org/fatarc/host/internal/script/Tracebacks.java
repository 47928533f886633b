package org.fatarc.host.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.python.core.Py;
import org.python.core.PyException;
import org.python.core.PyInteger;
import org.python.core.PyObject;
import org.python.core.PyTraceback;

/** Exceptions as Python shows them, without the frames of Java or of the host's own modules. */
final class Tracebacks {
    /** How the file names of the host's own modules begin. */
    static final String OWN = "<fatarc>/";

    private static final int MAX_FRAMES = 30;

    private record Frame(String file, int line, String function) {}

    private final Map<String, String> sources = new ConcurrentHashMap<>();

    void remember(String file, String source) {
        sources.put(file, source);
    }

    String whole(PyException thrown) {
        List<Frame> frames = frames(thrown);
        StringBuilder text = new StringBuilder(frames.isEmpty() ? "" : "Traceback (most recent call last):\n");
        int surplus = frames.size() - MAX_FRAMES;
        for (int i = 0; i < frames.size(); i++) {
            Frame frame = frames.get(i);
            if (i < MAX_FRAMES / 2 || i >= MAX_FRAMES / 2 + surplus) {
                text.append("  File \"" + frame.file() + "\", line " + frame.line())
                        .append(frame.function().isEmpty() ? "\n" : ", in " + frame.function() + "\n");
                sourceOf(frame).ifPresent(line -> text.append("    " + line + "\n"));
            } else if (i == MAX_FRAMES / 2) {
                text.append("  [" + surplus + " more calls]\n");
            }
        }
        return text + lastLine(thrown) + "\n";
    }

    /** One line, with the last place in a file of the user's. */
    String brief(PyException thrown) {
        return frames(thrown).stream()
                        .filter(frame -> sources.containsKey(frame.file()))
                        .reduce((earlier, later) -> later)
                        .map(frame -> frame.file() + ", line " + frame.line() + ": ")
                        .orElse("")
                + lastLine(thrown);
    }

    private Optional<String> sourceOf(Frame frame) {
        return sources.getOrDefault(frame.file(), "")
                .lines()
                .skip(Math.max(0, frame.line() - 1))
                .findFirst()
                .map(String::strip)
                .filter(line -> !line.isEmpty());
    }

    private static List<Frame> frames(PyException thrown) {
        thrown.normalize();
        List<Frame> frames = new ArrayList<>();
        for (PyObject next = thrown.traceback; next instanceof PyTraceback at; next = at.tb_next) {
            if (at.tb_frame != null && !at.tb_frame.f_code.co_filename.startsWith(OWN)) {
                frames.add(new Frame(at.tb_frame.f_code.co_filename, at.tb_lineno, at.tb_frame.f_code.co_name));
            }
        }
        if (thrown.match(Py.SyntaxError) && thrown.value.__getattr__("lineno") instanceof PyInteger line) {
            frames.add(new Frame(Texts.of(thrown.value.__getattr__("filename")), line.getValue(), ""));
        }
        return frames;
    }

    private String lastLine(PyException thrown) {
        String type = thrown.type.__getattr__("__name__").toString();
        String message = message(thrown);
        return message.isEmpty() ? type : type + ": " + message;
    }

    private String message(PyException thrown) {
        if (thrown.value.__tojava__(Throwable.class) instanceof Throwable java) {
            return java.getMessage() == null ? "" : java.getMessage();
        }
        if (thrown.match(Py.SyntaxError)) {
            boolean oldPrint = frames(thrown).stream()
                    .reduce((earlier, later) -> later)
                    .flatMap(this::sourceOf)
                    .filter(line -> line.matches("(.*: *)?print +[^ (].*"))
                    .isPresent();
            return oldPrint
                    ? "print is a function: write print(...)"
                    : Texts.of(thrown.value.__getattr__("msg"))
                            .replace("no viable alternative at", "invalid syntax at");
        }
        try {
            return Texts.of(thrown.value.__str__());
        } catch (PyException unprintable) {
            return "(its message cannot be shown)";
        }
    }
}
