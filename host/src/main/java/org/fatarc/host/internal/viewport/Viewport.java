package org.fatarc.host.internal.viewport;

import com.jogamp.opengl.awt.GLJPanel;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JPanel;
import org.fatarc.core.Box;
import org.fatarc.core.Point;
import org.jspecify.annotations.Nullable;

/**
 * The 3D view. Ask {@link OpenGl#problem} before making one, and use it on the event thread only. It draws only when
 * something has changed, and tessellates in the background.
 */
@SuppressWarnings("serial")
public final class Viewport extends JPanel {
    private final Listeners listeners = new Listeners();
    private final View view = new View(this::refresh, listeners::failed);
    private final Controls controls = new Controls(view, listeners);
    private final Screen screen = new Screen(this::shot, this::refresh, listeners::failed);
    private final GLJPanel canvas = new Canvas();
    private Theme theme = Theme.LIGHT;
    private boolean perspective;

    public Viewport() {
        super(new BorderLayout());
        setPreferredSize(new Dimension(view.camera().width, view.camera().height));
        setMinimumSize(new Dimension(120, 120));
        canvas.addGLEventListener(screen);
        canvas.addMouseListener(controls);
        canvas.addMouseMotionListener(controls);
        canvas.addMouseWheelListener(controls);
        canvas.addKeyListener(controls);
        canvas.addFocusListener(controls);
        canvas.setFocusable(true);
        add(canvas);
    }

    public void addListener(ViewportListener listener) {
        listeners.add(listener);
    }

    /** Replaces all that is shown. The camera stays where it is. */
    public void setThings(List<Thing> things) {
        view.setThings(things);
    }

    /** A thing with a coat should have {@link Style.Feature#TRUE_NORMALS}. No coat may be a hidden shading. */
    public void setDecor(Decor decor) {
        view.setDecor(decor);
    }

    /** Where the handle with a label is, in this component's coordinates. */
    public Optional<java.awt.Point> locateHandle(String label) {
        return controls.grips.knobs().stream()
                .filter(knob -> knob.grip().handle().label().equals(label))
                .map(knob -> new java.awt.Point((int) Math.round(knob.at().x()), (int)
                        Math.round(knob.at().y())))
                .findFirst();
    }

    public void setSelection(Set<String> ids) {
        view.setEmphasis(view.emphasis().selecting(ids));
    }

    /** Lights things as if the pointer were over them, as when it is over their row in a tree. */
    public void setHovered(Set<String> ids) {
        // A window may echo what it heard from the viewport, which must not widen one curve to its whole result.
        Emphasis.Spot hovered = view.emphasis().hovered();
        boolean echo = hovered != null && ids.equals(Set.of(hovered.id()));
        view.setEmphasis(view.emphasis().lighting(echo ? Set.of() : ids));
    }

    /** Makes one part of a result stand out, numbered as in {@link Pick}; a null id, none. */
    public void highlight(@Nullable String id, Pick.Part part, int index) {
        view.setEmphasis(view.emphasis().highlighting(id == null ? null : new Emphasis.Spot(id, part, index)));
    }

    public void setTheme(Theme theme) {
        this.theme = theme;
        refresh();
    }

    public void setNavigation(Navigation navigation) {
        controls.setNavigation(navigation);
    }

    /** While on, selected shapes have axis handles and can be dragged. X, Y and Z lock an axis; Escape cancels. */
    public void setMoveTool(boolean on) {
        controls.setMoveTool(on);
        refresh();
    }

    public void setPerspective(boolean on) {
        perspective = on;
        view.adjust(view.camera().withPerspective(on && !isFlat()));
    }

    /** A flat view looks straight down without perspective, and what would orbit pans. */
    public void setFlat(boolean on) {
        controls.flat = on;
        view.adjust((on ? view.camera().from(StandardView.TOP) : view.camera()).withPerspective(perspective && !on));
    }

    public boolean isFlat() {
        return controls.flat;
    }

    /** Any direction but from the top ends a flat view. */
    public void lookFrom(StandardView direction) {
        if (isFlat() && direction != StandardView.TOP) {
            setFlat(false);
        }
        view.adjust(view.camera().from(direction));
    }

    /** May be called before the viewport is on the screen. */
    public void fitAll() {
        view.fit(Landmarks.of(view.things()));
    }

    /** Fits all if nothing is selected. */
    public void fitSelection() {
        List<Thing> selected = view.selectedThings();
        view.fit(Landmarks.of(selected.isEmpty() ? view.things() : selected));
    }

    public void zoomTo(Box box) {
        view.fit(Landmarks.of(box).toList());
    }

    /** Zooms to a part of a thing, numbered as in {@link Pick}. */
    public void zoomTo(String id, Pick.Part part, int index) {
        view.things().stream()
                .filter(thing -> thing.id().equals(id))
                .findFirst()
                .ifPresent(thing -> view.fit(Landmarks.of(thing, part, index)));
    }

    /** The next left drag draws a rectangle to zoom to. */
    public void startBoxZoom() {
        controls.startBoxZoom();
        canvas.requestFocusInWindow();
        refresh();
    }

    public Optional<Pick> pickAt(int x, int y) {
        return view.pick(x, y);
    }

    /** Where a point of the model is, in this component's coordinates. */
    public java.awt.Point locate(Point point) {
        Vec at = view.camera().toScreen(Vec.of(point));
        return new java.awt.Point((int) Math.round(at.x()), (int) Math.round(at.y()));
    }

    /** Whether nothing is still being tessellated. */
    public boolean isSettled() {
        return view.stage.isSettled();
    }

    /** What is shown, in the screen's own pixels, once all is tessellated. */
    public BufferedImage screenshot() {
        if (!isDisplayable() || getWidth() <= 0 || getHeight() <= 0) {
            throw new IllegalStateException("the viewport is not on the screen");
        }
        view.stage.settle();

        AffineTransform density = getGraphicsConfiguration().getDefaultTransform();
        BufferedImage image = new BufferedImage(
                (int) Math.round(getWidth() * density.getScaleX()),
                (int) Math.round(getHeight() * density.getScaleY()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.transform(density);
        screen.inFull(() -> canvas.paint(g));
        g.dispose();
        return image;
    }

    /** Stops the background work and frees the graphics memory. */
    public void dispose() {
        view.stage.stop();
        canvas.destroy();
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean resized = width != getWidth() || height != getHeight();
        super.setBounds(x, y, width, height);
        if (resized && width > 0 && height > 0) {
            view.adjust(view.camera().resized(width, height));
        }
    }

    private Shot shot() {
        return new Shot(
                view.stage.scene(),
                view.camera(),
                view.emphasis(),
                theme,
                view.decor().coats());
    }

    private void refresh() {
        canvas.setCursor(controls.cursor());
        canvas.repaint();
    }

    private final class Canvas extends GLJPanel {
        Canvas() {
            super(OpenGl.capabilities());
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            Graphics2D g = (Graphics2D) graphics.create();
            Overlay overlay = new Overlay(g, view.camera(), theme);
            overlay.labels(view.stage.scene(), LayerOverlay.labelsOf(controls.grips.knobs()));
            overlay.triad();
            if (!view.things().isEmpty()) {
                overlay.scale();
            }
            LayerOverlay layers = new LayerOverlay(g, theme);
            layers.legends(view.decor().legends());
            layers.knobs(controls.grips.knobs());
            controls.paint(overlay);
            g.dispose();
        }
    }
}
