package org.fatarc.host.internal.extension;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.pf4j.JarPluginManager;
import org.pf4j.Plugin;
import org.pf4j.PluginFactory;
import org.pf4j.PluginState;
import org.pf4j.PluginWrapper;
import org.pf4j.VersionManager;

/** Starts and stops jars with PF4J, one at a time: its own loops only log what fails. */
final class PluginJars extends JarPluginManager {
    PluginJars(Path folder) {
        super(folder);
    }

    @Override
    protected VersionManager createVersionManager() {
        return new Versions();
    }

    /** PF4J's own factory keeps the cause of a failure to itself. */
    @Override
    protected PluginFactory createPluginFactory() {
        return wrapper -> {
            try {
                Class<? extends Plugin> type = wrapper.getPluginClassLoader()
                        .loadClass(wrapper.getDescriptor().getPluginClass())
                        .asSubclass(Plugin.class);
                try {
                    return type.getConstructor().newInstance();
                } catch (NoSuchMethodException e) {
                    return type.getConstructor(PluginWrapper.class).newInstance(wrapper);
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        };
    }

    /** Starts a jar whose dependencies have been started, and gives its class loader. Even a failure needs a drop. */
    ClassLoader start(Path jar) {
        PluginWrapper plugin = loadPluginFromPath(jar);
        // The caller has seen to the dependencies, of which PF4J would only ask again.
        unresolvedPlugins.remove(plugin);
        plugin.getPlugin().start();
        plugin.setPluginState(PluginState.STARTED);
        return plugin.getPluginClassLoader();
    }

    /** Lets go of a jar and its classes, even if it throws when it is stopped. */
    void drop(String id) throws IOException {
        PluginWrapper plugin = plugins.remove(id);
        try (Closeable loader = (Closeable) pluginClassLoaders.remove(id)) {
            if (loader != null && plugin != null && plugin.getPluginState() == PluginState.STARTED) {
                plugin.getPlugin().stop();
            }
        }
    }
}
