package org.fatarc.host.internal.viewport;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.fatarc.api.view.Shading;
import org.fatarc.host.internal.viewport.Decor.Coat;

/** The programs of the layers' shadings, in one OpenGL context. */
final class Coats {
    /** Keeps a layer's uniforms apart from the viewer's, with which they are linked. */
    private static final String PREFIX = "layer_";

    private final GL3 gl;

    /** By source. One that was refused is empty, and not tried again. */
    private final Map<String, Optional<Program>> programs = new HashMap<>();

    Coats(GL3 gl) {
        this.gl = gl;
    }

    /** The coat's program in use, with its uniforms set. */
    Optional<Program> use(Coat coat) {
        Optional<Program> program = programs.computeIfAbsent(sourceOf(coat.shading()), source -> compile(source, coat));
        program.map(Program::use)
                .ifPresent(used -> coat.shading().uniforms().forEach((name, uniform) -> {
                    float[] numbers = new float[uniform.numbers().size()];
                    for (int i = 0; i < numbers.length; i++) {
                        numbers[i] = uniform.numbers().get(i).floatValue();
                    }
                    used.setFloats(PREFIX + name, uniform.type().equals("vec3"), numbers);
                }));
        return program;
    }

    private Optional<Program> compile(String source, Coat coat) {
        try {
            return Optional.of(
                    new Program(gl, Map.of("shading.frag", source), "place.vert", "coat.frag", "shading.frag"));
        } catch (GLException e) {
            String words = String.valueOf(e.getMessage()).replace(PREFIX, "");
            // Not in the middle of a frame, since the listener changes what is shown.
            SwingUtilities.invokeLater(() -> coat.refused().accept(words.substring(words.indexOf(": ") + 1)));
            return Optional.empty();
        }
    }

    /** A shader of its own, so that the layer's names meet as few of the viewer's as can be. */
    private static String sourceOf(Shading shading) {
        StringBuilder source = new StringBuilder("#version 330 core\n");
        shading.uniforms()
                .forEach((name, uniform) -> source.append(
                        "#define %1$s %2$s%1$s\nuniform %3$s %1$s;\n".formatted(name, PREFIX, uniform.type())));
        return source + """
                struct Spot { vec3 position, normal, eye, right, up, colour, lit; };
                vec3 shade(Spot spot);
                vec3 fatarc_shade(vec3 at_, vec3 normal_, vec3 eye_, vec3 right_, vec3 up_, vec3 colour_, vec3 lit_) {
                    return shade(Spot(at_, normal_, eye_, right_, up_, colour_, lit_));
                }
                #line 1
                """ + shading.source() + "\n";
    }

    void keepOnly(Collection<Coat> coats) {
        Set<String> used = coats.stream()
                .map(Coat::shading)
                .distinct()
                .map(Coats::sourceOf)
                .collect(Collectors.toSet());
        programs.forEach((source, program) -> {
            if (!used.contains(source)) {
                program.ifPresent(Program::delete);
            }
        });
        programs.keySet().retainAll(used);
    }
}
