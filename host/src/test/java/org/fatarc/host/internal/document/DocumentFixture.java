package org.fatarc.host.internal.document;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.fatarc.api.Model;
import org.fatarc.api.Operation;
import org.fatarc.api.Param;
import org.fatarc.api.Selection;
import org.fatarc.core.Box;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;
import org.fatarc.host.internal.extension.Extensions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A document with two operations: the real intersection, and one that runs only as far as a test lets it. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class DocumentFixture {
    static final Mesh TRIANGLE = Mesh.of(new double[] {0, 0, -0.0, 2, 0, 0, 0, 2, 0}, new int[] {0, 1, 2});

    public static final class Meet implements Operation<Meet.Pair> {
        public record Pair(
                @Param(help = "One") Selection<NurbsSurface> first,
                @Param(help = "Other") Selection<NurbsSurface> second) {}

        @Override
        public String name() {
            return "meet";
        }

        @Override
        public String help() {
            return "Intersects.";
        }

        @Override
        public Class<Pair> parameters() {
            return Pair.class;
        }

        @Override
        public Result run(Pair in, Job job) {
            return Intersections.of(in.first().shapes(), in.second().shapes(), job);
        }
    }

    /** Answers with the low corner of each shape's hull. */
    public static final class Corners implements Operation<Corners.Parameters> {
        public record Parameters(
                @Param(help = "Shapes") Selection<Shape> shapes,

                @Param(help = "Cells to show", min = 0, orElse = "0")
                int cells,

                @Param(help = "Whether to throw") boolean crash) {}

        final AtomicInteger runs = new AtomicInteger();
        final Semaphore started = new Semaphore(0);
        final Semaphore mayFinish = new Semaphore(0);
        volatile boolean held;

        @Override
        public String name() {
            return "corners";
        }

        @Override
        public String help() {
            return "Finds corners.";
        }

        @Override
        public Class<Parameters> parameters() {
            return Parameters.class;
        }

        @Override
        public Result run(Parameters in, Job job) {
            runs.incrementAndGet();
            if (in.crash()) {
                throw new NoClassDefFoundError("Missing");
            }
            Box box = in.shapes().shapes().get(0).hull();
            job.cellListener()
                    .ifPresent(listener -> Collections.nCopies(in.cells(), box).forEach(listener));
            job.reportProgress(0.5);
            boolean waits = held;
            if (waits) {
                started.release();
            }
            while (waits && !mayFinish.tryAcquire()) {
                if (job.stopReason().isPresent()) {
                    return Result.of(
                            1,
                            List.of(),
                            List.of(),
                            List.of(Unresolved.of(box, job.stopReason().get())));
                }
                Thread.onSpinWait();
            }
            List<FatPoint> corners = in.shapes().shapes().stream()
                    .map(shape -> FatPoint.of(FatPoint.Kind.TOUCH, shape.hull().min(), 0))
                    .toList();
            return Result.of(job.tolerance().orElse(1), List.of(), corners, List.of());
        }
    }

    @TempDir
    Path folder;

    final Corners corners = new Corners();
    final Extensions extensions = extensions(corners, new Meet());
    final Document document = new Document(extensions, Runnable::run);

    static Extensions extensions(Object... all) {
        Extensions extensions = new Extensions(new Extensions.Reserved(Set.of(), Set.of(), Set.of()));
        Arrays.stream(all).forEach(extensions::add);
        return extensions;
    }

    @AfterEach
    void closeDocument() {
        document.close();
    }

    static Point x(double x) {
        return Point.of(x, 0, 0);
    }

    static Edit moveTo(ItemId id, double x) {
        return Edit.place(id, placement -> placement.withMove(x(x)));
    }

    ItemId add(Primitive.Kind kind) {
        return document.addPrimitive(kind.ofSize(1), Placement.NONE);
    }

    ItemId addFile(Shape... shapes) {
        Model.Builder model = Model.builder();
        Arrays.stream(shapes).forEach(model::add);
        return document.addFile(Path.of("folder", "part.obj"), model.build());
    }

    ItemId member(ItemId group, int index) {
        return document.state().members(group).get(index).id();
    }

    ItemId addCorners(ItemId... input) {
        return document.addResult(new Recipe("corners", List.of(List.of(input)), Map.of()));
    }

    Shape shape(ItemId id) {
        return document.state().placed(id).orElseThrow().shape();
    }

    /** The result as it is now, without waiting. */
    Result shown(ItemId id) {
        return document.state().outcome(id).result().orElseThrow();
    }

    double shownX(ItemId id) {
        return shown(id).points().get(0).at().x();
    }

    List<String> names() {
        return document.state().items().stream().map(Item::name).toList();
    }
}
