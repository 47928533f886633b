package org.fatarc.host.internal.extension;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pf4j.DependencyResolver;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginState;
import org.pf4j.PluginWrapper;

/** Loads the jars of one folder with PF4J. Whatever is broken is reported and left out, and the rest goes on. */
public final class PluginJars {
    private final Manager manager;
    private final Extensions extensions;
    private final Consumer<String> problems;

    private PluginJars(Path folder, Extensions extensions, Consumer<String> problems) {
        this.manager = new Manager(folder);
        this.extensions = extensions;
        this.problems = problems;
    }

    public static void load(Path folder, Extensions extensions, Consumer<String> problems) {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> jars = files.filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
            new PluginJars(folder, extensions, problems).load(jars);
        } catch (IOException e) {
            problems.accept("cannot read the plugin folder " + folder);
        }
    }

    // PF4J's own loops only log what fails, so each step is taken here one jar at a time.
    private void load(List<Path> jars) {
        List<PluginWrapper> plugins = new ArrayList<>();
        for (Path jar : jars) {
            attempt(jar, "it", () -> plugins.add(manager.open(jar)));
        }
        manager.resolve();
        List<PluginWrapper> started = new ArrayList<>();
        for (PluginWrapper plugin : plugins) {
            attempt(plugin.getPluginPath(), "it", () -> started.add(start(plugin)));
        }
        for (PluginWrapper plugin : started) {
            attempt(plugin.getPluginPath(), "it", () -> addExtensions(plugin));
        }
    }

    private PluginWrapper start(PluginWrapper plugin) {
        if (manager.getPlugin(plugin.getPluginId()) == null) {
            throw new DeclarationException("it needs plugins that are missing, of another version or in a cycle: "
                    + plugin.getDescriptor().getDependencies().stream()
                            .map(dependency -> dependency.getPluginId() + "@" + dependency.getPluginVersionSupport())
                            .toList());
        }
        if (manager.startPlugin(plugin.getPluginId()) != PluginState.STARTED) {
            throw new IllegalStateException("it did not start", plugin.getFailedException());
        }
        return plugin;
    }

    private void addExtensions(PluginWrapper plugin) {
        Set<String> classNames = new TreeSet<>(manager.getExtensionClassNames(plugin.getPluginId()));
        if (classNames.isEmpty()) {
            throw new DeclarationException("it lists no extension; compile it with PF4J's annotation processor");
        }
        for (String name : classNames) {
            attempt(
                    plugin.getPluginPath(),
                    name,
                    () -> extensions.add(create(plugin.getPluginClassLoader().loadClass(name)), plugin.getPluginId()));
        }
    }

    private Object create(Class<?> type) {
        return Extensions.isOnlyPanel(type)
                ? type
                : manager.getExtensionFactory().create(type);
    }

    private interface Step {
        void take() throws ClassNotFoundException;
    }

    private void attempt(Path jar, String what, Step step) {
        try {
            step.take();
        } catch (ClassNotFoundException | RuntimeException | LinkageError e) {
            problems.accept("plugin " + jar + ": " + what + " is left out: " + rootCause(e));
        }
    }

    private static String rootCause(Throwable fault) {
        Throwable cause = fault.getCause();
        if (cause != null) {
            return rootCause(cause);
        }
        return fault instanceof DeclarationException ? Objects.toString(fault.getMessage()) : fault.toString();
    }

    private static final class Manager extends JarPluginManager {
        Manager(Path folder) {
            super(folder);
            setResolveRecoveryStrategy(ResolveRecoveryStrategy.IGNORE_PLUGIN_AND_CONTINUE);
        }

        PluginWrapper open(Path jar) {
            return loadPluginFromPath(jar);
        }

        void resolve() {
            try {
                resolvePlugins();
            } catch (DependencyResolver.CyclicDependencyException e) {
                // PF4J does not say which plugins form the cycle, but none of them is free of dependencies.
                plugins.values()
                        .removeIf(plugin ->
                                !plugin.getDescriptor().getDependencies().isEmpty());
                unresolvedPlugins.retainAll(plugins.values());
                resolvePlugins();
            }
        }
    }
}
