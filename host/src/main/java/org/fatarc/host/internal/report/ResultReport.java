package org.fatarc.host.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.fatarc.api.Selection;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.Equation;
import org.fatarc.core.FatArc;
import org.fatarc.core.FatPoint;
import org.fatarc.core.Footprint;
import org.fatarc.core.Mark;
import org.fatarc.core.Overlap;
import org.fatarc.core.Region;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Unresolved;
import org.fatarc.host.internal.extension.Names;

/** The answer of an operation. The variables name its coordinates; there are none if it lies in space. */
public record ResultReport(
        String operation, List<Selection<?>> inputs, List<String> variables, Result result, double seconds)
        implements Report {
    public ResultReport {
        // A faulty operation must show before half an object has been printed.
        for (ArcCurve curve : result.curves()) {
            for (FatArc arc : curve.arcs()) {
                for (Footprint on : arc.footprints()) {
                    if (on.input() < 0
                            || on.input() >= inputs.size()
                            || on.object() < 0
                            || on.object() >= inputs.get(on.input()).objects().size()) {
                        throw new IllegalStateException(operation + " put an arc on none of its inputs: " + on);
                    }
                }
            }
        }
    }

    public ResultReport(String operation, List<Selection<?>> inputs, Result result, double seconds) {
        this(operation, inputs, List.of(), result, seconds);
    }

    @Override
    public boolean isComplete() {
        return result.isComplete();
    }

    @Override
    public String summary() {
        String names = variables.isEmpty() ? "" : "Coordinates are (" + String.join(", ", variables) + ").\n";
        return names + ResultSummary.of(result, seconds);
    }

    @Override
    public void writeMembers(JsonGenerator json) throws IOException {
        Json.header(json, operation);
        json.writeNumberField("tolerance", result.tolerance());
        json.writeNumberField("seconds", seconds);
        if (!variables.isEmpty()) {
            Json.strings(json, "variables", variables);
        }
        json.writeArrayFieldStart("curves");
        for (ArcCurve curve : result.curves()) {
            write(json, curve);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("points");
        for (FatPoint point : result.points()) {
            write(json, point);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("overlaps");
        for (Overlap overlap : result.overlaps()) {
            write(json, overlap);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("unresolved");
        for (Unresolved unresolved : result.unresolved()) {
            write(json, unresolved);
        }
        json.writeEndArray();
        writeAll(json, "regions", result.regions(), ResultReport::writeRegion);
        writeAll(json, "shapes", result.shapes(), ResultReport::writeShape);
        writeAll(json, "marks", result.marks(), ResultReport::writeMark);
        if (!result.notes().isEmpty()) {
            Json.strings(json, "notes", result.notes());
        }
        Values.writeMembers(json, result.values());
    }

    private interface MemberWriter<T> {
        void write(JsonGenerator json, T item) throws IOException;
    }

    /** A list of objects, left out if it is empty. */
    private static <T> void writeAll(JsonGenerator json, String name, List<T> items, MemberWriter<T> members)
            throws IOException {
        if (items.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            members.write(json, item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeRegion(JsonGenerator json, Region region) throws IOException {
        json.writeNumberField("area", region.area());
        json.writeNumberField("holes", region.holes());
        if (region.site().isPresent()) {
            json.writeNumberField("site", region.site().getAsInt() + 1);
        }
        if (region.name().isPresent()) {
            json.writeStringField("name", region.name().get());
        }
    }

    private static void writeShape(JsonGenerator json, Shape shape) throws IOException {
        json.writeStringField("type", Names.ofShape(shape));
        if (shape instanceof Equation equation) {
            json.writeStringField("equation", equation.text());
        }
        if (!(shape instanceof Equation equation) || equation.isBounded()) {
            Json.box(json, shape.hull());
        }
    }

    private static void writeMark(JsonGenerator json, Mark mark) throws IOException {
        Json.point(json, "at", mark.at());
        json.writeStringField("kind", mark.kind());
        json.writeStringField("text", mark.text());
    }

    private void write(JsonGenerator json, ArcCurve curve) throws IOException {
        json.writeStartObject();
        json.writeBooleanField("closed", curve.isClosed());
        json.writeStringField("kind", Names.of(curve.kind()));
        if (curve.level().isPresent()) {
            json.writeNumberField("level", curve.level().getAsDouble());
        }
        json.writeNumberField("length", curve.length());
        if (curve.gap() > 0) {
            json.writeNumberField("gap", curve.gap());
        }
        json.writeArrayFieldStart("arcs");
        for (FatArc arc : curve.arcs()) {
            write(json, arc);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void write(JsonGenerator json, FatArc arc) throws IOException {
        json.writeStartObject();
        Json.point(json, "start", arc.start());
        Json.point(json, "mid", arc.mid());
        Json.point(json, "end", arc.end());
        json.writeNumberField("bound", arc.bound());
        if (arc.isBridge()) {
            json.writeBooleanField("bridge", true);
        }
        json.writeArrayFieldStart("on");
        for (Footprint on : arc.footprints()) {
            json.writeStartObject();
            json.writeNumberField("input", on.input() + 1);
            json.writeNumberField(
                    "object", inputs.get(on.input()).objects().get(on.object()).number());
            Json.point(json, "start", on.start());
            Json.point(json, "mid", on.mid());
            Json.point(json, "end", on.end());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, FatPoint point) throws IOException {
        json.writeStartObject();
        Json.point(json, "at", point.at());
        json.writeStringField("kind", Names.of(point.kind()));
        json.writeNumberField("bound", point.bound());
        if (point.kind() == FatPoint.Kind.ROOT) {
            json.writeBooleanField("certified", point.isCertified());
        }
        if (point.multiplicity().isPresent()) {
            json.writeNumberField("multiplicity", point.multiplicity().getAsInt());
        }
        if (point.depth().isPresent()) {
            json.writeNumberField("depth", point.depth().getAsInt());
            json.writeNumberField("breadth", point.breadth().orElseThrow());
        }
        if (point.halfBranches().isPresent()) {
            json.writeNumberField("half_branches", point.halfBranches().getAsInt());
        }
        if (point.perturbation().isPresent()) {
            json.writeNumberField("perturbation", point.perturbation().getAsDouble());
        }
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Overlap overlap) throws IOException {
        json.writeStartObject();
        json.writeNumberField("area", overlap.area());
        Json.box(json, overlap.box());
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Unresolved unresolved) throws IOException {
        json.writeStartObject();
        Json.box(json, unresolved.box());
        json.writeStringField("reason", Names.of(unresolved.reason()));
        json.writeEndObject();
    }
}
