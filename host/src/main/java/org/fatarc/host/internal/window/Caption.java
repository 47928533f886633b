package org.fatarc.host.internal.window;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import javax.swing.Icon;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;
import org.fatarc.core.Tessellation;
import org.fatarc.host.internal.document.Content;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.report.Text;

/** An item's icon, and a few words on what it is or how it stands. */
record Caption(Icon icon, String text, Ink ink) {
    static Caption of(Workspace workspace, Item item) {
        Color colour = new Color(item.style().colour());
        List<Item> members = workspace.state().members(item.id());
        if (item.content() instanceof Content.Group group && !group.skipped().isEmpty()) {
            return warning("not read whole", Ink.WARNING);
        } else if (workspace.state().isLone(item.id())) {
            return of(workspace, members.get(0));
        } else if (item.content() instanceof Content.Group) {
            return new Caption(Glyph.OPEN.icon(colour), Text.count(members.size(), nounFor(members)), Ink.MUTED);
        } else if (item.content() instanceof Primitive primitive) {
            return new Caption(glyphOf(primitive.kind()).icon(colour), "", Ink.MUTED);
        } else if (item.content() instanceof Content.Geometry geometry) {
            return ofShape(geometry.original(), colour);
        } else if (item.content() instanceof Recipe) {
            return ofResult(workspace, item.id());
        }
        return warning("of an unknown kind", Ink.WARNING);
    }

    private static String nounFor(List<Item> members) {
        if (!members.isEmpty() && members.stream().allMatch(member -> member.content() instanceof Content.Group)) {
            return "part";
        }
        return !members.isEmpty()
                        && members.stream()
                                .allMatch(member -> member.content() instanceof Content.Geometry shape
                                        && shape.original() instanceof Face)
                ? "face"
                : "object";
    }

    static Glyph glyphOf(Primitive.Kind kind) {
        return switch (kind) {
            case PLANE -> Glyph.PLANE;
            case SPHERE -> Glyph.SPHERE;
            case CYLINDER -> Glyph.CYLINDER;
            case CONE -> Glyph.CONE;
            case TORUS -> Glyph.TORUS;
        };
    }

    private static Caption ofShape(Shape shape, Color colour) {
        if (shape instanceof PlanarSet) {
            return new Caption(Glyph.PLANE.icon(colour), "", Ink.MUTED);
        }
        if (shape instanceof Equation equation) {
            int dimension = Tessellation.dimensionOf(equation);
            return new Caption(
                    (dimension == 3 ? Glyph.SURFACE : Glyph.CURVE).icon(colour),
                    dimension == 0 ? "not drawn" : "",
                    Ink.MUTED);
        }
        if (shape instanceof Mesh mesh) {
            String size = mesh.triangleCount() == 0
                    ? Text.count(mesh.vertexCount(), "point")
                    : Text.count(mesh.triangleCount(), "triangle");
            return new Caption(Glyph.MESH.icon(colour), size, Ink.MUTED);
        }
        return shape instanceof NurbsCurve
                ? new Caption(Glyph.CURVE.icon(colour), "curve", Ink.MUTED)
                : new Caption(
                        Glyph.SURFACE.icon(colour),
                        shape instanceof NurbsSurface ? "surface" : Text.printable(Names.ofShape(shape)),
                        Ink.MUTED);
    }

    private static Caption ofResult(Workspace workspace, ItemId id) {
        Optional<Result> result = workspace.result(id);
        boolean stale = workspace.state().isStale(id);
        // A run that has only just ended is stale in the workspace, but no longer in the document.
        DocumentState newest = workspace.document().state();
        if (workspace.document().isPending(id) || (stale && newest.find(id).isPresent() && !newest.isStale(id))) {
            return new Caption(Glyph.RESULT.icon(), workspace.isDragging() ? "following…" : "computing…", Ink.MUTED);
        } else if (stale) {
            return warning("out of date", Ink.WARNING);
        } else if (result.isEmpty()) {
            return warning("failed", Ink.ERROR);
        }
        return result.get().isComplete()
                ? new Caption(Glyph.RESULT.icon(), Finding.census(result.get()), Ink.MUTED)
                : warning("incomplete", Ink.WARNING);
    }

    private static Caption warning(String text, Ink ink) {
        return new Caption(Glyph.WARNING.icon(ink.colour()), text, ink);
    }
}
