package org.fatarc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.concurrent.FutureTask;

/** How a process ended, and what it had left to say. */
record Outcome(int status, String out, String err) {
    static Outcome of(Process process) throws Exception {
        process.getOutputStream().close();
        FutureTask<byte[]> err = new FutureTask<>(process.getErrorStream()::readAllBytes);
        new Thread(err).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, new String(err.get(), UTF_8));
    }

    static Outcome of(ProcessBuilder builder) throws Exception {
        return of(builder.start());
    }
}
