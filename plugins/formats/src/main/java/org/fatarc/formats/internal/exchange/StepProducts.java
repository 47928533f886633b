package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.StepFile.list;
import static org.fatarc.formats.internal.exchange.StepFile.part;
import static org.fatarc.formats.internal.exchange.StepFile.real;
import static org.fatarc.formats.internal.exchange.StepFile.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fatarc.api.Unit;

/** Writes each body as a part of AP214, and all curves and points as one more, with units and colours. */
final class StepProducts {
    private final StepFile file;
    private final StepGeometry geometry;
    private final String productContext;
    private final String definitionContext;
    private final String length;
    private final String units;
    private final Map<Integer, String> faceStyles = new HashMap<>();
    private final List<String> styled = new ArrayList<>();

    StepProducts(StepFile file, Unit unit) throws IOException {
        this.file = file;
        geometry = new StepGeometry(file);
        String application = file.add("APPLICATION_CONTEXT", "'core data for automotive mechanical design processes'");
        file.add(
                "APPLICATION_PROTOCOL_DEFINITION",
                "'international standard'",
                "'automotive_design'",
                "2010",
                application);
        productContext = file.add("PRODUCT_CONTEXT", "''", application, "'mechanical'");
        definitionContext = file.add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'");
        length = switch (unit) {
            case MICROMETRE -> metres(file, ".MICRO.");
            case MILLIMETRE -> metres(file, ".MILLI.");
            case CENTIMETRE -> metres(file, ".CENTI.");
            case METRE -> metres(file, "$");
            case KILOMETRE -> metres(file, ".KILO.");
            default -> converted(file, unit);
        };
        units = list(
                length,
                file.complex("NAMED_UNIT(*)", "PLANE_ANGLE_UNIT()", "SI_UNIT($,.RADIAN.)"),
                file.complex("NAMED_UNIT(*)", "SI_UNIT($,.STERADIAN.)", "SOLID_ANGLE_UNIT()"));
    }

    private static String metres(StepFile file, String prefix) throws IOException {
        return file.complex("LENGTH_UNIT()", "NAMED_UNIT(*)", part("SI_UNIT", prefix, ".METRE."));
    }

    private static String converted(StepFile file, Unit unit) throws IOException {
        String size = file.add(
                "LENGTH_MEASURE_WITH_UNIT", part("LENGTH_MEASURE", real(unit.millimetres())), metres(file, ".MILLI."));
        String exponents = file.add("DIMENSIONAL_EXPONENTS", "1.,0.,0.,0.,0.,0.,0.");
        return file.complex(
                part("CONVERSION_BASED_UNIT", text(unit.name()), size), "LENGTH_UNIT()", part("NAMED_UNIT", exponents));
    }

    void body(Contents.Body body) throws IOException {
        Sewing sewing = Sewing.of(body);
        StepShells faces = new StepShells(file, body, sewing);
        List<Sewing.Shell> found = sewing.shells();
        List<String> shells = new ArrayList<>();
        for (Sewing.Shell shell : found) {
            List<String> members = new ArrayList<>();
            for (int sheet : shell.sheets()) {
                String face = faces.face(sheet);
                members.add(face);
                OptionalInt colour = body.sheets().get(sheet).label().colour();
                if (colour.isPresent()) {
                    styled.add(file.add("STYLED_ITEM", "'color'", list(faceStyle(colour.getAsInt())), face));
                }
            }
            shells.add(file.add(shell.closed() ? "CLOSED_SHELL" : "OPEN_SHELL", "''", list(members)));
        }
        boolean solid = found.size() == 1 && found.get(0).closed();
        String item = solid
                ? file.add("MANIFOLD_SOLID_BREP", text(body.name()), shells.get(0))
                : file.add("SHELL_BASED_SURFACE_MODEL", text(body.name()), list(shells));
        String kind = solid ? "ADVANCED_BREP_SHAPE_REPRESENTATION" : "MANIFOLD_SURFACE_SHAPE_REPRESENTATION";
        product(body.name(), kind, List.of(item), Math.max(body.tolerance(), sewing.gap()));
    }

    void wireframe(Contents contents) throws IOException {
        List<String> elements = new ArrayList<>();
        for (Contents.Wire wire : contents.wires) {
            String curve = geometry.curve(wire);
            elements.add(curve);
            if (wire.label().colour().isPresent()) {
                styled.add(file.add(
                        "STYLED_ITEM",
                        "'color'",
                        list(curveStyle(wire.label().colour().getAsInt())),
                        curve));
            }
        }
        for (Contents.Dot dot : contents.dots) {
            elements.add(geometry.point(dot.label().name(), dot.at().toArray()));
        }
        if (!elements.isEmpty()) {
            String set = file.add("GEOMETRIC_CURVE_SET", "''", list(elements));
            product(
                    "curves",
                    "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION",
                    List.of(set),
                    contents.accuracy());
        } else if (contents.bodies.isEmpty()) {
            product("empty", "SHAPE_REPRESENTATION", List.of(), contents.accuracy());
        }
    }

    private void product(String name, String kind, List<String> items, double accuracy) throws IOException {
        String uncertainty = file.add(
                "UNCERTAINTY_MEASURE_WITH_UNIT",
                part("LENGTH_MEASURE", real(accuracy)),
                length,
                "'distance_accuracy_value'",
                "''");
        String context = file.complex(
                part("GEOMETRIC_REPRESENTATION_CONTEXT", "3"),
                part("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", list(uncertainty)),
                part("GLOBAL_UNIT_ASSIGNED_CONTEXT", units),
                part("REPRESENTATION_CONTEXT", "''", "'3D'"));
        List<String> placed = new ArrayList<>(items);
        placed.add(geometry.placement(Vector3D.ZERO, Vector3D.PLUS_K, Vector3D.PLUS_I));
        String representation = file.add(kind, text(name), list(placed), context);
        String product = file.add("PRODUCT", text(name), text(name), "''", list(productContext));
        file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", list(product));
        String version = file.add("PRODUCT_DEFINITION_FORMATION", "''", "''", product);
        String definition = file.add("PRODUCT_DEFINITION", "'design'", "''", version, definitionContext);
        String shape = file.add("PRODUCT_DEFINITION_SHAPE", "''", "''", definition);
        file.add("SHAPE_DEFINITION_REPRESENTATION", shape, representation);
        if (!styled.isEmpty()) {
            file.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION", "''", list(styled), context);
            styled.clear();
        }
    }

    private String faceStyle(int rgb) throws IOException {
        String style = faceStyles.get(rgb);
        if (style == null) {
            String fill =
                    file.add("FILL_AREA_STYLE", "''", list(file.add("FILL_AREA_STYLE_COLOUR", "''", colour(rgb))));
            String side = file.add("SURFACE_SIDE_STYLE", "''", list(file.add("SURFACE_STYLE_FILL_AREA", fill)));
            style = file.add("PRESENTATION_STYLE_ASSIGNMENT", list(file.add("SURFACE_STYLE_USAGE", ".BOTH.", side)));
            faceStyles.put(rgb, style);
        }
        return style;
    }

    private String curveStyle(int rgb) throws IOException {
        String font = file.add("DRAUGHTING_PRE_DEFINED_CURVE_FONT", "'continuous'");
        String style = file.add("CURVE_STYLE", "''", font, "POSITIVE_LENGTH_MEASURE(0.1)", colour(rgb));
        return file.add("PRESENTATION_STYLE_ASSIGNMENT", list(style));
    }

    private String colour(int rgb) throws IOException {
        return file.add(
                "COLOUR_RGB",
                "''",
                real((rgb >> 16) / 255.0),
                real(((rgb >> 8) & 255) / 255.0),
                real((rgb & 255) / 255.0));
    }
}
