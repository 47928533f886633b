package org.fatarc.tests;

import java.util.List;
import org.fatarc.api.view.Drawing;
import org.fatarc.api.view.Shading;
import org.fatarc.api.view.ShapeLayer;
import org.fatarc.core.Shape;

/** A stranger's layers that do not work. */
public final class FaultyLayers {
    private FaultyLayers() {}

    public static final class Throwing implements ShapeLayer {
        @Override
        public String name() {
            return "Throwing";
        }

        @Override
        public List<String> choices() {
            return List.of("Throw");
        }

        @Override
        public Drawing draw(List<Shape> shapes, int choice) {
            throw new IllegalStateException("lost among " + shapes.size() + " shapes");
        }
    }

    public static final class Misspelt implements ShapeLayer {
        @Override
        public String name() {
            return "Misspelt";
        }

        @Override
        public List<String> choices() {
            return List.of("Compile");
        }

        @Override
        public Drawing draw(List<Shape> shapes, int choice) {
            return Drawing.empty().withShading(Shading.of("vec3 shade(Spot spot) { return nonsense; }"));
        }
    }
}
