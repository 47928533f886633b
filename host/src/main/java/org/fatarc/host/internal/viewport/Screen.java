package org.fatarc.host.internal.viewport;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.GLException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to draw, and how well. Where a full picture is slow, changes are shown in drafts, and the full one
 * follows when they stop, in slices that leave the event thread free.
 */
final class Screen implements GLEventListener {
    private static final long SLOW_NANOS = 60_000_000;
    private static final int PAUSE_MILLIS = 250;

    private final Supplier<Shot> shots;
    private final Consumer<String> onFailure;
    private final Timer pause;
    private @Nullable Renderer renderer;
    private final Runnable repaint;
    private @Nullable Shot latest;
    private @Nullable BooleanSupplier exposure;
    private long spentNanos;

    /** Whether the full picture of the latest shot is still to come. */
    private boolean owed;

    private boolean slow;
    private boolean urgent;

    Screen(Supplier<Shot> shots, Runnable repaint, Consumer<String> onFailure) {
        this.shots = shots;
        this.repaint = repaint;
        this.onFailure = onFailure;
        pause = new Timer(PAUSE_MILLIS, event -> resume());
    }

    private void resume() {
        pause.stop();
        repaint.run();
    }

    /** Runs some painting that must get the full picture, however long that takes. */
    void inFull(Runnable painting) {
        urgent = true;
        try {
            painting.run();
        } finally {
            urgent = false;
        }
    }

    @Override
    public void init(GLAutoDrawable drawable) {
        renderer = new Renderer(drawable.getGL().getGL3());
        latest = null;
    }

    @Override
    public void display(GLAutoDrawable drawable) {
        Renderer current = renderer;
        if (current == null) {
            return;
        }
        try {
            refresh(current, drawable.getSurfaceWidth(), drawable.getSurfaceHeight());
            current.show();
        } catch (GLException e) {
            renderer = null;
            onFailure.accept("The graphics driver cannot draw the view: " + e.getMessage());
        }
    }

    private void refresh(Renderer current, int width, int height) {
        Shot shot = shots.get();
        boolean moved = latest == null || shot.hasMovedFrom(latest) || !current.hasFilm(width, height);
        if (latest == null || moved || !shot.isSameAs(latest)) {
            latest = shot;
            exposure = null;
            owed = true;
            current.prepare(shot, width, height);
            // A change of emphasis alone is no motion, and a draft of it would only flicker.
            if (slow && (moved || pause.isRunning()) && !urgent) {
                current.draft(shot);
                pause.restart();
                return;
            }
        }
        if (owed && (urgent || !pause.isRunning())) {
            expose(current, shot);
            if (owed && moved) {
                current.draft(shot);
            }
        }
    }

    private void expose(Renderer current, Shot shot) {
        if (exposure == null) {
            exposure = current.begin(shot);
            spentNanos = 0;
        }
        long start = System.nanoTime();
        do {
            owed = !exposure.getAsBoolean();
        } while (owed && (urgent || System.nanoTime() - start < SLOW_NANOS));
        spentNanos += System.nanoTime() - start;
        slow = spentNanos > SLOW_NANOS;
        if (owed) {
            repaint.run();
        } else {
            exposure = null;
        }
    }

    @Override
    public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {}

    /** All that the renderer made goes with its context. */
    @Override
    public void dispose(GLAutoDrawable drawable) {
        pause.stop();
        renderer = null;
        latest = null;
    }
}
