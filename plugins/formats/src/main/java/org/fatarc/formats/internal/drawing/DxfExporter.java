package org.fatarc.formats.internal.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.api.Exporter;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.common.Decimals;
import org.fatarc.formats.internal.common.Space;
import org.pf4j.Extension;

/** Writes curves at true scale: planar ones laid flat as polylines with bulges, and others where they are in space. */
@Extension
public final class DxfExporter implements Exporter {
    private static final DxfFile.Layer CURVES = new DxfFile.Layer("CURVES", 7);
    private static final DxfFile.Layer POINTS = new DxfFile.Layer("POINTS", 3);
    private static final DxfFile.Layer REGIONS = new DxfFile.Layer("REGIONS", 4);
    private static final DxfFile.Layer HOLES = new DxfFile.Layer("HOLES", 5);
    private static final DxfFile.Layer LABELS = new DxfFile.Layer("LABELS", 7);
    private static final DxfFile.Layer GAPS = new DxfFile.Layer("GAPS", 2);
    private static final DxfFile.Layer UNRESOLVED = new DxfFile.Layer("UNRESOLVED", 6);

    @Override
    public List<String> extensions() {
        return List.of("dxf");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        if (withResult) {
            Space.requireRoom(inputs);
        } else {
            curves(inputs);
        }
    }

    private static List<NurbsCurve> curves(List<Selection<?>> inputs) {
        List<NurbsCurve> curves = new ArrayList<>();
        for (Selection<?> input : inputs) {
            for (ModelObject<?> object : input.objects()) {
                if (!(object.shape() instanceof NurbsCurve curve)) {
                    throw new InvalidInputException("DXF is written for curves, and object " + object.number() + " of "
                            + input.name() + " is not one; select the curves, or make some with section");
                }
                curves.add(curve);
            }
        }
        return curves;
    }

    @Override
    public void write(Scene given, OutputStream out) throws IOException {
        Scene scene = given.asObjectsIfPossible();
        check(scene.inputs(), scene.result().isPresent());
        List<NurbsCurve> curves = scene.result().isPresent() ? List.of() : curves(scene.inputs());
        Optional<Result> result = curves.isEmpty() ? scene.result() : CurveArcs.of(curves);
        Optional<Transform> flattening = result.flatMap(Result::flattening);
        DxfFile file = new DxfFile();
        DxfEntities entities = new DxfEntities(file, flattening.orElse(Transform.identity()));
        if (result.isPresent()) {
            draw(result.get(), flattening.isPresent(), entities);
        } else {
            curves.forEach(curve -> entities.spline(curve, CURVES));
        }
        List<String> comments = new ArrayList<>(List.of("Written by Fatarc"));
        flattening
                .filter(rotation -> !rotation.isIdentity())
                .map(Transform::matrix)
                .ifPresent(matrix -> {
                    for (int row = 0; row < 3; row++) {
                        comments.add("The drawing's " + "xyz".charAt(row) + " axis is the model's direction "
                                + Decimals.join(Arrays.copyOfRange(matrix, 4 * row, 4 * row + 3)));
                    }
                });
        out.write(file.finish(comments, given.madeShapes().unit()).getBytes(UTF_8));
    }

    private static void draw(Result result, boolean flat, DxfEntities entities) {
        result.regions().forEach(region -> draw(region, entities));
        Map<Double, DxfFile.Layer> levels = new LinkedHashMap<>();
        for (ArcCurve curve : result.curves()) {
            DxfFile.Layer layer = curve.level().isEmpty()
                    ? CURVES
                    : levels.computeIfAbsent(curve.level().getAsDouble() + 0.0, level -> layer(level, levels));
            double tolerance = Math.max(result.tolerance(), curve.bound());
            List<ArcCurve> stretches = curve.stretches(tolerance);
            if (flat) {
                entities.flat(stretches, layer);
            } else {
                stretches.forEach(stretch -> entities.inSpace(stretch, tolerance, layer));
            }
            curve.arcs().stream().filter(FatArc::isBridge).forEach(bridge -> entities.point(bridge.mid(), GAPS));
        }
        result.points().forEach(point -> entities.point(point.at(), POINTS));
        result.unresolved().forEach(left -> entities.box(left.box(), UNRESOLVED));
    }

    private static void draw(Region region, DxfEntities entities) {
        for (int i = 0; i < region.outlines().size(); i++) {
            entities.polyline(region.outlines().get(i).arcs(), i == 0 ? REGIONS : HOLES);
        }
        region.name().ifPresent(name -> {
            double height = 0.6 * Math.sqrt(region.area()) / Math.max(10, name.length());
            entities.text(name, region.labelPoint(), height > 0 ? height : Double.MIN_NORMAL, LABELS);
        });
    }

    /** Twelve digits hide the rounding in a level such as 3 times 0.1; all are given where they tell two apart. */
    private static DxfFile.Layer layer(double level, Map<Double, DxfFile.Layer> others) {
        String digits = BigDecimal.valueOf(level)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
        DxfFile.Layer layer = new DxfFile.Layer("LEVEL_" + digits, 7);
        return digits.length() < 24 && !others.containsValue(layer)
                ? layer
                : new DxfFile.Layer("LEVEL_" + level + "_", 7);
    }
}
