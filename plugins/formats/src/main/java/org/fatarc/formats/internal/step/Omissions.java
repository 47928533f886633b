package org.fatarc.formats.internal.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.api.FileFormatException;
import org.fatarc.core.InvalidInputException;

/** The geometry that was left out, counted by entity and cause. */
final class Omissions {
    private static final int MAX_SENTENCES = 50;

    private record Group(Entity first, String cause, int count) {}

    private final Map<String, Group> groups = new LinkedHashMap<>();

    /** Builds an entity's geometry, or counts it as left out. A fault of the file itself still refuses the file. */
    void attempt(Entity entity, Runnable building) {
        try {
            building.run();
        } catch (FileFormatException fault) {
            throw fault;
        } catch (Unsupported fault) {
            add(entity, String.valueOf(fault.getMessage()));
        } catch (InvalidInputException fault) {
            add(entity.type, entity, String.valueOf(fault.getMessage()));
        }
    }

    void add(Entity entity, String cause) {
        add(entity.type + cause, entity, cause);
    }

    private void add(String key, Entity entity, String cause) {
        groups.merge(
                key, new Group(entity, cause, 1), (old, next) -> new Group(old.first(), old.cause(), old.count() + 1));
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        groups.values().stream()
                .limit(MAX_SENTENCES)
                .forEach(group -> sentences.add(group.count() + " " + group.first().type + " left out ("
                        + (group.count() > 1 ? "the first is #" : "#") + group.first().id + ", line "
                        + group.first().line() + "): " + group.cause()));
        int rest = groups.values().stream()
                .skip(MAX_SENTENCES)
                .mapToInt(Group::count)
                .sum();
        if (rest > 0) {
            sentences.add(rest + " entities of further kinds left out");
        }
        return sentences;
    }
}
