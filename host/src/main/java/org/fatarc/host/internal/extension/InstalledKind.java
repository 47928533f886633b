package org.fatarc.host.internal.extension;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.fatarc.api.ShapeKind;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.Face;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Mesh;
import org.fatarc.core.NurbsCurve;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.jspecify.annotations.Nullable;

/** A plugin's kind of shape. Every call into it is made here, and fails with the plugin's name. */
final class InstalledKind<S extends Shape> {
    static final Set<String> CORE_NAMES = Set.of(
            "nurbs-surface", "face", "nurbs-curve", "mesh", "equation", "planar-set", "surface", "shape", "compound");

    /** Kept on the shape's class, so that it goes with the plugin's class loader. */
    private static final ClassValue<AtomicReference<@Nullable InstalledKind<?>>> OF_CLASS = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable InstalledKind<?>> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    final String name;
    final String plugin;
    private final ShapeKind<S> kind;
    private final Class<S> type;
    private final Map<String, InstalledKind<?>> installed;

    private InstalledKind(ShapeKind<S> kind, String plugin, Map<String, InstalledKind<?>> installed) {
        this.kind = kind;
        this.plugin = plugin;
        this.installed = installed;
        name = Objects.requireNonNull(kind.name(), "name");
        type = Objects.requireNonNull(kind.type(), "type");
        if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new DeclarationException("the name '" + name + "' is not lower-case words joined by hyphens");
        }
        if (type.getPackageName().equals(Shape.class.getPackageName())) {
            throw new DeclarationException("the type of a shape kind must be the plugin's own, not " + type.getName());
        }
    }

    static void install(ShapeKind<?> kind, String plugin, Claims<InstalledKind<?>> claims) {
        InstalledKind<?> made = new InstalledKind<>(kind, plugin, claims.view());
        claims.claim(List.of(made.name), made, plugin);
        OF_CLASS.get(made.type).set(made);
    }

    /** The installed kind of a class, or of one that it extends. */
    static Optional<InstalledKind<?>> of(Class<?> type) {
        InstalledKind<?> own = OF_CLASS.get(type).get();
        if (own != null && own.equals(own.installed.get(own.name))) {
            return Optional.of(own);
        }
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(Shape.class::isAssignableFrom)
                .flatMap(parent -> of(parent).stream())
                .findFirst();
    }

    PluginShape capture(Shape any) {
        S shape = type.cast(any);
        List<Shape> parts = attempt("give the parts of", () -> checked(List.copyOf(kind.parts(shape))));
        ByteBuffer data = attempt("write", () -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            kind.write(shape, new DataOutputStream(bytes));
            return ByteBuffer.wrap(bytes.toByteArray()).asReadOnlyBuffer();
        });
        return attempt("describe", () -> {
            Box hull = Similarity.NONE.around(shape.hull());
            return new PluginShape(
                    new PluginShape.Origin(name, plugin, data, hull, kind.isExact(shape)), Similarity.NONE, parts);
        });
    }

    private static List<Shape> checked(List<Shape> parts) {
        if (parts.isEmpty()) {
            throw new InvalidInputException("there are none");
        }
        for (Shape part : parts) {
            if (!(part instanceof NurbsSurface
                    || part instanceof Face
                    || part instanceof NurbsCurve
                    || part instanceof Mesh
                    || (part instanceof Equation equation && equation.isSurface() && equation.isBounded()))) {
                throw new InvalidInputException(
                        "each must be a NURBS, a face, a mesh, or an equation in x, y and z with a box");
            }
        }
        return parts;
    }

    S restore(PluginShape shape) {
        ByteBuffer data = shape.origin().data().duplicate();
        byte[] bytes = new byte[data.remaining()];
        data.get(bytes);
        S original = attempt("read", () -> kind.read(new DataInputStream(new ByteArrayInputStream(bytes))));
        Transform since = shape.since().transform();
        return since.isIdentity() ? original : attempt("place", () -> kind.transformed(original, since));
    }

    private <T> T attempt(String verb, Callable<T> call) {
        try {
            return Objects.requireNonNull(call.call(), "it gave null");
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw new InvalidInputException(
                    "the plugin " + plugin + " could not " + verb + " a " + name + ": "
                            + (e instanceof InvalidInputException
                                    ? e.getMessage()
                                    : e + ". Update the plugin, or tell its author"),
                    e);
        }
    }
}
