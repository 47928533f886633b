package org.fatarc.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.pf4j.ExtensionPoint;

/** Writes one file format. The host opens the file, and replaces an old one only once all has been written. */
public interface Exporter extends ExtensionPoint {
    /** The format's file extensions, without the dot. Letter case does not matter. */
    List<String> extensions();

    /**
     * Refuses, before any long work starts, what the format cannot hold.
     *
     * @param inputs the inputs that the scene will have
     * @param withResult whether it will have a result too
     * @throws org.fatarc.core.InvalidInputException with the reason
     */
    default void check(List<Selection<?>> inputs, boolean withResult) {}

    /** What the user should know once the scene has been written, such as that surfaces became triangles. */
    default List<String> notes(Scene scene) {
        return List.of();
    }

    /** Writes the scene to a buffered stream, which need not be closed. */
    void write(Scene scene, OutputStream out) throws IOException;
}
