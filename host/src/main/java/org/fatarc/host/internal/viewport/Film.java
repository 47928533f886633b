package org.fatarc.host.internal.viewport;

import com.jogamp.opengl.GL3;

/** The framebuffers that a picture is drawn in. They keep it, so a mere repaint draws no geometry. */
final class Film {
    private static final int SAMPLES = 4;
    private static final int PLAIN = 0;
    private static final int SMOOTH = 1;

    final int width;
    final int height;
    private final GL3 gl;
    private final int[] frames = new int[2];
    private final int[] stores = new int[4];

    Film(GL3 gl, int width, int height) {
        this.gl = gl;
        this.width = width;
        this.height = height;
        int[] most = new int[1];
        gl.glGetIntegerv(GL3.GL_MAX_SAMPLES, most, 0);
        gl.glGenFramebuffers(frames.length, frames, 0);
        gl.glGenRenderbuffers(stores.length, stores, 0);
        for (int frame : new int[] {PLAIN, SMOOTH}) {
            int samples = frame == SMOOTH ? Math.min(SAMPLES, most[0]) : 0;
            gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, frames[frame]);
            attach(stores[2 * frame], samples, GL3.GL_RGBA8, GL3.GL_COLOR_ATTACHMENT0);
            attach(stores[2 * frame + 1], samples, GL3.GL_DEPTH24_STENCIL8, GL3.GL_DEPTH_STENCIL_ATTACHMENT);
        }
    }

    /** Makes the film the target. A draft goes straight into the picture; else samples gather until developed. */
    void open(boolean draft) {
        gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, frames[draft ? PLAIN : SMOOTH]);
        gl.glViewport(0, 0, width, height);
    }

    void develop() {
        copy(frames[SMOOTH], frames[PLAIN]);
    }

    /** Copies the picture to the panel. */
    void show() {
        copy(frames[PLAIN], gl.getDefaultDrawFramebuffer());
        gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, gl.getDefaultDrawFramebuffer());
    }

    void delete() {
        gl.glDeleteFramebuffers(frames.length, frames, 0);
        gl.glDeleteRenderbuffers(stores.length, stores, 0);
    }

    private void attach(int store, int samples, int format, int attachment) {
        gl.glBindRenderbuffer(GL3.GL_RENDERBUFFER, store);
        gl.glRenderbufferStorageMultisample(GL3.GL_RENDERBUFFER, samples, format, width, height);
        gl.glFramebufferRenderbuffer(GL3.GL_FRAMEBUFFER, attachment, GL3.GL_RENDERBUFFER, store);
    }

    private void copy(int from, int to) {
        gl.glBindFramebuffer(GL3.GL_READ_FRAMEBUFFER, from);
        gl.glBindFramebuffer(GL3.GL_DRAW_FRAMEBUFFER, to);
        gl.glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL3.GL_COLOR_BUFFER_BIT, GL3.GL_NEAREST);
    }
}
