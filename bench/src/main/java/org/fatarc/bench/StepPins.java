package org.fatarc.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Writes a STEP assembly of pins, each a product of its own: a cylinder, a flat foot and a B-spline top. */
final class StepPins {
    private static final int FACES_OF_A_PIN = 3;

    private final Writer out;
    private long bytes;
    private int count;

    private StepPins(Writer out) {
        this.out = out;
    }

    /** Writes a file of about this size, and gives its number of faces. */
    static int write(Path path, long bytes) throws IOException {
        try (Writer out = Files.newBufferedWriter(path)) {
            out.write("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n");
            int pins = new StepPins(out).assembly(bytes);
            out.write("ENDSEC;\nEND-ISO-10303-21;\n");
            return FACES_OF_A_PIN * pins;
        }
    }

    private int assembly(long size) throws IOException {
        String unit = add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
        String uncertainty = add("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-6),%s,'','')", unit);
        String context = add(
                "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((%s))"
                        + "GLOBAL_UNIT_ASSIGNED_CONTEXT((%s))REPRESENTATION_CONTEXT('',''))",
                uncertainty, unit);
        String origin = axes(0, 0, 0);
        String board = add("SHAPE_REPRESENTATION('',(%s),%s)", origin, context);
        String root = product("board", board);
        int pins = 0;
        for (; bytes < size; pins++) {
            String solid = pin(1 + 0.3 * Math.sin(pins), 5 + Math.cos(pins));
            String shape = add("ADVANCED_BREP_SHAPE_REPRESENTATION('',(%s,%s),%s)", origin, solid, context);
            String usage = add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',%s,%s,$)", root, product("pin", shape));
            int row = pins / 100;
            String map = add("ITEM_DEFINED_TRANSFORMATION('','',%s,%s)", origin, axes(pins % 100 * 3, row * 3, 0));
            String relation = add(
                    "(REPRESENTATION_RELATIONSHIP('','',%s,%s)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(%s)"
                            + "SHAPE_REPRESENTATION_RELATIONSHIP())",
                    shape, board, map);
            add(
                    "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%s,%s)",
                    relation, add("PRODUCT_DEFINITION_SHAPE('','',%s)", usage));
        }
        return pins;
    }

    private String product(String name, String shape) throws IOException {
        String formation = add("PRODUCT_DEFINITION_FORMATION('','',%s)", add("PRODUCT('','%s','',())", name));
        String definition = add("PRODUCT_DEFINITION('','',%s,$)", formation);
        add("SHAPE_DEFINITION_REPRESENTATION(%s,%s)", add("PRODUCT_DEFINITION_SHAPE('','',%s)", definition), shape);
        return definition;
    }

    private String pin(double radius, double height) throws IOException {
        String foot = circle(radius, 0);
        String top = circle(radius, height);
        String wall = add(
                "ADVANCED_FACE('',(%s,%s),%s,.T.)",
                bound(foot, 'T'), bound(top, 'F'), add("CYLINDRICAL_SURFACE('',%s,%s)", axes(0, 0, 0), radius));
        String below = add("ADVANCED_FACE('',(%s),%s,.F.)", bound(foot, 'F'), add("PLANE('',%s)", axes(0, 0, 0)));
        String above = add("ADVANCED_FACE('',(%s),%s,.T.)", bound(top, 'T'), lid(1.2 * radius, height));
        return add("MANIFOLD_SOLID_BREP('',%s)", add("CLOSED_SHELL('',(%s,%s,%s))", wall, below, above));
    }

    /** A level bicubic patch with an uneven net. */
    private String lid(double half, double height) throws IOException {
        double[] steps = {-half, -0.25 * half, 0.4 * half, half};
        StringJoiner rows = new StringJoiner(",");
        for (double x : steps) {
            StringJoiner row = new StringJoiner(",", "(", ")");
            for (double y : steps) {
                row.add(point(x, y, height));
            }
            rows.add(row.toString());
        }
        return add(
                "B_SPLINE_SURFACE_WITH_KNOTS('',3,3,(%s),.UNSPECIFIED.,.F.,.F.,.F.,(4,4),(4,4),(0.,1.),(0.,1.),.UNSPECIFIED.)",
                rows);
    }

    private String circle(double radius, double height) throws IOException {
        String vertex = add("VERTEX_POINT('',%s)", point(radius, 0, height));
        return add("EDGE_CURVE('',%s,%s,%s,.T.)", vertex, vertex, add("CIRCLE('',%s,%s)", axes(0, 0, height), radius));
    }

    private String bound(String edge, char forward) throws IOException {
        return add(
                "FACE_BOUND('',%s,.T.)",
                add("EDGE_LOOP('',(%s))", add("ORIENTED_EDGE('',*,*,%s,.%s.)", edge, forward)));
    }

    private String axes(double x, double y, double z) throws IOException {
        return add(
                "AXIS2_PLACEMENT_3D('',%s,%s,%s)",
                point(x, y, z), add("DIRECTION('',(0.,0.,1.))"), add("DIRECTION('',(1.,0.,0.))"));
    }

    private String point(double x, double y, double z) throws IOException {
        return add("CARTESIAN_POINT('',(%s,%s,%s))", x, y, z);
    }

    /** Writes an instance with a value in place of each %s, and gives its name. */
    private String add(String pattern, Object... values) throws IOException {
        String name = "#" + ++count;
        StringBuilder line = new StringBuilder(name).append('=').append(pattern).append(";\n");
        for (Object value : values) {
            int gap = line.indexOf("%s");
            line.replace(gap, gap + 2, value.toString());
        }
        out.append(line);
        bytes += line.length();
        return name;
    }
}
