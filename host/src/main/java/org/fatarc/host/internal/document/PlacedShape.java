package org.fatarc.host.internal.document;

import java.lang.ref.SoftReference;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fatarc.core.Box;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;
import org.fatarc.core.Transform;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.extension.PluginShape;
import org.fatarc.host.internal.files.Shapes;
import org.jspecify.annotations.Nullable;

/** A shape and where it stands. Two are equal if they place the very same original in the same way. */
public final class PlacedShape {
    /** Just within what the core allows a coordinate. */
    private static final double LIMIT = 9.9e99;

    private final Shape original;
    private final Transform transform;

    /** Soft, since the history may hold one large mesh in hundreds of places. */
    private SoftReference<@Nullable Shape> placed = new SoftReference<>(null);

    PlacedShape(Shape original, Transform transform) {
        this.original = original;
        this.transform = transform;
    }

    public Shape original() {
        return original;
    }

    /** From the original to model space. Drawing the original under it saves mapping a large mesh. */
    public Transform transform() {
        return transform;
    }

    /** The shape in model space, made when first asked for. The same object comes back while anyone holds it. */
    public synchronized Shape shape() {
        Shape shape = placed.get();
        if (shape == null) {
            shape = Shapes.transformed(original, transform).orElse(original);
            placed = new SoftReference<>(shape);
        }
        return shape;
    }

    /** The shapes in model space, each made only if it is asked for. */
    public static List<Shape> lazily(List<PlacedShape> placed) {
        return new AbstractList<>() {
            @Override
            public Shape get(int index) {
                return placed.get(index).shape();
            }

            @Override
            public int size() {
                return placed.size();
            }
        };
    }

    /** The same, with the parts of each shape of a plugin's kind in its stead. */
    public static List<Shape> shownLazily(List<PlacedShape> placed) {
        return lazily(placed.stream()
                .flatMap(whole -> whole.original instanceof PluginShape own
                        ? own.parts().stream().map(part -> new PlacedShape(part, whole.transform))
                        : Stream.of(whole))
                .toList());
    }

    /** Refuses now what {@link #shape} could not do later. */
    void check(String name) {
        if (transform.isIdentity()) {
            return;
        }
        if (original instanceof Equation equation) {
            if (!equation.isSurface()) {
                throw new InvalidInputException(
                        name + " is no surface in x, y and z, and cannot be moved, turned or scaled");
            }
            // Its hull may be all of space, and it knows best where it can go.
            Objects.requireNonNull(shape());
            return;
        }
        if (Shapes.transformed(original, Transform.identity()).isEmpty()) {
            throw new InvalidInputException(name + " is a " + Names.ofShape(original) + ", which cannot be placed");
        }
        Box hull = original.hull();
        double[] matrix = transform.matrix();
        for (int row = 0; row < matrix.length; row += 4) {
            double reach = Math.abs(matrix[row + 3]);
            for (int axis = 0; axis < 3; axis++) {
                reach += Math.abs(matrix[row + axis])
                        * Math.max(-hull.min().get(axis), hull.max().get(axis));
            }
            if (!(reach <= LIMIT)) {
                throw new InvalidInputException(name + " would lie beyond the limit of 1e100");
            }
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing meshes number by number is too slow for a drag.
    public boolean equals(@Nullable Object other) {
        return other instanceof PlacedShape shape && original == shape.original && transform.equals(shape.transform);
    }

    @Override
    public int hashCode() {
        return 31 * System.identityHashCode(original) + transform.hashCode();
    }
}
