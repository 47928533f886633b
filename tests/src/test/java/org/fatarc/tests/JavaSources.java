package org.fatarc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.pf4j.processor.ExtensionAnnotationProcessor;

/** The Java snippets of one page, compiled together. A snippet is a type, or else the statements of a method. */
final class JavaSources {
    private static final Pattern TYPE =
            Pattern.compile("(?m)^(?:public |final )*(?:class|record|interface|enum) (\\w+)");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");

    /** What a snippet without imports may use. It is one line, so that errors keep their line numbers. */
    private static final String IMPORTS = "import java.io.*; import java.math.*; import java.nio.file.*;"
            + " import java.util.*; import java.util.function.*; import java.util.stream.*; import javax.swing.*;"
            + " import org.fatarc.core.*; import org.fatarc.api.*; import org.fatarc.api.view.*;"
            + " import org.fatarc.api.panel.*; import org.fatarc.core.Box;"
            + " import org.fatarc.testkit.*; import org.pf4j.Extension; import org.junit.jupiter.api.Test; ";

    private final List<String> classNames = new ArrayList<>();
    private final Path classes;

    JavaSources(List<Snippet> snippets, Path classes) throws IOException {
        this.classes = Files.createDirectories(classes);
        StringWriter errors = new StringWriter();
        List<String> options = List.of("-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
        var task = ToolProvider.getSystemJavaCompiler()
                .getTask(
                        errors,
                        null,
                        null,
                        options,
                        null,
                        snippets.stream().map(this::source).toList());
        task.setProcessors(List.of(new ExtensionAnnotationProcessor()));
        assertThat(task.call())
                .withFailMessage(() -> snippets.get(0).page() + " does not compile:\n" + errors)
                .isTrue();
    }

    private JavaFileObject source(Snippet snippet) {
        Matcher type = TYPE.matcher(snippet.text());
        Matcher inPackage = PACKAGE.matcher(snippet.text());
        boolean isType = type.find();
        String name = isType ? type.group(1) : "Line" + snippet.line();
        classNames.add(inPackage.find() ? inPackage.group(1) + "." + name : name);
        String body = isType
                ? snippet.text()
                : "class " + name + " { public static void main(String[] args) throws Exception { " + snippet.text()
                        + "}}";
        String code = "\n".repeat(snippet.line() - 1) + (body.contains("import ") ? "" : IMPORTS) + body;
        return new SimpleJavaFileObject(URI.create("page:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return code;
            }
        };
    }

    /** Calls every main method and every test. */
    void run() throws Exception {
        URL[] path = {classes.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
            for (String name : classNames) {
                Class<?> type = loader.loadClass(name);
                for (var method : type.getDeclaredMethods()) {
                    method.setAccessible(true);
                    if (method.getName().equals("main")) {
                        method.invoke(null, (Object) new String[0]);
                    } else if (method.isAnnotationPresent(Test.class)) {
                        var constructor = type.getDeclaredConstructor();
                        constructor.setAccessible(true);
                        method.invoke(constructor.newInstance());
                    }
                }
            }
        }
    }

    boolean hasExtensions() throws IOException {
        Path index = classes.resolve("META-INF/extensions.idx");
        return Files.exists(index)
                && Files.readString(index, UTF_8).lines().anyMatch(line -> !line.isBlank() && !line.startsWith("#"));
    }

    void writePlugin(Path file, String id) throws IOException {
        Files.createDirectories(file.getParent());
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Plugin-Id", id);
        manifest.getMainAttributes().putValue("Plugin-Version", "1.0.0");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
                Stream<Path> files = Files.walk(classes)) {
            for (Path entry : files.filter(Files::isRegularFile).toList()) {
                jar.putNextEntry(
                        new JarEntry(classes.relativize(entry).toString().replace('\\', '/')));
                Files.copy(entry, jar);
            }
        }
    }
}
