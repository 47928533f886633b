package org.fatarc.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fatarc.api.Model;

/** STEP files from a short notation: an instance in braces gets a number and a line of its own. */
final class StepText {
    static final String MM = "{(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))}";
    static final String INCH = "{(CONVERSION_BASED_UNIT('INCH',{LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),"
            + "{(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.))})})LENGTH_UNIT()NAMED_UNIT(*))}";
    static final String DEGREE = "{(CONVERSION_BASED_UNIT('DEGREE',{PLANE_ANGLE_MEASURE_WITH_UNIT("
            + "PLANE_ANGLE_MEASURE(0.0174533),{(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))})})"
            + "NAMED_UNIT(*)PLANE_ANGLE_UNIT())}";
    static final String ORIGIN = axes(0, 0, 0);

    /** The unit square in z = 0, as a set. */
    static final String SQUARE =
            "{GEOMETRIC_SET('',({RECTANGULAR_TRIMMED_SURFACE('',{PLANE(''," + ORIGIN + ")},0.,1.,0.,1.,.T.,.T.)}))}";

    private static final Pattern INNERMOST = Pattern.compile("\\{([^{}]*)}");

    private StepText() {}

    /** The first statement is on line 2, and instances in braces follow the statements. */
    static String file(String... statements) {
        List<String> inner = new ArrayList<>();
        String text = String.join(";\n", statements) + ";\n";
        while (text.contains("{")) {
            text = INNERMOST.matcher(text).replaceAll(match -> {
                String name = "#" + (100_000 + inner.size());
                inner.add(name + "=" + match.group(1) + ";\n");
                return Matcher.quoteReplacement(name);
            });
        }
        return "ISO-10303-21;HEADER;ENDSEC;DATA;\n" + text + String.join("", inner) + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    /** A file of one shape, in millimetres and degrees, with further statements before it. */
    static String shapeFile(String items, String... statements) {
        List<String> all = new ArrayList<>(List.of(statements));
        all.add(shape(90, items, MM));
        return file(all.toArray(String[]::new));
    }

    static Model read(String text) {
        return new StepImporter().read(Fixtures.file("a", text));
    }

    static String shape(int id, String items, String unit) {
        return "#" + id + "=SHAPE_REPRESENTATION('',(" + items + "),{(GEOMETRIC_REPRESENTATION_CONTEXT(3)"
                + "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-6)," + MM
                + ",'','')}))GLOBAL_UNIT_ASSIGNED_CONTEXT((" + DEGREE + "," + unit
                + "))REPRESENTATION_CONTEXT('',''))})";
    }

    /** A product whose definition has this number, and whose shape has the next. */
    static String product(int id, String name, String items, String unit) {
        return "#" + id + "=PRODUCT_DEFINITION('','',{PRODUCT_DEFINITION_FORMATION('','',{PRODUCT('','" + name
                + "','',())})},$);\n" + shape(id + 1, items, unit) + ";\n#" + (id + 2)
                + "=SHAPE_DEFINITION_REPRESENTATION({PRODUCT_DEFINITION_SHAPE('','',#" + id + ")},#" + (id + 1) + ")";
    }

    /** Places a product in another, by a relation that names two shapes and has a map. */
    static String use(int id, int parent, int child, String shapes, String map) {
        return "#" + id + "=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({(REPRESENTATION_RELATIONSHIP('',''," + shapes
                + ")REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(" + map + ")SHAPE_REPRESENTATION_RELATIONSHIP())},"
                + "{PRODUCT_DEFINITION_SHAPE('','',{NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#" + parent + ",#" + child
                + ",$)})})";
    }

    static String use(int id, int parent, int child, String target) {
        return use(id, parent, child, "#" + (child + 1) + ",#" + (parent + 1), map(ORIGIN, target));
    }

    static String map(String from, String to) {
        return "{ITEM_DEFINED_TRANSFORMATION('',''," + from + "," + to + ")}";
    }

    static String point(double x, double y, double z) {
        return "{CARTESIAN_POINT('',(" + x + "," + y + "," + z + "))}";
    }

    /** Points with z = 0, from x and y of each. */
    static String points(double... xy) {
        List<String> points = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            points.add(point(xy[i], xy[i + 1], 0));
        }
        return "(" + String.join(",", points) + ")";
    }

    static String direction(double x, double y, double z) {
        return "{DIRECTION('',(" + x + "," + y + "," + z + "))}";
    }

    static String axes(double x, double y, double z) {
        return "{AXIS2_PLACEMENT_3D(''," + point(x, y, z) + ",$,$)}";
    }

    static String trimmed(String curve, double from, double to, String sense) {
        return "{TRIMMED_CURVE(''," + curve + ",(PARAMETER_VALUE(" + from + ")),(PARAMETER_VALUE(" + to + ")),." + sense
                + ".,.PARAMETER.)}";
    }
}
