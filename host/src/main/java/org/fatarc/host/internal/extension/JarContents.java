package org.fatarc.host.internal.extension;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginDescriptor;

/** What a jar says of itself, read without running any of it. */
record JarContents(PluginDescriptor descriptor, List<String> extensionClasses, boolean holdsApi) {
    static JarContents of(Path file) {
        try (JarFile jar = new JarFile(file.toFile())) {
            Manifest manifest = jar.getManifest();
            PluginDescriptor descriptor = new Finder().read(manifest == null ? new Manifest() : manifest);
            if (descriptor.getPluginId() == null || descriptor.getVersion() == null) {
                throw new DeclarationException(
                        "its manifest lacks a Plugin-Id or a Plugin-Version",
                        "If it is meant as a plugin, add both; a library belongs inside the jar of its plugin");
            }
            boolean holdsApi = jar.stream()
                    .map(ZipEntry::getName)
                    .anyMatch(name -> name.endsWith(".class")
                            && (name.startsWith("org/fatarc/api/") || name.startsWith("org/fatarc/core/")));
            return new JarContents(descriptor, extensionClasses(jar), holdsApi);
        } catch (IOException e) {
            throw new DeclarationException(
                    "it cannot be read as a jar (" + e.getMessage() + ")", "Download or build it again");
        }
    }

    private static List<String> extensionClasses(JarFile jar) throws IOException {
        ZipEntry index = jar.getEntry("META-INF/extensions.idx");
        if (index == null) {
            return List.of();
        }
        try (InputStream in = jar.getInputStream(index)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    /** Refuses a jar that cannot work with that version of the API, if the version is known. */
    void requireFit(Optional<String> api) {
        String wanted = descriptor.getRequires();
        if (api.isPresent() && !new Versions().checkVersionConstraint(api.get(), wanted)) {
            throw new DeclarationException(
                    "it needs the API version " + Versions.inWords(wanted) + ", and this is " + api.get(),
                    "Update Fatarc, or get a build of the plugin for this version");
        }
        if (holdsApi) {
            throw new DeclarationException(
                    "it holds its own copy of Fatarc's API", "Build it with fatarc-api in provided scope");
        }
        if (extensionClasses.isEmpty()) {
            throw new DeclarationException(
                    "it lists no extension",
                    "Mark its classes @Extension, and compile them with PF4J's annotation processor");
        }
    }

    private static final class Finder extends ManifestPluginDescriptorFinder {
        PluginDescriptor read(Manifest manifest) {
            return createPluginDescriptor(manifest);
        }
    }
}
