package org.fatarc.host.internal.viewport;

import com.jogamp.opengl.GL3;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fatarc.host.internal.viewport.Scene.Layer;
import org.jspecify.annotations.Nullable;

/** Owns all that the viewport puts in one OpenGL context. */
final class Renderer {
    final Coats coats;
    private final GL3 gl;
    private final Map<String, Program> programs = new HashMap<>();
    private final Map<Geometry, Buffers> buffers = new HashMap<>();
    private final int[] emptyArray = new int[1];
    private @Nullable Film film;

    Renderer(GL3 gl) {
        this.gl = gl;
        coats = new Coats(gl);
        gl.glGenVertexArrays(1, emptyArray, 0);
    }

    boolean hasFilm(int width, int height) {
        return film != null && film.width == width && film.height == height;
    }

    /** Gets ready to draw a shot in so many of the screen's own pixels. */
    void prepare(Shot shot, int width, int height) {
        if (!hasFilm(width, height)) {
            if (film != null) {
                film.delete();
            }
            film = new Film(gl, width, height);
        }
        dropUnused(shot.scene());
        coats.keepOnly(shot.coats().values());
    }

    /** Draws at once, trading looks for speed. */
    void draft(Shot shot) {
        new Exposure(gl, this, Objects.requireNonNull(film), shot, true).complete();
    }

    /** Each call of what is returned draws a little of the full picture, and says whether that is now done. */
    BooleanSupplier begin(Shot shot) {
        return new Exposure(gl, this, Objects.requireNonNull(film), shot, false)::advance;
    }

    /** Hands the last picture to the panel. */
    void show() {
        if (film != null) {
            film.show();
        }
        // The panel now draws with the state it finds, and in a core profile needs an empty vertex array to do so.
        gl.glDisable(GL3.GL_BLEND);
        gl.glDisable(GL3.GL_DEPTH_TEST);
        gl.glUseProgram(0);
        bindEmptyArray();
    }

    private void dropUnused(Scene scene) {
        Set<Geometry> used = Stream.concat(
                        scene.layers().stream(), scene.batches().stream().map(Batch::whole))
                .map(Layer::geometry)
                .collect(Collectors.toSet());
        buffers.forEach((geometry, copy) -> {
            if (!used.contains(geometry)) {
                copy.delete();
            }
        });
        buffers.keySet().retainAll(used);
    }

    /** Compiled on first use, which spares the first frame those that it does not need. */
    Program program(String... files) {
        return programs.computeIfAbsent(String.join(" ", files), key -> new Program(gl, files))
                .use();
    }

    Buffers buffers(Geometry geometry) {
        return buffers.computeIfAbsent(geometry, key -> new Buffers(gl, key));
    }

    void bindEmptyArray() {
        gl.glBindVertexArray(emptyArray[0]);
    }
}
