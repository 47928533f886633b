package org.fatarc.host.internal.viewport;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The state of a viewport, which needs no display: things, camera and emphasis. */
final class View {
    final Stage stage;

    private final Runnable onChange;
    private List<Thing> things = List.of();
    private Camera camera = Camera.initial(800, 600);
    private Emphasis emphasis = Emphasis.NONE;
    private Decor decor = Decor.NONE;

    /** What was last fitted. Until the user steers, it is fitted again when the size or the direction changes. */
    private List<Vec> framed = List.of();

    View(Runnable onChange, Consumer<String> onFailure) {
        this.onChange = onChange;
        stage = new Stage(onChange, onFailure);
    }

    Camera camera() {
        return camera;
    }

    Emphasis emphasis() {
        return emphasis;
    }

    Decor decor() {
        return decor;
    }

    void setDecor(Decor decor) {
        if (!decor.equals(this.decor)) {
            this.decor = decor;
            changed();
        }
    }

    List<Thing> things() {
        return things;
    }

    List<Thing> selectedThings() {
        return things.stream().filter(emphasis::isSelected).toList();
    }

    boolean isSelected(String id) {
        return emphasis.selected().contains(id);
    }

    Optional<Pick> pick(double x, double y) {
        return Picker.pick(stage.scene(), camera, x, y);
    }

    void setThings(List<Thing> things) {
        this.things = List.copyOf(things);
        stage.request(this.things, camera);
        changed();
    }

    void setEmphasis(Emphasis emphasis) {
        if (!emphasis.equals(this.emphasis)) {
            this.emphasis = emphasis;
            changed();
        }
    }

    /** Returns whether the pointer is now over something else. */
    boolean hover(@Nullable Pick pick) {
        Emphasis.Spot before = emphasis.hovered();
        setEmphasis(emphasis.hovering(pick == null ? null : Emphasis.Spot.of(pick)));
        return !Objects.equals(before, emphasis.hovered());
    }

    void steer(Camera steered) {
        framed = List.of();
        adjust(steered);
    }

    void fit(List<Vec> points) {
        if (!points.isEmpty()) {
            framed = points;
            adjust(camera);
        }
    }

    /** Changes the camera's size, direction or projection. */
    void adjust(Camera adjusted) {
        camera = framed.isEmpty() ? adjusted : adjusted.fitted(framed);
        stage.request(things, camera);
        changed();
    }

    void changed() {
        onChange.run();
    }
}
