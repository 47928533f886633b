package org.fatarc.host.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.Box;
import org.fatarc.core.Domain;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.Formula;
import org.fatarc.core.Measures;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.extension.PluginShape;

/** The answer of {@code info}: the objects of a file, and their measures. */
public final class InfoReport implements Report {
    private record Entry(ModelObject<Shape> object, Optional<Box> bounds, double area, int triangles) {}

    private final Selection<Shape> selection;
    private final List<Entry> entries;
    private final Optional<Box> bounds;
    private final double area;
    private final long triangles;
    private final double seconds;

    public InfoReport(Selection<Shape> selection) {
        long started = System.nanoTime();
        this.selection = selection;
        entries = selection.objects().parallelStream().map(InfoReport::measure).toList();
        bounds = entries.stream().flatMap(entry -> entry.bounds().stream()).reduce(Box::union);
        area = entries.stream().mapToDouble(Entry::area).sum();
        triangles = entries.stream().mapToLong(Entry::triangles).sum();
        seconds = (System.nanoTime() - started) / 1e9;
    }

    private static Entry measure(ModelObject<Shape> object) {
        Shape shape = object.shape();
        if (shape instanceof Formula) {
            return new Entry(object, Optional.empty(), 0, 0);
        }
        if (shape instanceof PluginShape own) {
            List<Entry> parts = own.parts().stream()
                    .map(part -> measure(ModelObject.of(object.number(), object.name(), part)))
                    .toList();
            return new Entry(
                    object,
                    own.parts().stream().map(Measures::tightBox).reduce(Box::union),
                    parts.stream().mapToDouble(Entry::area).sum(),
                    parts.stream().mapToInt(Entry::triangles).sum());
        }
        Optional<Box> bounds = Optional.of(Measures.tightBox(shape));
        if (shape instanceof Mesh mesh) {
            return new Entry(object, bounds, Measures.area(mesh), mesh.triangleCount());
        }
        if (shape instanceof Face face) {
            return new Entry(object, bounds, Measures.area(face), 0);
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
            json.writeStringField("type", Names.ofShape(entry.object().shape()));
            if (!entry.object().path().isEmpty()) {
                Json.strings(json, "path", entry.object().path());
            }
            if (entry.object().colour().isPresent()) {
                json.writeStringField(
                        "colour",
                        String.format(
                                Locale.ROOT, "#%06x", entry.object().colour().getAsInt()));
            }
            if (entry.object().shape() instanceof Equation equation) {
                json.writeStringField("equation", equation.text());
                json.writeNumberField("degree", equation.polynomial().degree());
                Json.strings(json, "variables", equation.polynomial().variables());
            } else if (entry.object().shape() instanceof PlanarSet set) {
                json.writeStringField("equation", set.text());
            } else {
                Json.box(json, entry.bounds().orElseThrow());
                if (entry.area() > 0) {
                    json.writeNumberField("area", entry.area());
                }
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        if (bounds.isPresent()) {
            Json.box(json, bounds.get());
            json.writeNumberField("area", area);
        } else {
            Json.strings(json, "variables", variables());
        }
        if (triangles > 0) {
            json.writeNumberField("triangles", triangles);
        }
        json.writeStringField("units", selection.unit().map(Unit::symbol).orElse(null));
        if (!selection.skipped().isEmpty()) {
            Json.strings(json, "skipped", selection.skipped());
        }
    }

    /** The variables of a file that holds only equations. */
    private List<String> variables() {
        List<Equation> equations = selection.shapes().stream()
                .flatMap(shape -> equationsOf(shape).stream())
                .toList();
        // The equations of a document need not be one system.
        boolean oneDomain = equations.stream().map(Equation::domain).distinct().count() == 1;
        return Equation.variablesOf(
                oneDomain
                        ? equations
                        : equations.stream()
                                .map(equation -> equation.within(Domain.everywhere()))
                                .toList());
    }

    private static List<Equation> equationsOf(Shape formula) {
        return formula instanceof PlanarSet set ? set.borders() : List.of((Equation) formula);
    }

    private String equations() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("#", "degree", "equation")));
        for (ModelObject<Shape> object : selection.objects()) {
            Formula formula = (Formula) object.shape();
            rows.add(List.of(
                    Integer.toString(object.number()),
                    Integer.toString(equationsOf(formula).stream()
                            .mapToInt(equation -> equation.polynomial().degree())
                            .max()
                            .orElse(0)),
                    Text.printable(Text.shortened(formula.text()))));
        }
        return Text.printable(Text.shortened(selection.name())) + ": " + Text.count(entries.size(), "equation")
                + " in (" + String.join(", ", variables()) + "):\n" + Text.table(rows);
    }

    @Override
    public String summary() {
        if (bounds.isEmpty()) {
            return equations();
        }
        List<List<String>> rows = new ArrayList<>();
        boolean parts =
                entries.stream().anyMatch(entry -> !entry.object().path().isEmpty());
        rows.add(List.of("#", parts ? "part" : "", "name", "type", "degree", "control points", "extent"));
        for (Entry entry : entries) {
            Shape shape = entry.object().shape();
            String degree = "";
            String points = "";
            if ((shape instanceof Face face ? face.surface() : shape) instanceof NurbsSurface surface) {
                degree = surface.knotsU().degree() + " x " + surface.knotsV().degree();
                points = surface.knotsU().count() + " x " + surface.knotsV().count();
            } else if (shape instanceof NurbsCurve curve) {
                degree = Integer.toString(curve.knots().degree());
                points = Integer.toString(curve.knots().count());
            }
            rows.add(List.of(
                    Integer.toString(entry.object().number()),
                    Text.printable(String.join("/", entry.object().path())),
                    Text.printable(entry.object().name()),
                    Text.printable(Names.ofShape(shape)),
                    degree,
                    points,
                    entry.bounds().map(Text::box).orElse("")));
        }
        String unit =
                selection.unit().map(stated -> "lengths in " + stated.symbol()).orElse("no unit stated");
        return Text.printable(selection.name()) + ": " + Text.count(entries.size(), "object") + ", " + unit + ":\n"
                + Text.table(rows) + "Extent " + Text.box(bounds.get()) + ", area " + Text.number(area)
                + (triangles > 0 ? ", " + Text.count(triangles, "triangle") : "") + ".\n"
                + selection.skipped().stream()
                        .map(what -> "Skipped: " + Text.printable(what) + "\n")
                        .collect(Collectors.joining());
    }
}
