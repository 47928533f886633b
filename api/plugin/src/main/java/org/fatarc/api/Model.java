package org.fatarc.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fatarc.core.Shape;

/** What a file holds. */
public final class Model {
    private final List<ModelObject<Shape>> objects;
    private final Optional<Unit> unit;
    private final List<String> notes;
    private final List<String> skipped;

    private Model(Builder builder) {
        objects = List.copyOf(builder.objects);
        unit = builder.unit;
        skipped = List.copyOf(builder.skipped);
        notes = List.copyOf(builder.notes);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The objects in file order, numbered from 1. */
    public List<ModelObject<Shape>> objects() {
        return objects;
    }

    /** The unit of length, if the file states one. */
    public Optional<Unit> unit() {
        return unit;
    }

    /** What the user should know about how the file was read. */
    public List<String> notes() {
        return notes;
    }

    /** The geometry that was left out, as sentences. No result on this model is complete unless there is none. */
    public List<String> skipped() {
        return skipped;
    }

    /** Collects the objects as they are read. */
    public static final class Builder {
        private final List<ModelObject<Shape>> objects = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final List<String> skipped = new ArrayList<>();
        private Optional<Unit> unit = Optional.empty();

        private Builder() {}

        /** Adds an object that the file does not name. It is called "object 1", "object 2" and so on. */
        public Builder add(Shape shape) {
            return add("object " + (objects.size() + 1), shape);
        }

        public Builder add(String name, Shape shape) {
            return add(name, shape, List.of(), OptionalInt.empty());
        }

        /** Adds an object with a {@link ModelObject#path} and, if it has one, a {@link ModelObject#colour}. */
        public Builder add(String name, Shape shape, List<String> path, OptionalInt colour) {
            ModelObject<Shape> object =
                    ModelObject.of(objects.size() + 1, name, shape).withPath(path);
            objects.add(colour.isPresent() ? object.withColour(colour.getAsInt()) : object);
            return this;
        }

        public Builder unit(Unit unit) {
            this.unit = Optional.of(unit);
            return this;
        }

        /** Tells the user something, such as that annotations were passed over. */
        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        /** Says which geometry was left out, and how much of it. See {@link Model#skipped}. */
        public Builder skip(String what) {
            skipped.add(what);
            return this;
        }

        public Model build() {
            return new Model(this);
        }
    }
}
