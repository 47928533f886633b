package org.fatarc.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fatarc.core.Shape;

/** What a file holds. */
public final class Model {
    private final List<ModelObject<Shape>> objects;
    private final Optional<Unit> unit;
    private final List<String> notes;

    private Model(Builder builder) {
        objects = List.copyOf(builder.objects);
        unit = builder.unit;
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

    /** Collects the objects as they are read. */
    public static final class Builder {
        private final List<ModelObject<Shape>> objects = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private Optional<Unit> unit = Optional.empty();

        private Builder() {}

        /** Adds an object that the file does not name. It is called "object 1", "object 2" and so on. */
        public Builder add(Shape shape) {
            return add("object " + (objects.size() + 1), shape);
        }

        public Builder add(String name, Shape shape) {
            objects.add(ModelObject.of(objects.size() + 1, name, shape));
            return this;
        }

        public Builder unit(Unit unit) {
            this.unit = Optional.of(unit);
            return this;
        }

        /** Tells the user something, such as that a part of the file was left out. */
        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        public Model build() {
            return new Model(this);
        }
    }
}
