package org.fatarc.host.internal.viewport;

import com.jogamp.opengl.GL3;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** A geometry's copy on the graphics card. Attributes are numbered as in {@code vertex.glsl}. */
final class Buffers {
    private static final int POSITION = 0;
    private static final int NORMAL = 1;
    private static final int COLOUR = 2;
    private static final int TAG = 3;
    private static final int EXTENT = 4;
    private static final int INDICES = 5;
    private static final int STAND_IN = 6;

    /** So many indices are drawn at a time: a whole number of points, segments or triangles. */
    private static final int SLICE = 120_000;

    private static final int[] MODES = {GL3.GL_POINTS, GL3.GL_LINES, GL3.GL_TRIANGLES};

    private final GL3 gl;
    private final Geometry geometry;
    private final int[] array = new int[1];
    private final int[] names = new int[STAND_IN + 1];

    Buffers(GL3 gl, Geometry geometry) {
        this.gl = gl;
        this.geometry = geometry;
        gl.glGenVertexArrays(1, array, 0);
        gl.glGenBuffers(names.length, names, 0);
        gl.glBindVertexArray(array[0]);
        attribute(POSITION, 3, FloatBuffer.wrap(geometry.xyz));
        attribute(NORMAL, 3, FloatBuffer.wrap(geometry.normals));
        attribute(COLOUR, 1, IntBuffer.wrap(geometry.colours));
        attribute(TAG, 1, IntBuffer.wrap(geometry.tags));
        attribute(EXTENT, 1, FloatBuffer.wrap(geometry.extents));
        upload(GL3.GL_ELEMENT_ARRAY_BUFFER, INDICES, IntBuffer.wrap(geometry.indices));
        upload(GL3.GL_ELEMENT_ARRAY_BUFFER, STAND_IN, IntBuffer.wrap(geometry.standIn));
        gl.glBindBuffer(GL3.GL_ARRAY_BUFFER, 0);
    }

    void draw(boolean draft) {
        if (draft && geometry.standIn.length > 0) {
            draw(STAND_IN, 0, geometry.standIn.length);
        } else {
            for (int slice = 0; slice < sliceCount(geometry); slice++) {
                drawSlice(slice);
            }
        }
    }

    static int sliceCount(Geometry geometry) {
        return (geometry.indices.length + SLICE - 1) / SLICE;
    }

    void drawSlice(int slice) {
        draw(INDICES, slice * SLICE, Math.min(SLICE, geometry.indices.length - slice * SLICE));
    }

    /**
     * Paints once what an odd number of triangles cover, one colour after the other. The triangles must be sorted by
     * colour. The stencil is clear before and after.
     */
    void fillOdd() {
        int[] indices = geometry.indices;
        gl.glEnable(GL3.GL_STENCIL_TEST);
        for (int from = 0, to = 0; from < indices.length; from = to) {
            while (to < indices.length && geometry.colours[indices[to]] == geometry.colours[indices[from]]) {
                to += 3;
            }
            gl.glColorMask(false, false, false, false);
            gl.glStencilFunc(GL3.GL_ALWAYS, 0, 1);
            gl.glStencilOp(GL3.GL_KEEP, GL3.GL_INVERT, GL3.GL_INVERT);
            draw(INDICES, from, to - from);
            gl.glColorMask(true, true, true, true);
            gl.glStencilFunc(GL3.GL_NOTEQUAL, 0, 1);
            gl.glStencilOp(GL3.GL_KEEP, GL3.GL_ZERO, GL3.GL_ZERO);
            draw(INDICES, from, to - from);
        }
        gl.glDisable(GL3.GL_STENCIL_TEST);
    }

    private void draw(int slot, int first, int count) {
        gl.glBindVertexArray(array[0]);
        // These hold for the attributes that the geometry lacks.
        gl.glVertexAttrib3f(NORMAL, 0, 0, 0);
        gl.glVertexAttribI4i(COLOUR, -1, 0, 0, 0);
        gl.glVertexAttribI4i(TAG, TriangleRefiner.ALL_SIDES, 0, 0, 0);
        gl.glVertexAttrib1f(EXTENT, 0);
        gl.glBindBuffer(GL3.GL_ELEMENT_ARRAY_BUFFER, names[slot]);
        gl.glDrawElements(MODES[geometry.arity - 1], count, GL3.GL_UNSIGNED_INT, 4L * first);
        if (count > SLICE / 2 && !gl.getContext().isHardwareRasterizer()) {
            // A software driver would queue some 200 bytes for each triangle, and hide how long they take.
            gl.glFinish();
        }
    }

    void delete() {
        gl.glDeleteVertexArrays(1, array, 0);
        gl.glDeleteBuffers(names.length, names, 0);
    }

    private void attribute(int attribute, int size, Buffer data) {
        if (data.hasRemaining()) {
            upload(GL3.GL_ARRAY_BUFFER, attribute, data);
            gl.glEnableVertexAttribArray(attribute);
            if (data instanceof IntBuffer) {
                gl.glVertexAttribIPointer(attribute, size, GL3.GL_INT, 0, 0);
            } else {
                gl.glVertexAttribPointer(attribute, size, GL3.GL_FLOAT, false, 0, 0);
            }
        }
    }

    private void upload(int target, int slot, Buffer data) {
        if (data.hasRemaining()) {
            gl.glBindBuffer(target, names[slot]);
            gl.glBufferData(target, 4L * data.remaining(), data, GL3.GL_STATIC_DRAW);
        }
    }
}
