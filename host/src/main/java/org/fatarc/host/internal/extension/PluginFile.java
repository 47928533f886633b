package org.fatarc.host.internal.extension;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pf4j.PluginDependency;

/**
 * A plugin as it lies on the disk.
 *
 * @param name a jar's id; the file's name without its ending if it has none
 * @param jar empty if it is no jar, or has a defect
 * @param defect why it cannot be read
 * @param stamp differs once the file has been replaced
 */
record PluginFile(
        String name, Path path, boolean bundled, Optional<JarContents> jar, Optional<Diagnosis> defect, String stamp) {
    static final String JAR = "jar";

    /** A name must do as a file's name on any system. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.() +-]{0,99}(?<! )");

    static PluginFile read(Path path, boolean bundled) {
        String name = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            Optional<JarContents> jar = ending(path).equals(JAR) ? Optional.of(JarContents.of(path)) : Optional.empty();
            String id = jar.map(known -> known.descriptor().getPluginId()).orElse(name);
            if (!NAME.matcher(id).matches() || id.equalsIgnoreCase(Extensions.HOST)) {
                throw new DeclarationException(
                        "a plugin cannot be called '" + id + "'",
                        "Give it another name, of letters, digits and hyphens");
            }
            String stamp = path + " " + file.fileKey() + " " + file.size() + " " + file.lastModifiedTime();
            return new PluginFile(id, path, bundled, jar, Optional.empty(), stamp);
        } catch (IOException | RuntimeException e) {
            return new PluginFile(name, path, bundled, Optional.empty(), Optional.of(Diagnosis.of(e)), "");
        }
    }

    static String ending(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Letter case is ignored, as some file systems do. */
    boolean isCalled(String other) {
        return name.equalsIgnoreCase(other);
    }

    String version() {
        return jar.map(known -> known.descriptor().getVersion()).orElse("");
    }

    String description() {
        return jar.map(known -> known.descriptor().getPluginDescription()).orElse("");
    }

    List<PluginDependency> dependencies() {
        return jar.map(known -> known.descriptor().getDependencies()).orElse(List.of());
    }
}
