package org.fatarc.formats.internal.iges;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fatarc.api.FileFormatException;
import org.fatarc.core.InvalidInputException;

/** The entities that are well formed but gave no shape, counted by type. */
final class Omissions {
    private final Map<Entity, String> reasons = new LinkedHashMap<>();
    private final Map<Integer, Integer> counts = new TreeMap<>();

    /** Does an entity's work, unless it failed before. A fault of the file's structure still ends the reading. */
    void attempt(Entity entity, Runnable work) {
        try {
            if (!reasons.containsKey(entity)) {
                work.run();
                return;
            }
        } catch (FileFormatException broken) {
            throw broken;
        } catch (InvalidInputException refused) {
            reasons.put(entity, String.valueOf(refused.getMessage()));
        }
        counts.merge(entity.type, 1, Integer::sum);
    }

    List<String> sentences() {
        Map<Integer, String> sentences = new TreeMap<>();
        reasons.forEach((entity, reason) -> sentences.computeIfAbsent(entity.type, type -> {
            int count = counts.getOrDefault(type, 1);
            return count + (count == 1 ? " entity" : " entities") + " of type " + type + " left out, "
                    + (count == 1 ? "" : "first ") + "D" + entity.number + " on line " + entity.line() + ": " + reason;
        }));
        return List.copyOf(sentences.values());
    }

    /** The first omission as the fault of a file that gave nothing. */
    Optional<FileFormatException> refusal() {
        return reasons.entrySet().stream()
                .findFirst()
                .map(first -> first.getKey().error(first.getValue()));
    }
}
