package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.NurbsSurface;
import org.fatarc.core.Point;
import org.fatarc.core.Primitives;
import org.fatarc.host.internal.extension.Names;
import org.jspecify.annotations.Nullable;

/** An elementary surface, centred on the origin with its axis along z. Its item's placement puts it elsewhere. */
public final class Primitive implements Content.Geometry {
    /** The kinds, each with the names of its sizes. */
    public enum Kind {
        PLANE,
        SPHERE,
        CYLINDER,
        CONE,
        TORUS;

        /** As in "Sphere". */
        public String label() {
            return name().charAt(0) + Names.of(this).substring(1);
        }

        public List<String> sizeNames() {
            return switch (this) {
                case PLANE -> List.of("width", "depth");
                case SPHERE -> List.of("radius");
                case CYLINDER -> List.of("radius", "height");
                case CONE -> List.of("base-radius", "top-radius", "height");
                case TORUS -> List.of("major-radius", "minor-radius");
            };
        }

        /** A well-proportioned one that reaches about that far from its centre. */
        public Primitive ofSize(double reach) {
            return of(
                    this,
                    switch (this) {
                        case PLANE -> List.of(2 * reach, 2 * reach);
                        case SPHERE -> List.of(reach);
                        case CYLINDER -> List.of(reach / 2, 2 * reach);
                        case CONE -> List.of(reach, 0.0, 2 * reach);
                        case TORUS -> List.of(reach, reach / 4);
                    });
        }
    }

    private final Kind kind;
    private final List<Double> sizes;
    private final NurbsSurface surface;

    /** With the surface as it was saved, which a later release might build in another way. */
    Primitive(Kind kind, List<Double> sizes, NurbsSurface surface) {
        this.kind = kind;
        this.sizes = List.copyOf(sizes);
        this.surface = surface;
    }

    /** From its sizes, in the order of {@link Kind#sizeNames}. */
    public static Primitive of(Kind kind, List<Double> sizes) {
        List<String> names = kind.sizeNames();
        if (sizes.size() != names.size()) {
            throw new InvalidInputException("a " + Names.of(kind) + " needs " + String.join(", ", names));
        }
        for (int i = 0; i < names.size(); i++) {
            double size = sizes.get(i);
            boolean mayBeApex = kind == Kind.CONE && i < 2;
            if (!(Double.isFinite(size) && (mayBeApex ? size >= 0 : size > 0))) {
                throw new InvalidInputException("the " + names.get(i).replace('-', ' ') + " must be "
                        + (mayBeApex ? "zero or more" : "above zero") + ", not " + size);
            }
        }
        return new Primitive(kind, sizes, build(kind, sizes));
    }

    private static NurbsSurface build(Kind kind, List<Double> sizes) {
        double first = sizes.get(0);
        double last = sizes.get(sizes.size() - 1);
        return switch (kind) {
            case PLANE ->
                Primitives.parallelogram(
                        Point.of(-first / 2, -last / 2, 0), Point.of(first, 0, 0), Point.of(0, last, 0));
            case SPHERE -> Primitives.sphere(onAxis(0), first);
            case CYLINDER -> Primitives.cylinder(onAxis(-last / 2), onAxis(last / 2), first);
            case CONE -> Primitives.cone(onAxis(-last / 2), onAxis(last / 2), first, sizes.get(1));
            case TORUS -> Primitives.torus(onAxis(0), onAxis(1), first, last);
        };
    }

    private static Point onAxis(double z) {
        return Point.of(0, 0, z);
    }

    public Kind kind() {
        return kind;
    }

    /** In the order of {@link Kind#sizeNames}. */
    public List<Double> sizes() {
        return sizes;
    }

    public Primitive withSize(String name, double size) {
        int index = kind.sizeNames().indexOf(name);
        if (index < 0) {
            throw new InvalidInputException("a " + Names.of(kind) + " has no " + name);
        }
        List<Double> changed = new ArrayList<>(sizes);
        changed.set(index, size);
        return changed.equals(sizes) ? this : of(kind, changed);
    }

    @Override
    public NurbsSurface original() {
        return surface;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Primitive p && kind == p.kind && sizes.equals(p.sizes) && surface.equals(p.surface);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, sizes);
    }

    @Override
    public String toString() {
        return Names.of(kind) + " " + sizes;
    }
}
