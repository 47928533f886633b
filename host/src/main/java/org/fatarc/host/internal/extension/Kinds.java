package org.fatarc.host.internal.extension;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;

/** Where shapes of plugins' kinds become {@link PluginShape}s, and are handed out again. Other shapes pass unchanged. */
public final class Kinds {
    private Kinds() {}

    /** The shape as the host holds it. */
    public static Shape held(Shape shape) {
        return InstalledKind.of(shape.getClass())
                .<Shape>map(kind -> kind.capture(shape))
                .orElse(shape);
    }

    static Result held(Result result) {
        return result.shapes().isEmpty()
                ? result
                : result.withShapes(result.shapes().stream().map(Kinds::held).toList());
    }

    /** The shapes that are drawn for it. */
    public static List<Shape> shown(Shape shape) {
        return shape instanceof PluginShape own ? own.parts() : List.of(shape);
    }

    /** Whether it can be given to an operation that asks for a class. No plugin is called. */
    public static boolean fits(Shape shape, Class<? extends Shape> wanted) {
        if (!(shape instanceof PluginShape own)) {
            return wanted.isInstance(shape);
        }
        return kindOf(own, wanted).isPresent()
                || (own.origin().exact() && own.parts().stream().allMatch(wanted::isInstance));
    }

    /** The plugin's object if that is asked for, and else the exact parts. The caller checks their class. */
    public static List<Shape> given(Shape shape, Class<? extends Shape> wanted) {
        if (!(shape instanceof PluginShape own)) {
            return List.of(shape);
        }
        return kindOf(own, wanted)
                .map(kind -> List.<Shape>of(kind.restore(own)))
                .orElse(own.origin().exact() ? own.parts() : List.of());
    }

    /** How many shapes an operation is given for one that fits. */
    public static int countGiven(Shape shape, Class<? extends Shape> wanted) {
        return shape instanceof PluginShape own && kindOf(own, wanted).isEmpty()
                ? own.parts().size()
                : 1;
    }

    /** An operation's input. Each part has the number and name of its whole. */
    public static <S extends Shape> Selection<S> given(Selection<?> selection, Class<S> wanted) {
        return map(selection, object -> {
            List<Shape> shapes = given(object.shape(), wanted);
            String what = object.name() + " is a " + Names.ofShape(object.shape());
            if (shapes.isEmpty() && InstalledKind.of(wanted).isEmpty()) {
                throw new InvalidInputException(
                        what + ", of which its plugin gives only a likeness, so nothing can be proven about it");
            }
            if (shapes.isEmpty() || !shapes.stream().allMatch(wanted::isInstance)) {
                throw new InvalidInputException(what + ", where a " + Names.of(wanted) + " is needed");
            }
            return shapes.stream().map(wanted::cast).toList();
        });
    }

    private static Optional<InstalledKind<?>> kindOf(PluginShape shape, Class<? extends Shape> wanted) {
        return InstalledKind.of(wanted)
                .filter(kind -> kind.name.equals(shape.origin().kind()));
    }

    static <S extends Shape> Selection<S> map(Selection<?> selection, Function<ModelObject<?>, List<S>> shapesOf) {
        List<ModelObject<S>> objects = selection.objects().stream()
                .flatMap(object -> shapesOf.apply(object).stream().map(object::withShape))
                .toList();
        return selection
                .unit()
                .map(unit -> Selection.of(selection.name(), objects, unit))
                .orElseGet(() -> Selection.of(selection.name(), objects))
                .withSkipped(selection.skipped());
    }
}
