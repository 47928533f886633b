package org.fatarc.api;

import java.io.IOException;
import java.util.List;
import org.pf4j.ExtensionPoint;

/** Reads one file format. */
public interface Importer extends ExtensionPoint {
    /** The format's file extensions, without the dot. Letter case does not matter. */
    List<String> extensions();

    /**
     * Every object of the file, in file order.
     *
     * @throws FileFormatException if the content is wrong
     */
    Model read(InputFile file) throws IOException;
}
