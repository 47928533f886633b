package org.fatarc.host.internal.viewport;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Objects;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.fatarc.host.internal.viewport.Navigation.Gesture;
import org.jspecify.annotations.Nullable;

/** Turns the mouse and the keys into camera moves, clicks and drags of the move tool. */
final class Controls extends MouseAdapter implements KeyListener, FocusListener {
    private static final int BUTTONS =
            InputEvent.BUTTON1_DOWN_MASK | InputEvent.BUTTON2_DOWN_MASK | InputEvent.BUTTON3_DOWN_MASK;
    private static final int CLICK_SLOP = 4;
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final double ZOOM_PER_PIXEL = 1.01;

    final Grips grips;
    boolean flat;
    private final View view;
    private final ViewportListener listener;
    private Navigation navigation = Navigation.CAD;
    private boolean moveTool;
    private boolean boxZoom;

    private Point pressed = new Point();
    private Point last = new Point();
    private boolean dragged;
    private boolean abandoned;
    private boolean overGrip;
    private Gesture gesture = Gesture.NONE;
    private Vec pivot = Vec.ZERO;
    private @Nullable Rectangle band;
    private @Nullable Vec hoveredAxis;

    /** Set from the press on; it has started once the pointer is dragged. */
    private @Nullable Move move;

    Controls(View view, ViewportListener listener) {
        this.view = view;
        grips = new Grips(view);
        this.listener = listener;
    }

    void setNavigation(Navigation navigation) {
        this.navigation = navigation;
    }

    void setMoveTool(boolean on) {
        if (!on) {
            cancel();
        }
        moveTool = on;
    }

    void startBoxZoom() {
        boxZoom = true;
    }

    Cursor cursor() {
        if (grips.isHeld() || (overGrip && !boxZoom)) {
            return Cursor.getPredefinedCursor(Cursor.HAND_CURSOR);
        }
        return Cursor.getPredefinedCursor(
                boxZoom ? Cursor.CROSSHAIR_CURSOR : move != null ? Cursor.MOVE_CURSOR : Cursor.DEFAULT_CURSOR);
    }

    void paint(Overlay overlay) {
        handles().ifPresent(handles -> overlay.handles(handles, move != null ? move.axis() : hoveredAxis));
        if (gesture == Gesture.ORBIT) {
            overlay.pivot(pivot);
        }
        if (band != null) {
            overlay.band(band);
        }
    }

    private Optional<Handles> handles() {
        return moveTool
                ? SceneBuilder.hullOfShapes(view.selectedThings())
                        .map(hull -> new Handles(view.camera(), hull.centre()))
                : Optional.empty();
    }

    @Override
    public void mousePressed(MouseEvent event) {
        event.getComponent().requestFocusInWindow();
        if (Integer.bitCount(event.getModifiersEx() & BUTTONS) > 1) {
            return;
        }
        pressed = event.getPoint();
        last = pressed;
        dragged = false;
        abandoned = false;
        gesture = Gesture.NONE;
        boolean plain = SwingUtilities.isLeftMouseButton(event) && !event.isShiftDown() && !event.isControlDown();
        move = plain && !boxZoom && !grips.take(pressed.x, pressed.y)
                ? handles().flatMap(this::grab).orElse(null)
                : null;
    }

    private Optional<Move> grab(Handles handles) {
        return handles.axisAt(pressed.x, pressed.y)
                .map(axis -> new Move(handles.centre(), pressed.x, pressed.y, axis))
                .or(() -> view.pick(pressed.x, pressed.y)
                        .filter(pick -> pick.part() == Pick.Part.SHAPE && view.isSelected(pick.id()))
                        .map(pick -> new Move(Vec.of(pick.at()), pressed.x, pressed.y, null)));
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (grips.isHeld()) {
            dragged = true;
            grips.drag(event.getX(), event.getY());
            return;
        }
        if (abandoned || (!dragged && event.getPoint().distance(pressed) < CLICK_SLOP)) {
            return;
        }
        boolean starting = !dragged;
        dragged = true;
        if (move != null) {
            last = event.getPoint();
            if (starting) {
                listener.moveStarted();
            }
            reportMove();
        } else if (boxZoom && SwingUtilities.isLeftMouseButton(event)) {
            band = new Rectangle(pressed);
            band.add(event.getPoint());
        } else {
            navigate(event);
        }
        view.changed();
    }

    private void reportMove() {
        if (move != null) {
            listener.moved(move.translation(view.camera(), last.x, last.y).toPoint());
        }
    }

    private void navigate(MouseEvent event) {
        Gesture wanted = navigation.gesture(event.getModifiersEx());
        wanted = flat && wanted == Gesture.ORBIT ? Gesture.PAN : wanted;
        if (wanted != gesture && wanted != Gesture.NONE) {
            pressed = last;
            pivot = focusUnder(last.x, last.y);
        }
        gesture = wanted;
        int dx = event.getX() - last.x;
        int dy = event.getY() - last.y;
        last = event.getPoint();
        Camera camera = view.camera();
        view.steer(
                switch (gesture) {
                    case ORBIT -> camera.orbited(pivot, dx, dy);
                    case PAN -> camera.panned(dx, dy);
                    case ZOOM -> camera.zoomed(pressed.x, pressed.y, Math.pow(ZOOM_PER_PIXEL, -dy));
                    case NONE -> camera;
                });
    }

    /** Brings the target to the depth of what is under a pixel, and returns that, or else the target. */
    private Vec focusUnder(double x, double y) {
        Vec point = view.pick(x, y).map(pick -> Vec.of(pick.at())).orElse(view.camera().target);
        view.steer(view.camera().focusedOn(point));
        return point;
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if ((event.getModifiersEx() & BUTTONS) != 0) {
            dragged |= move == null;
            return;
        }
        abandoned |= grips.isHeld();
        grips.release(true);
        Move finished = move;
        Rectangle frame = band;
        move = null;
        band = null;
        boxZoom = false;
        gesture = Gesture.NONE;
        last = event.getPoint();
        if (!dragged && !abandoned) {
            click(event);
        } else if (finished != null) {
            listener.moveEnded(
                    finished.translation(view.camera(), last.x, last.y).toPoint());
        } else if (frame != null) {
            focusUnder(frame.getCenterX(), frame.getCenterY());
            view.steer(
                    view.camera().framing(frame.getCenterX(), frame.getCenterY(), frame.width + 1, frame.height + 1));
        }
        view.changed();
    }

    private void click(MouseEvent event) {
        Pick pick = view.pick(event.getX(), event.getY()).orElse(null);
        if (SwingUtilities.isRightMouseButton(event) || event.isPopupTrigger()) {
            listener.menuRequested(pick, event);
        } else if (SwingUtilities.isLeftMouseButton(event)) {
            listener.clicked(pick, event);
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        if (navigation.gesture(event.getModifiersEx()) != Gesture.NONE) {
            navigate(event);
            return;
        }
        last = event.getPoint();
        Vec axis = handles().flatMap(handles -> handles.axisAt(last.x, last.y)).orElse(null);
        boolean grip = grips.at(last.x, last.y).isPresent();
        if (gesture != Gesture.NONE || !Objects.equals(axis, hoveredAxis) || grip != overGrip) {
            overGrip = grip;
            gesture = Gesture.NONE;
            hoveredAxis = axis;
            view.changed();
        }
        hover(axis == null && !grip ? view.pick(last.x, last.y).orElse(null) : null);
    }

    @Override
    public void mouseEntered(MouseEvent event) {
        if ((event.getModifiersEx() & BUTTONS) == 0) {
            last = event.getPoint();
        }
    }

    @Override
    public void mouseExited(MouseEvent event) {
        hover(null);
    }

    private void hover(@Nullable Pick pick) {
        if (view.hover(pick)) {
            listener.hovered(pick);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        // Sideways scrolling arrives with Shift down, and a touchpad sends some with every stroke.
        if (move == null && !grips.isHeld() && !event.isShiftDown()) {
            focusUnder(event.getX(), event.getY());
            double factor = Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation());
            view.steer(view.camera().zoomed(event.getX(), event.getY(), factor));
        }
    }

    @Override
    public void keyPressed(KeyEvent event) {
        int axis = event.getKeyCode() - KeyEvent.VK_X;
        if (event.getKeyCode() == KeyEvent.VK_ESCAPE && (move != null || boxZoom || grips.isHeld())) {
            cancel();
            event.consume();
        } else if (move != null && dragged && axis >= 0 && axis < 3) {
            move = move.toggled(Handles.AXES.get(axis));
            reportMove();
            view.changed();
            event.consume();
        }
    }

    private void cancel() {
        boolean moving = move != null && dragged;
        abandoned |= move != null || band != null || grips.isHeld();
        grips.release(false);
        move = null;
        band = null;
        boxZoom = false;
        if (moving) {
            listener.moveCancelled();
        }
        view.changed();
    }

    /** The release may now never come. */
    @Override
    public void focusLost(FocusEvent event) {
        if ((move != null || grips.isHeld()) && dragged && event.isTemporary()) {
            cancel();
        }
    }

    @Override
    public void focusGained(FocusEvent event) {}

    @Override
    public void keyReleased(KeyEvent event) {}

    @Override
    public void keyTyped(KeyEvent event) {}
}
