package org.fatarc.host;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fatarc.host.internal.cli.Cli;
import org.fatarc.host.internal.cli.Interrupt;
import org.fatarc.host.internal.cli.PluginCommand;
import org.fatarc.host.internal.cli.Streams;
import org.fatarc.host.internal.cli.Viewer;
import org.fatarc.host.internal.document.DocumentImporter;
import org.fatarc.host.internal.document.StateFolder;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.extension.PluginFolders;
import org.fatarc.host.internal.extension.Plugins;
import org.fatarc.host.internal.script.PythonPlugins;
import org.fatarc.host.internal.window.Application;

/** Starts the command line with the plugins of this installation. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws URISyntaxException, InterruptedException {
        if (!Viewer.isAskedFor(List.of(args))) {
            System.setProperty("java.awt.headless", "true");
        }
        spareSearches();
        Thread parser = new Thread(Cli::loadParser);
        parser.start();
        Streams streams = new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err, onTerminal());
        // A plugin that prints must not corrupt the JSON.
        System.setOut(System.err);

        Interrupt interrupt = new Interrupt();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt.onShutdown(streams)));
        Extensions extensions = new Extensions(Cli.OWN_NAMES);
        extensions.add(new DocumentImporter());
        PythonPlugins python =
                new PythonPlugins(extensions, StateFolder.plugins().map(folder -> folder.resolveSibling("python")));
        Plugins plugins = new Plugins(
                extensions,
                new PluginFolders(pluginFolder(), StateFolder.plugins()),
                Optional.ofNullable(Main.class.getPackage().getImplementationVersion()),
                List.of(python));
        // PF4J has its logger now, and a plugin may bring logging of its own.
        System.clearProperty("slf4j.provider");
        if (args.length == 0 || !args[0].equals(PluginCommand.NAME)) {
            load(plugins, python, List.of(args));
            plugins.problems().forEach(streams::tell);
        }
        parser.join();
        // Swing is loaded only if this is called.
        Viewer viewer = (files, domain) -> Application.run(plugins, files, domain);
        int status = new Cli(extensions, streams, interrupt, viewer)
                .managing(plugins)
                .run(List.of(args));
        interrupt.finished(status);
        System.exit(status);
    }

    /** A search for a class that is not there opens every jar, which costs more than a small job. */
    private static void spareSearches() {
        System.setProperty("slf4j.provider", "org.slf4j.nop.NOPServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "WARN");
        System.setProperty("picocli.disable.closures", "true");
        // Options are read as text, so picocli needs no converters for dates and databases.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    }

    /** Python is started for a plugin that is new only if the command turns out to need it. */
    private static void load(Plugins plugins, PythonPlugins python, List<String> args) {
        python.read(PythonPlugins.Reading.NONE);
        plugins.refresh();
        PythonPlugins.Reading needed = Cli.readingFor(args, plugins.extensions());
        python.read(needed);
        if (python.hasPassedOver() && needed != PythonPlugins.Reading.NONE) {
            plugins.reload(file -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + python.fileExtension()));
        }
    }

    /** An installation is {@code lib/}, which holds this jar, and {@code plugins/} beside it. */
    private static Path pluginFolder() throws URISyntaxException {
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return jar.resolveSibling("../plugins").normalize();
    }

    /** Java cannot ask whether standard error is a terminal, so the launcher says. */
    @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console where there is no terminal.
    private static boolean onTerminal() {
        String told = System.getProperty("fatarc.terminal");
        int java = Runtime.version().feature();
        return told != null ? Boolean.parseBoolean(told) : (java < 22 || java > 24) && System.console() != null;
    }
}
