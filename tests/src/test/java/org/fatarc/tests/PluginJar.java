package org.fatarc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Packs classes of the tests as a plugin. */
final class PluginJar {
    private PluginJar() {}

    static void write(Path file, String id, List<Class<?>> extensions, List<Class<?>> others) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Plugin-Id", id);
        manifest.getMainAttributes().putValue("Plugin-Version", "1.0.0");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry("META-INF/extensions.idx"));
            for (Class<?> type : extensions) {
                jar.write((type.getName() + "\n").getBytes(UTF_8));
            }
            for (Class<?> type :
                    Stream.concat(extensions.stream(), others.stream()).toList()) {
                String entry = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(entry));
                try (InputStream code = type.getResourceAsStream("/" + entry)) {
                    code.transferTo(jar);
                }
            }
        }
    }
}
