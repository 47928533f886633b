package org.fatarc.formats.internal.exchange;

import static org.fatarc.formats.internal.exchange.StepFile.list;
import static org.fatarc.formats.internal.exchange.StepFile.logical;
import static org.fatarc.formats.internal.exchange.StepFile.part;
import static org.fatarc.formats.internal.exchange.StepFile.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fatarc.core.NurbsCurve;
import org.fatarc.formats.internal.common.Splines;

/** Writes the faces of one body with their edges and vertices. */
final class StepShells {
    private final StepFile file;
    private final StepGeometry geometry;
    private final Contents.Body body;
    private final Sewing sewing;
    private final String parameterSpace;
    private final List<String> surfaces = new ArrayList<>();
    private final List<Optional<Elementary>> elementary = new ArrayList<>();
    private final Map<Integer, String> vertices = new HashMap<>();
    private final Map<Sewing.Edge, String> edges = new HashMap<>();

    StepShells(StepFile file, Contents.Body body, Sewing sewing) throws IOException {
        this.file = file;
        this.body = body;
        this.sewing = sewing;
        geometry = new StepGeometry(file);
        parameterSpace = file.complex(
                part("GEOMETRIC_REPRESENTATION_CONTEXT", "2"),
                part("PARAMETRIC_REPRESENTATION_CONTEXT"),
                part("REPRESENTATION_CONTEXT", "''", "'parameter space'"));
        for (Sheet sheet : body.sheets()) {
            Optional<Elementary> known = Elementary.of(sheet.surface());
            elementary.add(known);
            surfaces.add(known.isPresent() ? geometry.surface(known.get().form()) : geometry.surface(sheet.surface()));
        }
    }

    String face(int number) throws IOException {
        Sheet sheet = body.sheets().get(number);
        List<String> bounds = new ArrayList<>();
        for (int i = 0; i < sheet.loops().size(); i++) {
            List<String> oriented = new ArrayList<>();
            for (Sewing.Use use : sewing.loops.get(number).get(i)) {
                oriented.add(file.add("ORIENTED_EDGE", "''", "*", "*", edge(use.edge()), logical(use.forward())));
            }
            String loop = oriented.isEmpty()
                    ? file.add(
                            "VERTEX_LOOP",
                            "''",
                            vertex(sewing.corners.at(sheet.loops().get(i).get(0).start())))
                    : file.add("EDGE_LOOP", "''", list(oriented));
            bounds.add(file.add(i == 0 ? "FACE_OUTER_BOUND" : "FACE_BOUND", "''", loop, ".T."));
        }
        boolean sameSense = sheet.reversed()
                == elementary.get(number).map(Elementary::isOpposed).orElse(false);
        return file.add(
                "ADVANCED_FACE", text(sheet.label().name()), list(bounds), surfaces.get(number), logical(sameSense));
    }

    private String vertex(int number) throws IOException {
        String vertex = vertices.get(number);
        if (vertex == null) {
            vertex = file.add("VERTEX_POINT", "''", geometry.point(sewing.corners.get(number)));
            vertices.put(number, vertex);
        }
        return vertex;
    }

    private String edge(Sewing.Edge edge) throws IOException {
        String written = edges.get(edge);
        if (written == null) {
            List<String> onSurfaces = new ArrayList<>();
            for (Sewing.Use use : edge.uses) {
                onSurfaces.add(parameterCurve(use));
            }
            Sewing.Use first = edge.uses.get(0);
            boolean seam = edge.uses.size() == 2 && edge.uses.get(1).sheet() == first.sheet();
            String inSpace = geometry.carrier("", first.border().inSpace(body.tolerance()));
            String curve =
                    file.add(seam ? "SEAM_CURVE" : "SURFACE_CURVE", "''", inSpace, list(onSurfaces), ".CURVE_3D.");
            written = file.add("EDGE_CURVE", "''", vertex(edge.from), vertex(edge.to), curve, ".T.");
            edges.put(edge, written);
        }
        return written;
    }

    /** Each must run as the curve in space does. */
    private String parameterCurve(Sewing.Use use) throws IOException {
        NurbsCurve flat = use.forward() ? use.border().flat : Splines.reverse(use.border().flat);
        NurbsCurve curve = elementary
                .get(use.sheet())
                .map(known -> known.restate(flat, body.tolerance()))
                .orElse(flat);
        String definition =
                file.add("DEFINITIONAL_REPRESENTATION", "''", list(geometry.spline("", curve, 2)), parameterSpace);
        return file.add("PCURVE", "''", surfaces.get(use.sheet()), definition);
    }
}
