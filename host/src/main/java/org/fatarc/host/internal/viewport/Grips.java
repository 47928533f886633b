package org.fatarc.host.internal.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fatarc.host.internal.viewport.Decor.Grip;
import org.jspecify.annotations.Nullable;

/** The handles of layers: where they are on the screen, and the drag of one. */
final class Grips {
    private static final double REACH = 11;

    /** A handle as it is seen. Only a direction has a dial. */
    record Knob(Grip grip, Vec at, @Nullable Dial dial) {
        /** Anywhere on a dial takes its knob. */
        private double distanceTo(Vec pointer) {
            double distance = Math.hypot(at.x() - pointer.x(), at.y() - pointer.y());
            return dial != null && dial.centre().distanceTo(pointer) <= 2 * Dial.RING ? 0 : distance;
        }
    }

    private final View view;
    private @Nullable Knob held;
    private Vec from = Vec.ZERO;
    private boolean started;

    Grips(View view) {
        this.view = view;
    }

    List<Knob> knobs() {
        Camera camera = view.camera();
        List<Knob> knobs = new ArrayList<>();
        int dials = 0;
        for (Grip grip : view.decor().grips()) {
            Vec value = Vec.of(grip.handle().value());
            if (grip.handle().isDirection()) {
                Dial dial = new Dial(camera, dials++);
                knobs.add(new Knob(grip, dial.knob(value), dial));
            } else if (camera.reaches(camera.toView(value).z())) {
                knobs.add(new Knob(grip, camera.toScreen(value), null));
            }
        }
        return knobs;
    }

    Optional<Knob> at(double x, double y) {
        Vec pointer = new Vec(x, y, 0);
        return knobs().stream()
                .filter(knob -> knob.distanceTo(pointer) <= REACH)
                .min(Comparator.comparingDouble(knob -> knob.distanceTo(pointer)));
    }

    /** Says whether there is a handle to take. */
    boolean take(double x, double y) {
        held = at(x, y).orElse(null);
        from = new Vec(x, y, 0);
        return held != null;
    }

    boolean isHeld() {
        return held != null;
    }

    /** The knob moves as the pointer does, so it does not jump when taken off its middle. */
    void drag(double x, double y) {
        if (held != null) {
            started = true;
            Dial dial = held.dial;
            Vec start = Vec.of(held.grip.handle().value());
            Vec value = dial != null
                    ? dial.directionAt(held.at.plus(new Vec(x, y, 0).minus(from)))
                    : start.plus(new Move(start, from.x(), from.y(), null).translation(view.camera(), x, y));
            held.grip.dragged().accept(value.toPoint());
        }
    }

    void release(boolean keep) {
        Knob released = started ? held : null;
        held = null;
        started = false;
        if (released != null) {
            released.grip.ended().accept(keep);
        }
    }
}
