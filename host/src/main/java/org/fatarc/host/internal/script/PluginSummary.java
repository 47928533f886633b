package org.fatarc.host.internal.script;

import java.util.List;
import java.util.Optional;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.core.Surface;
import org.fatarc.host.internal.extension.ListedOperation;
import org.fatarc.host.internal.extension.Parameter;
import org.fatarc.host.internal.extension.ValueType;

/**
 * What a Python plugin declares, as plain data that can be kept without Python.
 *
 * @param failure why the file could not be run; empty if it could
 */
public record PluginSummary(String version, String description, List<Function> functions, String failure) {
    /** A function that is an operation. */
    public record Function(String name, String help, List<Param> params) {}

    /** A {@code fatarc.Param} with what its function's signature says of it. */
    public record Param(
            String name,
            String help,
            String type,
            List<String> choices,
            List<String> orElse,
            boolean optional,
            boolean many,
            double min,
            double max) {
        Parameter toParameter() {
            return switch (type) {
                case "shape" -> input(Shape.class);
                case "surface" -> input(Surface.class);
                case "nurbs-surface" -> input(NurbsSurface.class);
                case "face" -> input(Face.class);
                case "nurbs-curve" -> input(NurbsCurve.class);
                case "mesh" -> input(Mesh.class);
                case "equation" -> input(Equation.class);
                default -> option(orElse.stream().findFirst());
            };
        }

        private Parameter input(Class<? extends Shape> kind) {
            return new Parameter.Input(name, help, kind, many, optional);
        }

        private Parameter option(Optional<String> fallback) {
            return ListedOperation.option(name, help, ValueType.named(type, choices, optional), fallback, min, max);
        }
    }

    static PluginSummary failed(String why) {
        return new PluginSummary("", "", List.of(), why);
    }
}
