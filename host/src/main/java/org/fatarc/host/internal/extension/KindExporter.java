package org.fatarc.host.internal.extension;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;

/** An exporter that is given its own plugin's shapes as they were made, and the parts of any other plugin's. */
record KindExporter(Exporter exporter, String plugin, Map<String, InstalledKind<?>> kinds) implements Exporter {
    @Override
    public List<String> extensions() {
        return exporter.extensions();
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        exporter.check(given(inputs), withResult);
    }

    @Override
    public void write(Scene scene, OutputStream out) throws IOException {
        exporter.write(given(scene), out);
    }

    @Override
    public List<String> notes(Scene scene) {
        return exporter.notes(given(scene));
    }

    private Scene given(Scene scene) {
        List<Selection<?>> inputs = given(scene.inputs());
        boolean countedAlike = count(inputs) == count(scene.inputs());
        return scene.result()
                .map(result -> Scene.of(inputs, given(countedAlike ? result : withoutFootprints(result))))
                .orElseGet(() -> Scene.of(inputs));
    }

    private static int count(List<Selection<?>> inputs) {
        return inputs.stream().mapToInt(input -> input.objects().size()).sum();
    }

    private List<Selection<?>> given(List<Selection<?>> inputs) {
        return inputs.stream()
                .<Selection<?>>map(input -> Kinds.map(input, object -> given(object.shape())))
                .toList();
    }

    private Result given(Result result) {
        return result.shapes().isEmpty()
                ? result
                : result.withShapes(result.shapes().stream()
                        .flatMap(shape -> given(shape).stream())
                        .toList());
    }

    private List<Shape> given(Shape any) {
        Shape shape = Kinds.held(any);
        if (shape instanceof PluginShape own) {
            InstalledKind<?> kind = kinds.get(own.origin().kind());
            if (kind != null && kind.plugin.equals(plugin)) {
                return List.of(kind.restore(own));
            }
        }
        return Kinds.shown(shape);
    }

    /** A footprint on a whole shape says nothing about its parts. */
    private static Result withoutFootprints(Result result) {
        return result.withCurves(result.curves().stream()
                .map(curve -> {
                    ArcCurve bare = ArcCurve.of(
                            curve.kind(),
                            curve.arcs().stream()
                                    .map(arc -> arc.isBridge()
                                            ? arc
                                            : FatArc.of(arc.start(), arc.mid(), arc.end(), arc.bound(), List.of()))
                                    .toList());
                    return curve.level().isPresent()
                            ? bare.withLevel(curve.level().getAsDouble())
                            : bare;
                })
                .toList());
    }
}
