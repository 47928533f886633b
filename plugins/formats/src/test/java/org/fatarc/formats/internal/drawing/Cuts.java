package org.fatarc.formats.internal.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.fatarc.api.Exporter;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.Domain;
import org.fatarc.core.Intersections;
import org.fatarc.core.Job;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Plane;
import org.fatarc.core.Point;
import org.fatarc.core.Regions;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;

final class Cuts {
    static final Point ORIGIN = Point.of(0, 0, 0);
    static final String AWKWARD_NAME = "=cmd|\"a\",<b>\n0\nEOF %%d ^J \\U+0041 Zoë";

    private Cuts() {}

    static List<Selection<?>> input(List<? extends Shape> shapes) {
        List<ModelObject<Shape>> objects = IntStream.range(0, shapes.size())
                .mapToObj(i -> ModelObject.<Shape>of(i + 1, "part", shapes.get(i)))
                .toList();
        return List.of(Selection.of("part.step", objects, Unit.INCH));
    }

    static Scene sections(List<? extends Shape> shapes, Plane... planes) {
        return Scene.of(
                input(shapes),
                Intersections.sections(
                        shapes, List.of(planes), Job.builder().tolerance(1e-6).start()));
    }

    /** The pieces of a set, as cells of the third site. */
    static Scene set(String formula, String name) {
        PlanarSet set = PlanarSet.parse(formula).within(Domain.everywhere().withRanges(Domain.parseRanges("-3:3")));
        Result result = Regions.of(set, Job.builder().tolerance(1e-6).start());
        return Scene.of(
                input(List.of(set)),
                result.withRegions(result.regions().stream()
                        .map(region -> region.withSite(2).withName(name))
                        .toList()));
    }

    static byte[] written(Exporter exporter, Scene scene) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(scene, out);
        return out.toByteArray();
    }
}
