package org.fatarc.host.internal.viewport;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.GLException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to draw, and how well. Where a full picture is slow, changes are shown in drafts, and the full one
 * follows when they stop.
 */
final class Screen implements GLEventListener {
    private static final long SLOW_NANOS = 60_000_000;
    private static final int PAUSE_MILLIS = 250;

    private final Supplier<Shot> shots;
    private final Consumer<String> onFailure;
    private final Timer pause;
    private @Nullable Renderer renderer;
    private @Nullable Shot drawn;
    private boolean drafted;
    private boolean slow;
    private boolean fullWanted;

    Screen(Supplier<Shot> shots, Runnable repaint, Consumer<String> onFailure) {
        this.shots = shots;
        this.onFailure = onFailure;
        pause = new Timer(PAUSE_MILLIS, event -> {
            wantFull();
            repaint.run();
        });
        pause.setRepeats(false);
    }

    /** The next picture is not to be a draft. */
    void wantFull() {
        fullWanted = true;
    }

    @Override
    public void init(GLAutoDrawable drawable) {
        renderer = new Renderer(drawable.getGL().getGL3());
        drawn = null;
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
        // Where a picture takes a good part of a second, the pointer's crossing an edge is not worth one.
        Shot asked = shots.get();
        Shot shot = slow && asked.scene().isHuge() ? asked.withoutHover() : asked;
        boolean stale = drawn == null || !shot.isSameAs(drawn) || !current.hasPicture(width, height);
        if (stale || (drafted && fullWanted)) {
            // A change of emphasis alone is no motion, and a draft of it would only flicker.
            boolean moving = drawn != null && (drafted || shot.hasMovedFrom(drawn));
            drafted = slow && moving && !fullWanted;
            long start = System.nanoTime();
            current.draw(shot, width, height, drafted);
            drawn = shot;
            if (drafted) {
                pause.restart();
            } else {
                slow = System.nanoTime() - start > SLOW_NANOS;
            }
        }
        fullWanted = false;
    }

    @Override
    public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {}

    /** All that the renderer made goes with its context. */
    @Override
    public void dispose(GLAutoDrawable drawable) {
        pause.stop();
        renderer = null;
        drawn = null;
    }
}
