package org.fatarc.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The packaged host with every plugin jar, laid out as the launcher does. */
record Installation(Path home) {
    static Installation in(Path home) throws IOException {
        Checkout.copyInto(home.resolve("lib"), Checkout.children(Checkout.LIB));
        Checkout.copyInto(home.resolve("plugins"), Checkout.pluginJars());
        return new Installation(home);
    }

    ProcessBuilder command(Path folder, String... args) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String host = home.resolve("lib/fatarc-host.jar").toString();
        List<String> command = new ArrayList<>(List.of(java, "-Xmx128m", "-XX:TieredStopAtLevel=1", "-jar", host));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // Java announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        // No test may reach the user's screen or settings.
        builder.environment().remove("DISPLAY");
        builder.environment().put("FATARC_STATE", folder.resolve("state").toString());
        return builder;
    }

    Outcome run(Path folder, String... args) throws Exception {
        return Outcome.of(command(folder, args));
    }
}
