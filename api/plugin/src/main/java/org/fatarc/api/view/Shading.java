package org.fatarc.api.view;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.fatarc.core.Point;

/**
 * Colours the faces of surfaces and meshes pixel by pixel, on the graphics card. It is immutable.
 *
 * <pre>{@code
 * Shading.of("vec3 shade(Spot spot) { return dot(spot.normal, pull) < least ? vec3(1, 0, 0) : spot.lit; }")
 *         .with("pull", Point.of(0, 0, 1))
 *         .with("least", 0.05)
 * }</pre>
 *
 * <p>The source is GLSL 3.30 for the fragment stage, with no {@code #version} line. It defines {@code vec3 shade(Spot
 * spot)}, which gives red, green and blue from 0 to 1. The viewer declares each uniform that is given a value here, and
 * the structure {@code Spot}. These members of it are each a {@code vec3}, along the model's axes:
 *
 * <dl>
 *   <dt>{@code position}
 *   <dd>the point of the surface, in single precision
 *   <dt>{@code normal}
 *   <dd>the unit normal, whichever side is seen: along Su x Sv, along an equation's gradient, or interpolated between
 *       a mesh's vertices
 *   <dt>{@code eye}
 *   <dd>the unit vector from the point towards the eye
 *   <dt>{@code right}, {@code up}
 *   <dd>the unit vectors along the screen
 *   <dt>{@code colour}
 *   <dd>the shape's own colour
 *   <dt>{@code lit}
 *   <dd>the colour that the pixel would have with no shading
 * </dl>
 *
 * <p>New values of uniforms cost nothing, but a new source or a new length of an array is compiled anew. So whatever
 * changes during a drag belongs in a uniform.
 */
public final class Shading {
    /** The most numbers in an array. Every graphics card has room for one of this length, and some more values. */
    public static final int MAX_ARRAY = 128;

    private static final Pattern NAME = Pattern.compile("[a-zA-Z][a-zA-Z0-9]*");
    private static final Shading HIDDEN = new Shading("", Map.of());

    private final String source;
    private final Map<String, Uniform> uniforms;

    /** A value as the shader has it. */
    public static final class Uniform {
        private final String type;
        private final List<Double> numbers;

        private Uniform(String type, List<Double> numbers) {
            this.type = type;
            this.numbers = List.copyOf(numbers);
        }

        /** {@code float}, {@code vec3} or {@code float[N]}. Later releases may add types. */
        public String type() {
            return type;
        }

        public List<Double> numbers() {
            return numbers;
        }
    }

    private Shading(String source, Map<String, Uniform> uniforms) {
        this.source = source;
        this.uniforms = Collections.unmodifiableMap(uniforms);
    }

    /** A shading with no uniforms yet. The compiler's messages count the lines of this source from 1. */
    public static Shading of(String source) {
        if (source.isBlank()) {
            throw new IllegalArgumentException("a shading needs a source");
        }
        return new Shading(source, Map.of());
    }

    /** Leaves the faces out, for a drawing whose figures take their place. They can still be clicked. */
    public static Shading hidden() {
        return HIDDEN;
    }

    /** With a {@code float}. A uniform's name is letters and digits, and none that GLSL uses, as it does x and rgb. */
    public Shading with(String name, double value) {
        return with(name, new Uniform("float", List.of(value)));
    }

    /** With a {@code vec3}. */
    public Shading with(String name, Point vector) {
        return with(
                name,
                new Uniform(
                        "vec3",
                        Arrays.stream(Arrays.copyOf(vector.toArray(), 3))
                                .boxed()
                                .toList()));
    }

    /** With an array of 1 to {@link #MAX_ARRAY} {@code float}s, which the source counts by {@code name.length()}. */
    public Shading with(String name, List<Double> array) {
        if (array.isEmpty() || array.size() > MAX_ARRAY) {
            throw new IllegalArgumentException(name + " must have 1 to " + MAX_ARRAY + " numbers, not " + array.size());
        }
        return with(name, new Uniform("float[" + array.size() + "]", array));
    }

    private Shading with(String name, Uniform uniform) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("the name of a uniform is letters and digits, not '" + name + "'");
        }
        Map<String, Uniform> more = new TreeMap<>(uniforms);
        more.put(name, uniform);
        return new Shading(source, more);
    }

    public boolean isHidden() {
        return source.isEmpty();
    }

    /** The GLSL; empty if the faces are hidden. */
    public String source() {
        return source;
    }

    /** The uniforms, in the order of their names. */
    public Map<String, Uniform> uniforms() {
        return uniforms;
    }
}
