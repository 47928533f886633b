package org.fatarc.formats.internal.step;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fatarc.api.InputFile;

/** The instances of a STEP file, each parsed when it is asked for. It keeps the work in proportion to the file. */
final class Exchange {
    static final int MAX_DEPTH = 100;

    /** Real files are read once or twice over; only entities that share each other without end need more. */
    private static final long WORK_PER_CHARACTER = 20;

    private static final long FREE_WORK = 10_000_000;

    final Source source;
    private final Index index;
    private final Set<Long> open = new HashSet<>();
    private long work;

    Exchange(InputFile file) {
        source = new Source(file);
        index = new Index(source);
        work = FREE_WORK + WORK_PER_CHARACTER * source.text.length();
    }

    Entity resolve(long id, Entity from) {
        int place = index.placeOf(id);
        if (place < 0) {
            throw from.error("refers to #" + id + ", which the file does not define");
        }
        return parse(place);
    }

    /** The instances of any of these types, in file order. */
    List<Entity> all(String... types) {
        return places(types).mapToObj(this::parse).toList();
    }

    IntStream places(String... types) {
        return Arrays.stream(types)
                .flatMapToInt(type -> Arrays.stream(index.placesOf(type)))
                .sorted()
                .distinct();
    }

    Set<String> types() {
        return index.types();
    }

    Entity parse(int place) {
        Parser parser = new Parser(source, place);
        Entity entity = new Entity(this, Index.id(source, place), place, parser.parts());
        spend(parser.length(), entity);
        return entity;
    }

    /** Counts work on an entity, in characters. */
    void spend(long amount, Entity entity) {
        work -= amount;
        if (work < 0) {
            throw entity.error("is used over and over: the file's references multiply without end");
        }
    }

    /** Reads an entity that may hold others of its kind, and refuses one that holds itself. */
    <T> T within(Entity entity, Supplier<T> reading) {
        if (open.size() >= MAX_DEPTH) {
            throw entity.error("is nested more than " + MAX_DEPTH + " deep");
        }
        if (!open.add(entity.id)) {
            throw entity.error("refers to itself: the references are circular");
        }
        try {
            return reading.get();
        } finally {
            open.remove(entity.id);
        }
    }
}
