package org.fatarc.tests;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;

/** An exporter that writes a part, says so, and never ends. */
public final class Stall implements Exporter {
    static void writeJar(Path file) throws IOException {
        PluginJar.write(file, "stall", List.of(Stall.class), List.of());
    }

    @Override
    public List<String> extensions() {
        return List.of("stall");
    }

    @Override
    public void write(Scene scene, OutputStream out) throws IOException {
        out.write(new byte[1000]);
        out.flush();
        System.out.println("writing");
        while (true) {
            LockSupport.park();
        }
    }
}
