package org.fatarc.host.internal.viewport;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.util.glsl.ShaderUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Linked shaders and their uniforms. A line {@code #include FILE} in a source stands for that resource. */
final class Program {
    private final GL3 gl;
    private final int name;
    private final Map<String, Integer> uniforms = new HashMap<>();

    Program(GL3 gl, String... files) {
        this(gl, Map.of(), files);
    }

    /** Some of the files are given as text, and are no resources. */
    Program(GL3 gl, Map<String, String> given, String... files) {
        this.gl = gl;
        name = gl.glCreateProgram();
        for (String file : files) {
            boolean geometry = file.endsWith(".geom");
            int shader = gl.glCreateShader(
                    geometry
                            ? GL3.GL_GEOMETRY_SHADER
                            : file.endsWith(".vert") ? GL3.GL_VERTEX_SHADER : GL3.GL_FRAGMENT_SHADER);
            gl.glShaderSource(shader, 1, new String[] {given.containsKey(file) ? given.get(file) : source(file)}, null);
            gl.glCompileShader(shader);
            gl.glAttachShader(name, shader);
            gl.glDeleteShader(shader);
            if (!ShaderUtil.isShaderStatusValid(gl, shader, GL3.GL_COMPILE_STATUS, null)) {
                throw refusal(file, ShaderUtil.getShaderInfoLog(gl, shader));
            }
        }
        gl.glLinkProgram(name);
        if (!ShaderUtil.isProgramStatusValid(gl, name, GL3.GL_LINK_STATUS)) {
            throw refusal(String.join(", ", files), ShaderUtil.getProgramInfoLog(gl, name));
        }
    }

    private GLException refusal(String files, String log) {
        delete();
        return new GLException(files + ": " + log);
    }

    void delete() {
        gl.glDeleteProgram(name);
    }

    private static String source(String file) {
        StringBuilder source = new StringBuilder();
        try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(file), file)) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                source.append(
                        line.startsWith("#include ") ? source(line.substring(9).strip()) : line + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return source.toString();
    }

    Program use() {
        gl.glUseProgram(name);
        return this;
    }

    Program set(String uniform, double value) {
        gl.glUniform1f(find(uniform), (float) value);
        return this;
    }

    Program set(String uniform, double x, double y) {
        gl.glUniform2f(find(uniform), (float) x, (float) y);
        return this;
    }

    /** Sets a vec3, or else a float or an array of them. */
    void setFloats(String uniform, boolean vector, float[] numbers) {
        if (vector) {
            gl.glUniform3fv(find(uniform), 1, numbers, 0);
        } else {
            gl.glUniform1fv(find(uniform), numbers.length, numbers, 0);
        }
    }

    Program setWhole(String uniform, int value) {
        gl.glUniform1i(find(uniform), value);
        return this;
    }

    Program setColour(String uniform, int colour, double alpha) {
        gl.glUniform4f(
                find(uniform),
                Colours.channel(colour, 0),
                Colours.channel(colour, 1),
                Colours.channel(colour, 2),
                (float) alpha);
        return this;
    }

    /** Sets a mat4x3 from its three rows. */
    Program setRows(String uniform, float[] rows) {
        gl.glUniformMatrix4x3fv(find(uniform), 1, true, rows, 0);
        return this;
    }

    private int find(String uniform) {
        return uniforms.computeIfAbsent(uniform, key -> gl.glGetUniformLocation(name, key));
    }
}
