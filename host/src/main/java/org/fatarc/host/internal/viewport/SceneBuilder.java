package org.fatarc.host.internal.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;

/** Makes scenes, on one thread, and keeps the sketches of each for the next. */
final class SceneBuilder {
    private final Consumer<String> onFailure;
    private final Batcher batcher = new Batcher();
    private IdentityHashMap<Object, Optional<Sketch>> previous = new IdentityHashMap<>();
    private IdentityHashMap<Object, Optional<Sketch>> current = new IdentityHashMap<>();
    private boolean whole = true;

    SceneBuilder(Consumer<String> onFailure) {
        this.onFailure = onFailure;
    }

    /** Whether the last scene lacks nothing. */
    boolean isWhole() {
        return whole;
    }

    /** Once time is up, what has no sketch yet is left for the next scene. */
    Scene build(List<Thing> things, Camera camera, BooleanSupplier hasTime) {
        whole = true;
        previous = current;
        current = new IdentityHashMap<>();
        double size = hullOfShapes(things).orElse(Bounds.ORIGIN).diagonal();
        List<Scene.Layer> layers = new ArrayList<>();
        List<Vec> corners = new ArrayList<>();
        for (Thing thing : things) {
            Focus focus = Focus.of(camera, thing.placement());
            List<Content> contents = contents(thing, size / thing.placement().scale());
            for (int index = 0; index < contents.size(); index++) {
                int shape = index;
                Content content = contents.get(index);
                if (!previous.containsKey(content.source) && !hasTime.getAsBoolean()) {
                    whole = false;
                    continue;
                }
                try {
                    sketch(content).ifPresent(sketch -> {
                        sketch.bounds
                                .corners()
                                .forEach(c -> corners.add(thing.placement().point(c)));
                        for (Role role : sketch.roles(thing.style())) {
                            layers.add(
                                    new Scene.Layer(thing, shape, role, sketch.geometry(role, thing.style(), focus)));
                        }
                    });
                } catch (RuntimeException | OutOfMemoryError e) {
                    // The others are still shown, and this one is not tried again at every frame.
                    current.put(content.source, Optional.empty());
                    onFailure.accept("An object could not be drawn: "
                            + (e instanceof OutOfMemoryError ? "there is not enough memory." : e.getMessage()));
                }
            }
        }
        previous.clear();
        layers.removeIf(layer -> layer.geometry().indices.length == 0);
        layers.sort(Comparator.comparing(Scene.Layer::role));
        return new Scene(
                List.copyOf(layers),
                batcher.of(layers),
                Bounds.around(corners.stream()).orElse(Bounds.ORIGIN));
    }

    static Optional<Bounds> hullOfShapes(List<Thing> things) {
        return Bounds.around(things.stream().flatMap(SceneBuilder::hullCorners));
    }

    private static Stream<Vec> hullCorners(Thing thing) {
        return thing.shapes().stream()
                .flatMap(shape -> Landmarks.of(shape.hull()))
                .map(thing.placement()::point);
    }

    private record Content(Object source, Supplier<Sketch> sketcher) {}

    private static List<Content> contents(Thing thing, double sceneSize) {
        List<Content> contents = new ArrayList<>();
        for (Shape shape : thing.shapes()) {
            contents.add(new Content(shape, () -> Sketch.of(shape, sceneSize)));
        }
        Result result = thing.result();
        if (result != null) {
            contents.add(new Content(result, () -> new ResultSketch(result)));
            if (thing.hasRegions()) {
                contents.add(new Content(result.regions(), () -> new RegionSketch(result.regions())));
            }
        }
        if (thing.style().has(Style.Feature.CELLS)) {
            contents.add(new Content(thing.cells(), () -> new BoxSketch(thing.cells(), Role.CELLS)));
            if (!thing.spheres().isEmpty()) {
                contents.add(new Content(thing.spheres(), () -> SphereSketch.of(thing.spheres())));
            }
        }
        return contents;
    }

    private Optional<Sketch> sketch(Content content) {
        return current.computeIfAbsent(content.source, source -> {
            Optional<Sketch> kept = previous.get(source);
            return kept != null ? kept : Optional.of(content.sketcher.get());
        });
    }
}
