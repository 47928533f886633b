package org.fatarc.host.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.Box;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Names;

/** The answer of {@code info}: the objects of a file, and their measures. */
public final class InfoReport implements Report {
    private record Entry(ModelObject<Shape> object, Box bounds, double area, int triangles) {}

    private final Selection<Shape> selection;
    private final List<Entry> entries;
    private final Box bounds;
    private final double area;
    private final long triangles;
    private final double seconds;

    public InfoReport(Selection<Shape> selection) {
        long started = System.nanoTime();
        this.selection = selection;
        entries = selection.objects().stream().map(InfoReport::measure).toList();
        bounds = entries.stream().map(Entry::bounds).reduce(Box::union).orElseThrow();
        area = entries.stream().mapToDouble(Entry::area).sum();
        triangles = entries.stream().mapToLong(Entry::triangles).sum();
        seconds = (System.nanoTime() - started) / 1e9;
    }

    private static Entry measure(ModelObject<Shape> object) {
        Shape shape = object.shape();
        Box bounds = Measures.bounds(shape);
        if (shape instanceof Mesh mesh) {
            return new Entry(object, bounds, Measures.area(mesh), mesh.triangleCount());
        }
        return new Entry(object, bounds, shape instanceof NurbsSurface surface ? Measures.area(surface) : 0, 0);
    }

    @Override
    public void writeMembers(JsonGenerator json) throws IOException {
        Json.header(json, "info");
        json.writeNumberField("seconds", seconds);
        json.writeArrayFieldStart("objects");
        for (Entry entry : entries) {
            json.writeStartObject();
            json.writeNumberField("number", entry.object().number());
            json.writeStringField("name", entry.object().name());
            json.writeStringField("type", Names.of(entry.object().shape().getClass()));
            Json.box(json, entry.bounds());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.box(json, bounds);
        json.writeNumberField("area", area);
        if (triangles > 0) {
            json.writeNumberField("triangles", triangles);
        }
        json.writeStringField("units", selection.unit().map(Unit::symbol).orElse(null));
    }

    @Override
    public String summary() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("#", "name", "type", "degree", "control points", "extent"));
        for (Entry entry : entries) {
            Shape shape = entry.object().shape();
            String degree = "";
            String points = "";
            if (shape instanceof NurbsSurface surface) {
                degree = surface.knotsU().degree() + " x " + surface.knotsV().degree();
                points = surface.knotsU().count() + " x " + surface.knotsV().count();
            } else if (shape instanceof NurbsCurve curve) {
                degree = Integer.toString(curve.knots().degree());
                points = Integer.toString(curve.knots().count());
            }
            rows.add(List.of(
                    Integer.toString(entry.object().number()),
                    Text.printable(entry.object().name()),
                    Names.of(shape.getClass()),
                    degree,
                    points,
                    Text.box(entry.bounds())));
        }
        String unit =
                selection.unit().map(stated -> "lengths in " + stated.symbol()).orElse("no unit stated");
        return Text.printable(selection.name()) + ": " + Text.count(entries.size(), "object") + ", " + unit + ":\n"
                + Text.table(rows) + "Extent " + Text.box(bounds) + ", area " + Text.number(area)
                + (triangles > 0 ? ", " + Text.count(triangles, "triangle") : "") + ".\n";
    }
}
