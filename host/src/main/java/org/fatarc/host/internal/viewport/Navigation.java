package org.fatarc.host.internal.viewport;

import static java.awt.event.InputEvent.ALT_DOWN_MASK;
import static java.awt.event.InputEvent.BUTTON1_DOWN_MASK;
import static java.awt.event.InputEvent.BUTTON2_DOWN_MASK;
import static java.awt.event.InputEvent.BUTTON3_DOWN_MASK;
import static java.awt.event.InputEvent.CTRL_DOWN_MASK;
import static java.awt.event.InputEvent.SHIFT_DOWN_MASK;

/** Which buttons move the camera. In every preset the wheel zooms, a click selects and a plain left drag orbits. */
public enum Navigation {
    CAD("FreeCAD", "Orbit: left drag, or middle + left   Pan: middle drag   Zoom: wheel"),
    RHINO("Rhino", "Orbit: right drag   Pan: Shift + right drag   Zoom: wheel, or Ctrl + right drag"),
    BLENDER("Blender", "Orbit: middle drag   Pan: Shift + middle drag   Zoom: wheel, or Ctrl + middle drag"),
    TOUCHPAD("Touchpad", "Orbit: drag, or hold Alt   Pan: Shift + drag   Zoom: scroll, or Ctrl + drag");

    /** What moving the pointer does to the camera. */
    enum Gesture {
        NONE,
        ORBIT,
        PAN,
        ZOOM
    }

    private final String label;
    private final String hint;

    Navigation(String label, String hint) {
        this.label = label;
        this.hint = hint;
    }

    public String label() {
        return label;
    }

    /** One line for the status bar. */
    public String hint() {
        return hint;
    }

    /** The gesture for the buttons and keys that are down, as {@code getModifiersEx} gives them. */
    Gesture gesture(int down) {
        boolean left = (down & BUTTON1_DOWN_MASK) != 0;
        boolean middle = (down & BUTTON2_DOWN_MASK) != 0;
        boolean right = (down & BUTTON3_DOWN_MASK) != 0;
        boolean shift = (down & SHIFT_DOWN_MASK) != 0;
        boolean control = (down & CTRL_DOWN_MASK) != 0;
        Gesture byKeys = shift ? Gesture.PAN : control ? Gesture.ZOOM : Gesture.ORBIT;
        if (this == CAD && middle) {
            return left || right ? Gesture.ORBIT : Gesture.PAN;
        }
        if (this == CAD && right) {
            return control ? (shift ? Gesture.ZOOM : Gesture.PAN) : Gesture.ORBIT;
        }
        if (left || (this == RHINO && right) || (this == BLENDER && middle)) {
            return byKeys;
        }
        if (middle || right) {
            return Gesture.PAN;
        }
        return this == TOUCHPAD && (down & ALT_DOWN_MASK) != 0 ? byKeys : Gesture.NONE;
    }
}
