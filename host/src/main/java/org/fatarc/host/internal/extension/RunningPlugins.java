package org.fatarc.host.internal.extension;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.pf4j.PluginDependency;

/** The plugins whose code is loaded. Whatever is broken is noted and left out, and the rest goes on. */
final class RunningPlugins {
    private record Running(PluginFile file, PluginInfo info, AutoCloseable unload) {}

    private final Extensions extensions;
    private final PluginJars jars;
    private final Optional<String> api;
    private final Map<String, PluginLoader> loaders;
    /** In the order of loading: each after those that it depends on. */
    private final Map<String, Running> running = new LinkedHashMap<>();

    RunningPlugins(Extensions extensions, Path folder, Optional<String> api, Map<String, PluginLoader> loaders) {
        this.extensions = extensions;
        this.jars = new PluginJars(folder);
        this.api = api;
        this.loaders = loaders;
    }

    /** Whether that very file is loaded, with nothing left out. */
    boolean isSound(PluginFile file) {
        Running plugin = running.get(file.name());
        return plugin != null
                && plugin.file.stamp().equals(file.stamp())
                && plugin.info.state() == PluginInfo.State.ENABLED;
    }

    /**
     * Loads a plugin unless it is loaded, and before it those that it depends on.
     *
     * @param enabled the plugins that it may depend on
     * @param trial whether it is only being checked
     */
    PluginInfo load(PluginFile file, List<PluginFile> enabled, boolean trial) {
        Running known = running.get(file.name());
        if (known != null) {
            return known.info;
        }
        if (file.defect().isPresent()) {
            return failed(file, file.defect().get());
        }
        try {
            file.jar().ifPresent(jar -> jar.requireFit(api));
            // Leaving it out of those that remain ends any cycle.
            List<PluginFile> others = enabled.stream()
                    .filter(other -> !other.isCalled(file.name()))
                    .toList();
            file.dependencies().forEach(needed -> require(needed, others, trial));
            Running started = file.jar().isPresent() ? startJar(file, file.jar().get()) : startOther(file, trial);
            running.put(file.name(), started);
            return started.info;
        } catch (Throwable thrown) {
            release(file.name(), () -> jars.drop(file.name()));
            return failed(file, Diagnosis.of(thrown));
        }
    }

    static PluginInfo failed(PluginFile file, Diagnosis why) {
        return PluginInfo.idle(file, PluginInfo.State.FAILED, List.of(problem(file, "", why)));
    }

    private static String problem(PluginFile file, String part, Diagnosis why) {
        return "plugin " + file.name() + " (" + file.path().getFileName() + ")" + part + " is left out: " + why.text();
    }

    private void require(PluginDependency needed, List<PluginFile> enabled, boolean trial) {
        String name = needed.getPluginId();
        String wanted = needed.getPluginVersionSupport();
        Optional<PluginFile> found =
                enabled.stream().filter(file -> file.name().equals(name)).findFirst();
        String needs = "it needs the plugin " + name;
        if (found.isPresent()
                && !new Versions().checkVersionConstraint(found.get().version(), wanted)) {
            throw new DeclarationException(
                    needs + " " + Versions.inWords(wanted) + ", not "
                            + found.get().version(),
                    "Install that version");
        }
        found.ifPresent(file -> load(file, enabled, trial));
        if (!running.containsKey(name) && !needed.isOptional()) {
            throw found.isPresent()
                    ? new DeclarationException(needs + ", which is left out", "Mend that one first")
                    : new DeclarationException(
                            needs + ", which is missing, disabled, or needs this one in turn",
                            "Install or enable " + name);
        }
    }

    private Running startJar(PluginFile file, JarContents jar) {
        ClassLoader classes = jars.start(file.path());
        Map<String, Callable<?>> parts = new LinkedHashMap<>();
        for (String name : jar.extensionClasses()) {
            parts.put(name, () -> create(classes.loadClass(name)));
        }
        return new Running(file, add(file, file.version(), file.description(), parts), () -> jars.drop(file.name()));
    }

    private static Object create(Class<?> type) throws ReflectiveOperationException {
        try {
            return Extensions.isOnlyPanel(type) ? type : type.getConstructor().newInstance();
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
            throw new DeclarationException(
                    "it cannot be created", "Make the class public, with a public constructor without parameters");
        }
    }

    private Running startOther(PluginFile file, boolean trial) throws IOException {
        PluginLoader loader = Objects.requireNonNull(loaders.get(PluginFile.ending(file.path())));
        PluginLoader.Loaded loaded = trial ? loader.check(file.path()) : loader.load(file.path());
        Map<String, Callable<?>> parts = new LinkedHashMap<>();
        for (Object extension : loaded.extensions()) {
            parts.put("its extension " + (parts.size() + 1), () -> extension);
        }
        return new Running(file, add(file, loaded.version(), loaded.description(), parts), loaded.unload()::run);
    }

    private PluginInfo add(PluginFile file, String version, String description, Map<String, Callable<?>> parts) {
        List<String> problems = new ArrayList<>();
        parts.forEach((part, make) -> {
            try {
                extensions.add(make.call(), file.name());
            } catch (Throwable thrown) {
                problems.add(problem(file, ": " + part, Diagnosis.of(thrown)));
            }
        });
        List<String> provides = extensions.describe(file.name());
        PluginInfo.State state = problems.isEmpty()
                ? PluginInfo.State.ENABLED
                : provides.isEmpty() ? PluginInfo.State.FAILED : PluginInfo.State.PARTIAL;
        return new PluginInfo(
                file.name(), version, description, file.path(), file.bundled(), state, provides, List.copyOf(problems));
    }

    /** Unloads the plugins of those names, and all that depend on them. */
    void unload(Predicate<String> names) {
        Set<String> gone = new HashSet<>();
        Deque<Running> lastFirst = new ArrayDeque<>();
        running.forEach((name, plugin) -> {
            if (names.test(name)
                    || plugin.file.dependencies().stream().anyMatch(needed -> gone.contains(needed.getPluginId()))) {
                gone.add(name);
                lastFirst.push(plugin);
            }
        });
        running.keySet().removeAll(gone);
        lastFirst.forEach(plugin -> release(plugin.file.name(), plugin.unload));
    }

    private void release(String name, AutoCloseable unload) {
        extensions.remove(name);
        try {
            unload.close();
        } catch (Throwable thrown) {
            // Nothing of it is used any more, and it must not keep its successor from starting.
            System.err.println("fatarc: " + new PluginFault(name, "stopping", thrown).getMessage());
        }
    }
}
