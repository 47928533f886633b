package org.fatarc.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Mesh;
import org.fatarc.core.Shape;
import org.jspecify.annotations.Nullable;

/** Sorts the statements of one OBJ file into objects. They are made at the end, since vertices may follow their use. */
final class ObjReader {
    /** Statements about looks, and hints for tessellation. */
    private static final Set<String> WITHOUT_SHAPE = Set.of(
            "vt",
            "vn",
            "s",
            "mg",
            "mtllib",
            "usemtl",
            "maplib",
            "usemap",
            "bevel",
            "c_interp",
            "d_interp",
            "lod",
            "shadow_obj",
            "trace_obj",
            "ctech",
            "stech",
            "con",
            "step",
            "bmat");

    private record Pending(String name, Supplier<Shape> shape) {}

    /** What the statements under one name add up to. */
    private static final class Group {
        final String name;

        @Nullable
        Faces faces;

        IntStream.@Nullable Builder points;
        IntStream.Builder polyline = IntStream.builder();
        int polylineEnd = -1;

        Group(String name) {
            this.name = name;
        }
    }

    private final InputFile file;
    private final Tokens tokens;
    private final ObjVertices vertices;
    private final ObjVertices parameters;
    private final ObjFreeForm freeForm;
    private final List<Pending> objects = new ArrayList<>();
    private final Map<String, Group> groups = new HashMap<>();
    private String objectName = "";
    private Group group = new Group("");
    private int unknown;
    private String firstUnknown = "";

    ObjReader(InputFile file) {
        this.file = file;
        tokens = Tokens.withContinuedLines(file);
        vertices = new ObjVertices(tokens);
        parameters = new ObjVertices(tokens);
        freeForm = new ObjFreeForm(tokens, vertices, parameters);
        groups.put(group.name, group);
    }

    Model read() {
        while (tokens.enterLine()) {
            statement(tokens.word("a statement"));
            tokens.leaveLine();
        }
        vertices.finish(file);
        parameters.finish(file);
        Parts parts = new Parts();
        objects.forEach(object -> parts.add(object.name, object.shape.get()));
        if (objects.isEmpty() && vertices.xyz().length > 0) {
            parts.add(group.name, Mesh.of(vertices.xyz(), new int[0]));
        }
        Model.Builder model = parts.model(file, "vertices");
        if (unknown > 0) {
            model.note("unknown statements were left out: " + unknown + ", starting with " + firstUnknown);
        }
        return model.build();
    }

    private void statement(String keyword) {
        switch (keyword) {
            case "v" -> vertices.readVertex();
            case "vp" -> parameters.readParameters();
            case "f", "fo" -> face();
            case "l" -> polyline();
            case "p" -> points();
            case "o" -> {
                objectName = tokens.restOfLine();
                // Two objects of one name are still two.
                groups.clear();
                enterGroup("");
            }
            case "g" -> enterGroup(tokens.restOfLine());
            case "cstype" -> freeForm.readType();
            case "deg" -> freeForm.readDegrees();
            case "curv" -> add(freeForm.readElement(1));
            case "surf" -> add(freeForm.readElement(2));
            case "curv2" -> freeForm.readParameterCurve();
            case "parm", "sp", "end", "trim", "hole", "scrv" ->
                throw tokens.error(tokens.quoted() + " stands outside any curve or surface");
            case "call", "bsp", "bzp", "cdc", "cdp" ->
                throw tokens.error("the statement " + tokens.quoted() + " is not supported");
            default -> other(keyword);
        }
    }

    private void other(String keyword) {
        if (!Character.isLetter(keyword.charAt(0))) {
            // Most likely the rest of a broken line, whose first part was then read wrongly.
            throw tokens.unexpected("a statement such as 'v' or 'f'");
        }
        if (!WITHOUT_SHAPE.contains(keyword) && unknown++ == 0) {
            firstUnknown = tokens.quoted() + " on line " + tokens.line();
        }
    }

    private void enterGroup(String name) {
        boolean own = !name.isEmpty() && !name.equals("default") && !name.equals(objectName);
        String path = !own ? objectName : objectName.isEmpty() ? name : objectName + "/" + name;
        group = groups.computeIfAbsent(path, Group::new);
    }

    private void add(Supplier<Shape> shape) {
        objects.add(new Pending(group.name, shape));
    }

    private void face() {
        if (group.faces == null) {
            Faces first = new Faces();
            add(() -> Vertices.mesh(vertices.xyz(), first.triangles(vertices.xyz())));
            group.faces = first;
        }
        Faces faces = group.faces;
        while (tokens.hasNext()) {
            faces.corner(vertices.readReference());
        }
        if (!faces.close()) {
            throw tokens.error("a face needs at least three corners");
        }
    }

    /** A polyline that starts where the group's last one ended carries it on. */
    private void polyline() {
        int start = vertices.readReference();
        if (start != group.polylineEnd) {
            IntStream.Builder polyline = IntStream.builder().add(start);
            add(() -> Vertices.polyline(vertices.xyz(), polyline.build()));
            group.polyline = polyline;
        }
        do {
            group.polylineEnd = vertices.readReference();
            group.polyline.accept(group.polylineEnd);
        } while (tokens.hasNext());
    }

    private void points() {
        if (group.points == null) {
            IntStream.Builder first = IntStream.builder();
            add(() -> Vertices.cloud(vertices.xyz(), first.build()));
            group.points = first;
        }
        IntStream.Builder points = group.points;
        do {
            points.accept(vertices.readReference());
        } while (tokens.hasNext());
    }
}
