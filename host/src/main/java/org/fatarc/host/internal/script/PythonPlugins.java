package org.fatarc.host.internal.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fatarc.core.Job;
import org.fatarc.core.Result;
import org.fatarc.host.internal.extension.DeclarationException;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.ListedOperation;
import org.fatarc.host.internal.extension.Parameter;
import org.fatarc.host.internal.extension.PluginLoader;

/** Loads {@code .py} plugins from what they declared last time, so that Python starts only when one is new or is used. */
public final class PythonPlugins implements PluginLoader {
    /** Which files are worth starting Python for. The others count as they did last time, or as empty. */
    public enum Reading {
        NONE,
        NEW,
        NEW_AND_FAILED
    }

    private final Extensions extensions;
    private final SummaryCache cache;
    private volatile Reading reading = Reading.NEW_AND_FAILED;
    private volatile boolean passedOver;

    public PythonPlugins(Extensions extensions, Optional<Path> cacheFolder) {
        this.extensions = extensions;
        cache = new SummaryCache(cacheFolder);
    }

    public void read(Reading reading) {
        this.reading = reading;
    }

    /** Whether some file that is new, or that failed last time, has been left unread. */
    public boolean hasPassedOver() {
        return passedOver;
    }

    @Override
    public String fileExtension() {
        return "py";
    }

    @Override
    public Loaded load(Path file) {
        String source = ScriptText.read(file);
        Supplier<PluginModule> module = lazily(file, source);
        Optional<PluginSummary> known = cache.find(file, source)
                .filter(summary -> summary.failure().isEmpty() || reading != Reading.NEW_AND_FAILED);
        passedOver |= reading == Reading.NONE
                && known.filter(summary -> summary.failure().isEmpty()).isEmpty();
        if (known.isEmpty() && reading != Reading.NONE) {
            known = Optional.of(module.get().summary());
            cache.keep(file, source, known.get());
        }
        return loaded(known.orElse(new PluginSummary("", "", List.of(), "")), module);
    }

    @Override
    public Loaded check(Path file) {
        Supplier<PluginModule> module = lazily(file, ScriptText.read(file));
        return loaded(module.get().summary(), module);
    }

    private Supplier<PluginModule> lazily(Path file, String source) {
        return new Supplier<>() {
            private Optional<PluginModule> made = Optional.empty();

            @Override
            public synchronized PluginModule get() {
                if (made.isEmpty()) {
                    made = Optional.of(new PluginModule(extensions, file, source));
                }
                return made.get();
            }
        };
    }

    private static Loaded loaded(PluginSummary summary, Supplier<PluginModule> module) {
        if (!summary.failure().isEmpty()) {
            throw new DeclarationException(summary.failure());
        }
        List<PythonOperation> operations = summary.functions().stream()
                .map(function -> new PythonOperation(
                        function.name(),
                        function.help(),
                        function.params().stream()
                                .map(PluginSummary.Param::toParameter)
                                .toList(),
                        module))
                .toList();
        return new Loaded(summary.version(), summary.description(), operations, () -> {});
    }

    private record PythonOperation(String name, String help, List<Parameter> listed, Supplier<PluginModule> module)
            implements ListedOperation {
        @Override
        public Result run(Arguments arguments, Job job) {
            Map<String, Object> values = arguments.values();
            return module.get().run(name, values, new PluginResults(listed, values, job), job);
        }

        /** Only running it tells. */
        @Override
        public boolean makesShapes() {
            return true;
        }
    }
}
