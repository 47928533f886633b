package org.fatarc.host.internal.extension;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Loads plugins of one file each that are not jars. Such a plugin is named after its file, without the ending. */
public interface PluginLoader {
    /**
     * What a file gave.
     *
     * @param version empty if it states none, as is the description
     * @param extensions each as {@link Extensions#add} takes it
     * @param unload undoes whatever else the file did, such as adding commands to the window
     */
    record Loaded(String version, String description, List<?> extensions, Runnable unload) {}

    /** In lower case and without the dot. */
    String fileExtension();

    /**
     * Called at each start and reload for every enabled file. Whatever it throws is reported with the plugin's name;
     * the message of a {@link DeclarationException} or an InvalidInputException is shown as it is.
     */
    Loaded load(Path file) throws IOException;

    /** The same for a file that is about to be installed. It is unloaded at once, and should leave no trace. */
    default Loaded check(Path file) throws IOException {
        return load(file);
    }
}
