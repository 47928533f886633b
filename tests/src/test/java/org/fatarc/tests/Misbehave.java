package org.fatarc.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.core.Box;
import org.fatarc.core.Job;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;

/** A stranger's plugin: it prints a line, and then works until it is stopped or until the heap is full. */
public final class Misbehave implements Operation<Misbehave.Parameters> {
    public record Parameters(@Param(help = "Fill the heap") boolean hoard) {}

    static void writeJar(Path file) throws IOException {
        PluginJar.write(file, "misbehave", List.of(Misbehave.class), List.of(Parameters.class));
    }

    @Override
    public String name() {
        return "misbehave";
    }

    @Override
    public String help() {
        return "Never finish.";
    }

    @Override
    public Class<Parameters> parameters() {
        return Parameters.class;
    }

    @Override
    public Result run(Parameters parameters, Job job) {
        System.out.println("working");
        List<long[]> hoard = new ArrayList<>();
        while (job.stopReason().isEmpty()) {
            if (parameters.hoard()) {
                hoard.add(new long[1 << 20]);
            }
        }
        Box box = new Box(Point.of(0, 0, 0), Point.of(1, 1, 1 + hoard.size()));
        return Result.of(
                1,
                List.of(),
                List.of(),
                List.of(Unresolved.of(box, job.stopReason().get())));
    }
}
