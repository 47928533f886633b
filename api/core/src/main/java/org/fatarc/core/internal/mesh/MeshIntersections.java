package org.fatarc.core.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Job;
import org.fatarc.core.Mesh;
import org.fatarc.core.Overlap;
import org.fatarc.core.Plane;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.core.internal.numeric.Boxes;
import org.fatarc.core.internal.numeric.Tasks;
import org.fatarc.core.internal.trace.Precision;

/** Where meshes meet each other, themselves, or planes. The precision's frame must hold the meshes. */
public final class MeshIntersections {
    /** The most triangles in one task. It does not depend on the threads, so neither does the result. */
    private static final int PART_SIZE = 2048;

    /** The share of the progress that the search stands for; joining is the rest. */
    private static final double SEARCH_SHARE = 0.7;

    /** What one task found, and its box if it was stopped. */
    private record Found(Contacts contacts, Optional<Unresolved> unsearched) {}

    private MeshIntersections() {}

    public static Result of(List<Mesh> first, List<Mesh> second, Precision precision, Job job) {
        List<Soup> soups = Tasks.map(2, job.threads(), () -> input -> new Soup(input == 0 ? first : second));
        return meet(soups.get(0), soups.get(1), precision, job);
    }

    /** The meshes are taken as one. */
    public static Result self(List<Mesh> meshes, Precision precision, Job job) {
        Soup soup = new Soup(meshes);
        return meet(soup, soup, precision, job);
    }

    /** Plane by plane. A curve's level is its plane's d. */
    public static Result sections(List<Mesh> meshes, List<Plane> planes, Precision precision, Job job) {
        Soup soup = new Soup(meshes);
        Watch watch = new Watch(job);
        List<Result> results = Tasks.map(planes.size(), job.threads(), () -> number -> {
            job.reportProgress(number / (double) planes.size());
            return section(soup, planes.get(number), precision, watch);
        });
        List<ArcCurve> curves = new ArrayList<>();
        List<FatPoint> points = new ArrayList<>();
        List<Overlap> overlaps = new ArrayList<>();
        List<Unresolved> unresolved = new ArrayList<>();
        for (int number = 0; number < planes.size(); number++) {
            Result result = results.get(number);
            double level = planes.get(number).d();
            result.curves().forEach(curve -> curves.add(curve.withLevel(level)));
            points.addAll(result.points());
            overlaps.addAll(result.overlaps());
            unresolved.addAll(result.unresolved());
        }
        job.reportProgress(1);
        return Result.of(
                precision.modelTolerance,
                curves,
                points,
                overlaps,
                unresolved.stream().distinct().toList());
    }

    private static Result section(Soup soup, Plane plane, Precision precision, Watch watch) {
        PlaneCuts cuts = new PlaneCuts(plane);
        try {
            soup.tree.search(cuts::meets, triangle -> {
                watch.whileSearching();
                cuts.meet(soup.triangle(triangle));
            });
        } catch (Watch.Stopped stopped) {
            Unresolved all = Unresolved.of(PointBoxes.toBox(soup.tree.root.box), stopped.reason);
            return Result.of(precision.modelTolerance, List.of(), List.of(), List.of(all));
        }
        return ContactSet.resultOf(cuts.contacts, List.of(), precision, watch);
    }

    private static Result meet(Soup first, Soup second, Precision precision, Job job) {
        Watch watch = new Watch(job);
        List<BoxTree.Node> parts = first.tree.parts(PART_SIZE, second.tree.root.box);
        List<Found> found = Tasks.map(parts.size(), job.threads(), () -> part -> {
            job.reportProgress(SEARCH_SHARE * part / parts.size());
            return search(first, parts.get(part), second, watch, job);
        });
        Contacts contacts = new Contacts();
        List<Unresolved> unsearched = new ArrayList<>();
        for (Found part : found) {
            contacts.addAll(part.contacts);
            part.unsearched.ifPresent(unsearched::add);
        }
        job.reportProgress(SEARCH_SHARE);
        Result result = ContactSet.resultOf(contacts, unsearched, precision, watch);
        job.reportProgress(1);
        return result;
    }

    private static Found search(Soup first, BoxTree.Node part, Soup second, Watch watch, Job job) {
        Box cell = PointBoxes.toBox(Boxes.common(part.box, second.tree.root.box));
        TrianglePairs pairs = new TrianglePairs(first == second);
        try {
            first.tree.pairs(part, second.tree, (a, b) -> {
                watch.whileSearching();
                pairs.meet(first.triangle(a), second.triangle(b));
            });
            if (!pairs.contacts.isEmpty()) {
                job.cellListener().ifPresent(listener -> listener.accept(cell));
            }
            return new Found(pairs.contacts, Optional.empty());
        } catch (Watch.Stopped stopped) {
            return new Found(new Contacts(), Optional.of(Unresolved.of(cell, stopped.reason)));
        }
    }
}
