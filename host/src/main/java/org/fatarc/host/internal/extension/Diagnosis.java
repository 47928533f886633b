package org.fatarc.host.internal.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fatarc.core.InvalidInputException;

/** What a plugin threw, put as a cause and a cure for its user. */
public record Diagnosis(String cause, String cure) {
    private static final int MAX_CAUSES = 20;

    public static Diagnosis of(Throwable thrown) {
        List<Throwable> chain = chain(thrown);
        for (Throwable link : chain) {
            String message = String.valueOf(link.getMessage());
            if (link instanceof DeclarationException mistake) {
                return new Diagnosis(message, mistake.cure());
            } else if (link instanceof InvalidInputException) {
                return new Diagnosis(message, DeclarationException.CORRECT_IT);
            } else if (link instanceof UnsupportedClassVersionError) {
                int java = Runtime.version().feature();
                return new Diagnosis(
                        "it was compiled for a later Java than " + java,
                        "Build it with --release " + java + ", or point JAVA_HOME at a later JDK");
            } else if (link instanceof ClassNotFoundException) {
                return new Diagnosis(
                        "the class " + message + " is missing",
                        message.startsWith("org.fatarc.")
                                ? "Get a build of the plugin for this version of Fatarc"
                                : "Pack that class's library into the plugin's jar, or name its plugin in"
                                        + " Plugin-Dependencies");
            } else if (link instanceof IncompatibleClassChangeError) {
                return new Diagnosis(
                        "it was built against other versions of the classes it uses (" + link + ")",
                        "Get a build of the plugin for this version of Fatarc");
            } else if (link instanceof OutOfMemoryError) {
                return new Diagnosis(FullHeap.cause(), FullHeap.cure());
            }
        }
        Throwable root = chain.get(chain.size() - 1);
        return new Diagnosis(root + place(root), "Update or disable the plugin, or send its author this message");
    }

    /** The throwable and its causes, which may form a loop. */
    static List<Throwable> chain(Throwable thrown) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = thrown; link != null && chain.size() < MAX_CAUSES; link = link.getCause()) {
            chain.add(link);
        }
        return chain;
    }

    /** The innermost line outside Java's own modules, in place of a stack trace. */
    private static String place(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .filter(frame -> frame.getFileName() != null && frame.getLineNumber() > 0)
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
    }

    /** Both, on one line. */
    public String text() {
        return cause.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", "") + ". " + cure;
    }
}
