package org.fatarc.host.internal.viewport;

import com.jogamp.opengl.awt.GLJPanel;
import java.awt.BorderLayout;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JPanel;
import org.fatarc.core.Box;
import org.fatarc.core.Point;
import org.jspecify.annotations.Nullable;

/**
 * The 3D view's interface; so far it draws nothing. Ask {@link OpenGl#problem} before making one, and use it on the
 * event thread only.
 */
@SuppressWarnings("serial")
public final class Viewport extends JPanel {
    private final List<ViewportListener> listeners = new ArrayList<>();
    private boolean perspective;

    public Viewport() {
        super(new BorderLayout());
        add(new GLJPanel(OpenGl.capabilities()));
    }

    public void addListener(ViewportListener listener) {
        listeners.add(listener);
    }

    /** Replaces all that is shown. The camera stays where it is. */
    public void setThings(List<Thing> things) {}

    public void setSelection(Set<String> ids) {}

    /** Lights a thing as if the pointer were over it, as when it is over the thing's row in a tree. */
    public void setHovered(@Nullable String id) {}

    /** Makes one curve of a result stand out; a null id, none. */
    public void highlightCurve(@Nullable String id, int curve) {}

    public void setTheme(Theme theme) {}

    public void setNavigation(Navigation navigation) {}

    /** While on, selected shapes have axis handles and can be dragged. X, Y and Z lock an axis; Escape cancels. */
    public void setMoveTool(boolean on) {}

    public void setPerspective(boolean on) {
        perspective = on;
    }

    public boolean isPerspective() {
        return perspective;
    }

    public void lookFrom(StandardView view) {}

    /** May be called before the viewport is on the screen. */
    public void fitAll() {}

    /** Fits all if nothing is selected. */
    public void fitSelection() {}

    public void zoomTo(Box box) {}

    /** Zooms to a part of a thing, numbered as in {@link Pick}. */
    public void zoomTo(String id, Pick.Part part, int index) {}

    /** The next left drag draws a rectangle to zoom to. */
    public void startBoxZoom() {}

    public Optional<Pick> pickAt(int x, int y) {
        return Optional.empty();
    }

    /** Where a point of the model is, in this component's coordinates. */
    public java.awt.Point locate(Point point) {
        return new java.awt.Point(getWidth() / 2, getHeight() / 2);
    }

    /** Whether nothing is still being tessellated. */
    public boolean isSettled() {
        return true;
    }

    /** What is shown, in the screen's own pixels. */
    public BufferedImage screenshot() {
        BufferedImage image = new BufferedImage(getWidth(), getHeight(), BufferedImage.TYPE_INT_RGB);
        paint(image.getGraphics());
        return image;
    }

    /** Stops the background work and frees the graphics memory. */
    public void dispose() {}
}
