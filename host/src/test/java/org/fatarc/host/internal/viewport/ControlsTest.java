package org.fatarc.host.internal.viewport;

import static java.awt.event.InputEvent.BUTTON1_DOWN_MASK;
import static java.awt.event.InputEvent.BUTTON2_DOWN_MASK;
import static java.awt.event.InputEvent.BUTTON3_DOWN_MASK;
import static java.awt.event.InputEvent.SHIFT_DOWN_MASK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.fatarc.api.view.Handle;
import org.fatarc.core.Point;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** From the top, the square is 300 pixels wide about (400, 300): 150 pixels to the unit. */
class ControlsTest {
    private final JPanel source = new JPanel();
    private final List<String> heard = new ArrayList<>();
    private final List<Point> moves = new ArrayList<>();
    private final View view = new View(() -> {}, Assertions::fail);
    private final Controls controls = new Controls(view, new ViewportListener() {
        @Override
        public void clicked(Pick pick, MouseEvent event) {
            heard.add("clicked " + (pick == null ? "nothing" : pick.id()));
        }

        @Override
        public void menuRequested(Pick pick, MouseEvent event) {
            heard.add("menu");
        }

        @Override
        public void hovered(Pick pick) {
            heard.add("over " + (pick == null ? "nothing" : pick.id()));
        }

        @Override
        public void moveStarted() {
            heard.add("started");
        }

        @Override
        public void moved(Point translation) {
            moves.add(translation);
        }

        @Override
        public void moveEnded(Point translation) {
            heard.add("ended");
            moves.add(translation);
        }

        @Override
        public void moveCancelled() {
            heard.add("cancelled");
        }
    });

    private void play(Runnable script) throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            view.setThings(List.of(Models.shape("square", Models.square(0))));
            view.steer(view.camera().from(StandardView.TOP).zoomed(400, 300, view.camera().span / 4));
            view.stage.settle();
            script.run();
            view.stage.stop();
        });
    }

    private MouseEvent mouse(int id, int down, int x, int y, int button) {
        return new MouseEvent(source, id, 0, down, x, y, x, y, 1, false, button);
    }

    private void press(int button, int x, int y) {
        controls.mousePressed(mouse(MouseEvent.MOUSE_PRESSED, MouseEvent.getMaskForButton(button), x, y, button));
    }

    private void drag(int down, int x, int y) {
        controls.mouseDragged(mouse(MouseEvent.MOUSE_DRAGGED, down, x, y, 0));
    }

    private void release(int button, int x, int y) {
        controls.mouseReleased(mouse(MouseEvent.MOUSE_RELEASED, 0, x, y, button));
    }

    private void key(int code) {
        controls.keyPressed(new KeyEvent(source, KeyEvent.KEY_PRESSED, 0, 0, code, KeyEvent.CHAR_UNDEFINED));
    }

    private void grab(int x, int y) {
        view.setEmphasis(Emphasis.NONE.selecting(Set.of("square")));
        controls.setMoveTool(true);
        press(1, x, y);
    }

    private void assertMovedBy(double x, double y) {
        assertThat(moves.get(moves.size() - 1).distanceTo(Point.of(x, y, 0))).isLessThan(1e-12);
    }

    private void assertSeenAt(Vec point, double x, double y) {
        Vec pixel = view.camera().toScreen(point);
        assertThat(Math.hypot(pixel.x() - x, pixel.y() - y)).isLessThan(0.01);
    }

    private void offer(Handle handle) {
        Decor.Grip grip = new Decor.Grip(handle, moves::add, keep -> heard.add(keep ? "kept" : "dropped"));
        view.setDecor(new Decor(Map.of(), List.of(grip), List.of()));
    }

    @Test
    void aLayersPointFollowsThePointerAndIsNeverAClick() throws Exception {
        play(() -> {
            offer(Handle.point("Site", Point.of(0, 0), to -> Map.of()));
            press(1, 403, 300);
            release(1, 403, 300);
            press(1, 403, 300);
            drag(BUTTON1_DOWN_MASK, 553, 225);
            release(1, 553, 225);
            assertMovedBy(1, 0.5);
            press(1, 400, 300);
            drag(BUTTON1_DOWN_MASK, 450, 300);
            key(KeyEvent.VK_ESCAPE);
            drag(BUTTON1_DOWN_MASK, 500, 300);
            release(1, 500, 300);
            assertThat(moves).hasSize(2);
            assertThat(heard).containsExactly("kept", "dropped");
            assertSeenAt(Vec.X, 550, 300);
        });
    }

    @Test
    void aDialReachesAcrossTheViewAndBehindIt() throws Exception {
        play(() -> {
            offer(Handle.direction("Light", Point.of(0, 0, 5), to -> Map.of()));
            Vec knob = controls.grips.knobs().get(0).at();
            int x = (int) knob.x();
            int y = (int) knob.y();
            press(1, x, y);
            drag(BUTTON1_DOWN_MASK, x, y - (int) Dial.RING);
            assertMovedBy(0, 1);
            drag(BUTTON1_DOWN_MASK, x - 500, y);
            assertThat(moves.get(1).distanceTo(Point.of(0, 0, -1))).isLessThan(1e-12);
        });
    }

    @Test
    void aShakyClickIsAClickAndADragIsNone() throws Exception {
        play(() -> {
            press(1, 400, 300);
            drag(BUTTON1_DOWN_MASK, 402, 301);
            release(1, 402, 301);
            press(1, 10, 10);
            release(1, 10, 10);
            press(3, 10, 10);
            release(3, 10, 10);
            press(3, 400, 300);
            drag(BUTTON3_DOWN_MASK, 450, 300);
            release(3, 450, 300);
        });
        assertThat(heard).containsExactly("clicked square", "clicked nothing", "menu");
    }

    @Test
    void hoverIsReportedWhenItChanges() throws Exception {
        play(() -> List.of(10, 400, 410, 700)
                .forEach(x -> controls.mouseMoved(mouse(MouseEvent.MOUSE_MOVED, 0, x, 300, 0))));
        assertThat(heard).containsExactly("over square", "over nothing");
    }

    static List<Arguments> presets() {
        return List.of(
                Arguments.of(Navigation.CAD, 2, BUTTON2_DOWN_MASK | BUTTON1_DOWN_MASK, BUTTON2_DOWN_MASK),
                Arguments.of(Navigation.RHINO, 3, BUTTON3_DOWN_MASK, BUTTON3_DOWN_MASK | SHIFT_DOWN_MASK),
                Arguments.of(Navigation.BLENDER, 2, BUTTON2_DOWN_MASK, BUTTON2_DOWN_MASK | SHIFT_DOWN_MASK),
                Arguments.of(Navigation.TOUCHPAD, 1, BUTTON1_DOWN_MASK, BUTTON1_DOWN_MASK | SHIFT_DOWN_MASK));
    }

    @ParameterizedTest
    @MethodSource("presets")
    void eachPresetOrbitsAboutThePickedPointAndPans(Navigation preset, int button, int orbit, int pan)
            throws Exception {
        play(() -> {
            Vec picked = new Vec(0.5, 0.2, 0);
            controls.setNavigation(preset);
            press(button, 475, 270);
            drag(orbit, 520, 200);
            release(button, 520, 200);
            assertSeenAt(picked, 475, 270);
            assertThat(view.camera().turn(Vec.Z).z()).isLessThan(0.95);
            press(button, 475, 270);
            drag(pan, 500, 310);
            assertSeenAt(picked, 500, 310);
        });
    }

    @Test
    void theWheelAndABoxZoomWhereThePointerIs() throws Exception {
        play(() -> {
            controls.mouseWheelMoved(
                    new MouseWheelEvent(source, MouseEvent.MOUSE_WHEEL, 0, 0, 475, 270, 0, false, 0, 1, -1));
            assertSeenAt(new Vec(0.5, 0.2, 0), 475, 270);
            assertThat(view.camera().span).isCloseTo(3.2, within(1e-9));
            controls.startBoxZoom();
            press(1, 465, 240);
            drag(BUTTON1_DOWN_MASK, 485, 300);
            release(1, 485, 300);
            assertSeenAt(new Vec(0.5, 0.2, 0), 400, 300);
            assertThat(view.camera().span).isCloseTo(0.32, within(0.01));
        });
    }

    @Test
    void aSelectedShapeFollowsThePointerUntilAnAxisIsLocked() throws Exception {
        play(() -> {
            grab(350, 350);
            drag(BUTTON1_DOWN_MASK, 425, 320);
            assertMovedBy(0.5, 0.2);
            key(KeyEvent.VK_Y);
            assertMovedBy(0, 0.2);
            release(1, 425, 290);
            assertMovedBy(0, 0.4);
        });
        assertThat(heard).containsExactly("started", "ended");
    }

    @Test
    void aHandleMovesAlongItsAxisAndEscapeCancels() throws Exception {
        play(() -> {
            grab(460, 302);
            drag(BUTTON1_DOWN_MASK, 535, 100);
            assertMovedBy(0.5, 0);
            key(KeyEvent.VK_ESCAPE);
            drag(BUTTON1_DOWN_MASK, 600, 100);
            release(1, 600, 100);
            assertSeenAt(Vec.X, 550, 300);
        });
        assertThat(heard).containsExactly("started", "cancelled");
        assertThat(moves).hasSize(1);
    }

    @Test
    void aFitSurvivesAResizeUntilTheUserSteers() throws Exception {
        play(() -> {
            view.fit(Landmarks.of(view.things()));
            view.adjust(view.camera().resized(200, 600));
            assertThat(view.camera().toScreen(Vec.X).x()).isBetween(170.0, 200.0);
            view.steer(view.camera().panned(1, 0));
            double span = view.camera().span;
            view.adjust(view.camera().resized(900, 600));
            assertThat(view.camera().span).isEqualTo(span);
        });
    }
}
