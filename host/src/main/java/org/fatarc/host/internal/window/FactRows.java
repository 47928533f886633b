package org.fatarc.host.internal.window;

import java.util.List;
import javax.swing.JLabel;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.extension.PluginShape;
import org.fatarc.host.internal.report.Text;

/** What can be read of an item's geometry, but not changed. */
record FactRows(PropertyForm rows) {
    void add(ItemId id) {
        List<Item> shapes = rows.workspace.state().shapesOf(List.of(id));
        rows.workspace
                .state()
                .skipped(List.of(id))
                .forEach(what ->
                        rows.form.wide(Widgets.paragraph("Skipped in its file: " + Text.printable(what), Ink.WARNING)));
        if (shapes.size() != 1) {
            return;
        }
        Shape shape =
                rows.workspace.state().placed(shapes.get(0).id()).orElseThrow().original();
        rows.form.heading("Geometry");
        if (shape instanceof Face face) {
            int edges = face.loops().stream().mapToInt(List::size).sum();
            rows.form.row(
                    "Trimmed by",
                    new JLabel(Text.count(face.loops().size(), "loop") + ", " + Text.count(edges, "curve")));
            rows.form.row("Normal", new JLabel(face.isReversed() ? "Sv × Su" : "Su × Sv"));
            if (face.accuracy() > 0) {
                rows.form.row("Accuracy", new JLabel(Text.number(face.accuracy())));
            }
        }
        if ((shape instanceof Face face ? face.surface() : shape) instanceof NurbsSurface surface) {
            rows.form.row(
                    "Degree",
                    new JLabel(surface.knotsU().degree() + " × "
                            + surface.knotsV().degree() + (surface.isRational() ? ", rational" : "")));
            rows.form.row(
                    "Net",
                    new JLabel(
                            surface.knotsU().count() + " × " + surface.knotsV().count() + " control points"));
        } else if (shape instanceof NurbsCurve curve) {
            rows.form.row("Degree", new JLabel(curve.knots().degree() + (curve.isRational() ? ", rational" : "")));
            rows.form.row("Net", new JLabel(curve.knots().count() + " control points"));
        } else if (shape instanceof Equation) {
            JLabel degree = new JLabel(" ");
            rows.updates.add(() -> rows.workspace
                    .state()
                    .equationsOf(List.of(id))
                    .forEach(equation -> degree.setText(
                            Integer.toString(equation.polynomial().degree()))));
            rows.form.row("Degree", degree);
        } else if (shape instanceof PluginShape own) {
            rows.form.row("Kind", new JLabel(Text.printable(own.origin().kind())));
            rows.form.row("Plugin", new JLabel(Text.printable(own.origin().plugin())));
            rows.form.row(
                    "Shown as",
                    new JLabel(Text.count(own.parts().size(), "part")
                            + (own.origin().exact() ? ", exact" : ", a likeness")));
        } else if (shape instanceof Mesh mesh) {
            rows.form.row("Triangles", new JLabel(Integer.toString(mesh.triangleCount())));
            rows.form.row("Vertices", new JLabel(Integer.toString(mesh.vertexCount())));
        }
    }
}
