package org.fatarc.formats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Mesh;
import org.fatarc.formats.PlyHeader.Element;
import org.fatarc.formats.PlyHeader.Property;
import org.fatarc.formats.PlyHeader.Scalar;

/** Picks the vertices, faces, triangle strips and edges out of a PLY file's elements, in whatever order they come. */
final class PlyReader {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> ENDS = List.of("vertex1", "vertex2");
    private static final List<String> CORNERS = List.of("vertex_indices", "vertex_index");
    private static final int STRIP_END = -1;

    private final InputFile file;
    private final PlyHeader header;
    private final PlyValues values;
    private final int vertexCount;
    private final DoubleStream.Builder xyz = DoubleStream.builder();
    private final Faces faces = new Faces();
    private final IntStream.Builder edges = IntStream.builder();

    PlyReader(InputFile file, PlyHeader header, PlyValues values) {
        this.file = file;
        this.header = header;
        this.values = values;
        List<Element> vertices = header.elements().stream()
                .filter(element -> element.name().equals("vertex"))
                .toList();
        if (vertices.size() > 1) {
            throw file.error(vertices.get(1).line(), "the header has a second element of vertices");
        }
        if (vertices.isEmpty() || vertices.get(0).count() == 0) {
            throw file.error("the file holds no vertices");
        }
        vertexCount = vertices.get(0).count();
    }

    Model read() {
        for (Element element : header.elements()) {
            if (element.count() > 0) {
                read(element);
            }
        }
        values.expectEnd("all that the header announces");
        double[] coordinates = xyz.build().toArray();
        Model.Builder model =
                objects(coordinates, faces.triangles(coordinates), edges.build().toArray());
        faces.noteLeftOut(model);
        return model.build();
    }

    private void read(Element element) {
        String where = " in one of the " + element.count() + " elements that line " + element.line() + " announces";
        // For each property, the way to read it; and last, what to do with a whole record.
        Runnable[] steps = new Runnable[element.properties().size() + 1];
        Arrays.setAll(
                steps,
                i -> i == steps.length - 1
                        ? () -> {}
                        : skip(element.properties().get(i), "a value" + where));
        switch (element.name()) {
            case "vertex" -> planVertex(element, steps, "a coordinate" + where);
            case "face", "tristrips" -> planCorners(element, steps, where);
            case "edge" -> planEdge(element, steps, "a vertex number" + where);
            default -> {} // Materials, cameras and the like.
        }
        for (int i = 0; i < element.count() && steps.length > 1; i++) {
            for (Runnable step : steps) {
                step.run();
            }
        }
    }

    private void planVertex(Element element, Runnable[] steps, String expected) {
        double[] point = new double[3];
        for (String name : AXES) {
            int axis = AXES.indexOf(name);
            int at = find(element, List.of(name), false);
            if (at >= 0) {
                Scalar type = element.properties().get(at).type();
                steps[at] = () -> point[axis] = values.number(type, expected);
            } else if (axis < 2) {
                throw file.error(element.line(), "the vertices have no property '" + name + "'");
            }
        }
        steps[steps.length - 1] = () -> xyz.add(point[0]).add(point[1]).accept(point[2]);
    }

    private void planCorners(Element element, Runnable[] steps, String where) {
        int at = find(element, CORNERS, true);
        if (at < 0) {
            throw file.error(element.line(), "the faces have no list 'vertex_indices'");
        }
        Property list = element.properties().get(at);
        String length = "a number of corners" + where;
        String vertex = "a vertex number" + where;
        steps[at] = element.name().equals("face")
                ? () -> face(list.type(), length(list, length), vertex)
                : () -> strips(list.type(), length(list, length), vertex);
    }

    private void planEdge(Element element, Runnable[] steps, String expected) {
        int[] places = ENDS.stream()
                .mapToInt(name -> find(element, List.of(name), false))
                .toArray();
        if (places[0] >= 0 && places[1] >= 0) {
            for (int at : places) {
                Scalar type = element.properties().get(at).type();
                steps[at] = () -> edges.accept(values.integer(type, expected, 0, vertexCount - 1));
            }
        }
    }

    private static int find(Element element, List<String> names, boolean list) {
        return IntStream.range(0, element.properties().size())
                .filter(i -> names.contains(element.properties().get(i).name())
                        && element.properties().get(i).length().isPresent() == list)
                .findFirst()
                .orElse(-1);
    }

    private Runnable skip(Property property, String expected) {
        return () -> {
            for (int left = length(property, expected); left > 0; left--) {
                values.skip(property.type(), expected);
            }
        };
    }

    private int length(Property property, String expected) {
        return property.length().isEmpty()
                ? 1
                : values.integer(property.length().get(), expected, 0, Integer.MAX_VALUE);
    }

    private void face(Scalar type, int length, String expected) {
        for (int i = 0; i < length; i++) {
            faces.corner(values.integer(type, expected, 0, vertexCount - 1));
        }
        faces.close();
    }

    /** Each vertex makes a triangle with the two before it, every other one turned over. Repeats only join strips. */
    private void strips(Scalar type, int length, String expected) {
        int older = STRIP_END;
        int newer = STRIP_END;
        for (int i = 0, run = 0; i < length; i++) {
            int vertex = values.integer(type, expected, STRIP_END, vertexCount - 1);
            run = vertex == STRIP_END ? 0 : run + 1;
            if (run >= 3 && older != newer && newer != vertex && vertex != older) {
                faces.corner(run % 2 == 1 ? older : newer);
                faces.corner(run % 2 == 1 ? newer : older);
                faces.corner(vertex);
                faces.close();
            }
            older = newer;
            newer = vertex;
        }
    }

    /** Edges between the faces' own vertices only annotate the mesh. Others are polylines beside it. */
    private static Model.Builder objects(double[] xyz, int[] triangles, int[] edges) {
        BitSet used = new BitSet();
        Arrays.stream(triangles).forEach(used::set);
        int[] loose = IntStream.range(0, edges.length)
                .filter(i -> !used.get(edges[i]) || !used.get(edges[i ^ 1]))
                .map(i -> edges[i])
                .toArray();
        Model.Builder model = Model.builder();
        if (loose.length == 0) {
            return model.add(Mesh.of(xyz, triangles));
        }
        if (triangles.length > 0) {
            model.add(Vertices.mesh(xyz, triangles));
        }
        Vertices.chains(xyz, loose).forEach(model::add);
        Arrays.stream(loose).forEach(used::set);
        used.flip(0, xyz.length / 3);
        return used.isEmpty() ? model : model.add(Vertices.cloud(xyz, used.stream()));
    }
}
