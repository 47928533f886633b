package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The source tree under test, and the jars that Maven has built in it. */
final class Checkout {
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();
    static final Path LIB = ROOT.resolve("host/target/lib");

    private Checkout() {}

    /** The jar of every module under {@code plugins}. */
    static List<Path> pluginJars() throws IOException {
        List<Path> jars = new ArrayList<>();
        for (Path module : children(ROOT.resolve("plugins"))) {
            if (Files.exists(module.resolve("pom.xml"))) {
                jars.add(jarOf(module));
            }
        }
        return jars;
    }

    /** The pages that users read. */
    static List<Path> manual() throws IOException {
        return Stream.concat(
                        children(ROOT.resolve("docs")).stream()
                                .filter(file -> file.toString().endsWith(".md")),
                        Stream.of("README.md", "examples/README.md").map(ROOT::resolve))
                .toList();
    }

    static Path jarOf(Path module) throws IOException {
        List<Path> jars = children(module.resolve("target")).stream()
                .filter(file -> file.getFileName().toString().matches("fatarc-.*(?<!-sources|-javadoc)\\.jar"))
                .toList();
        assertThat(jars)
                .as("the jar of %s; run 'mvn clean verify' at the root", module)
                .hasSize(1);
        return jars.get(0);
    }

    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    static void copyInto(Path folder, List<Path> files) throws IOException {
        Files.createDirectories(folder);
        for (Path file : files) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
    }
}
