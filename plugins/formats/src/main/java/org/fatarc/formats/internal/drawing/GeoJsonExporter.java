package org.fatarc.formats.internal.drawing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Box;
import org.fatarc.core.FatPoint;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Mark;
import org.fatarc.core.Overlap;
import org.fatarc.core.Point;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.fatarc.formats.internal.common.Space;
import org.pf4j.Extension;

/** Writes a result as GeoJSON features, in the model's own coordinates and with chords for arcs. */
@Extension
public final class GeoJsonExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("geojson");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        if (!withResult) {
            throw new InvalidInputException("GeoJSON holds the regions, curves and points of a result, not objects");
        }
        Space.requireRoom(inputs);
    }

    @Override
    public void write(Scene scene, OutputStream out) throws IOException {
        check(scene.inputs(), scene.result().isPresent());
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            features(scene.result().orElseThrow(), json);
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void features(Result result, JsonGenerator json) throws IOException {
        for (Region region : result.regions()) {
            Map<String, Object> properties = properties("region");
            properties.put("area", region.area());
            region.site().ifPresent(site -> properties.put("site", site + 1));
            region.name().ifPresent(name -> properties.put("name", name));
            feature(json, properties, "Polygon", Rings.of(region, result.tolerance()));
        }
        for (ArcCurve curve : result.curves()) {
            Map<String, Object> properties = properties("curve", curve.kind());
            properties.put("length", curve.length());
            curve.level().ifPresent(level -> properties.put("level", level));
            if (curve.gap() > 0) {
                properties.put("gap", curve.gap());
            }
            feature(json, properties, "LineString", Rings.chords(curve.arcs(), result.tolerance()));
        }
        for (FatPoint point : result.points()) {
            feature(json, properties("point", point.kind()), "Point", point.at());
        }
        for (Mark mark : result.marks()) {
            Map<String, Object> properties = properties("mark");
            properties.put("kind", mark.kind());
            properties.put("text", mark.text());
            feature(json, properties, "Point", mark.at());
        }
        for (Overlap overlap : result.overlaps()) {
            feature(json, properties("overlap"), "MultiPoint", corners(overlap.box()));
        }
        for (Unresolved left : result.unresolved()) {
            feature(json, properties("unresolved", left.reason()), "MultiPoint", corners(left.box()));
        }
    }

    private static List<Point> corners(Box box) {
        return List.of(box.min(), box.max());
    }

    private static Map<String, Object> properties(String type) {
        return new LinkedHashMap<>(Map.of("type", type));
    }

    private static Map<String, Object> properties(String type, Enum<?> kind) {
        Map<String, Object> properties = properties(type);
        properties.put("kind", kind.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        return properties;
    }

    private static void feature(JsonGenerator json, Map<String, Object> properties, String type, Object coordinates)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            json.writeObjectField(property.getKey(), property.getValue());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
        positions(json, coordinates);
        json.writeEndObject();
        json.writeEndObject();
    }

    /** A point, or lists of them to any depth. */
    private static void positions(JsonGenerator json, Object nested) throws IOException {
        if (nested instanceof Point point) {
            json.writeArray(Space.xyz(point), 0, Math.max(2, point.dimension()));
            return;
        }
        json.writeStartArray();
        for (Object part : (List<?>) nested) {
            positions(json, part);
        }
        json.writeEndArray();
    }
}
