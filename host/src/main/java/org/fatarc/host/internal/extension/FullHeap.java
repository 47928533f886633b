package org.fatarc.host.internal.extension;

/** What the user is told when memory runs out. */
public final class FullHeap {
    private FullHeap() {}

    public static String message() {
        return cause() + ". " + cure();
    }

    static String cause() {
        return "out of memory with " + megabytes() + " MB";
    }

    static String cure() {
        // An application image is not started by the scripts, which read FATARC_OPTS.
        String variable = System.getProperty("jpackage.app-path") == null ? "FATARC_OPTS" : "JAVA_TOOL_OPTIONS";
        return "Allow more, as in " + variable + "=-Xmx" + 4 * megabytes() + "m, or ask for a coarser --tol";
    }

    private static long megabytes() {
        return Runtime.getRuntime().maxMemory() >> 20;
    }
}
