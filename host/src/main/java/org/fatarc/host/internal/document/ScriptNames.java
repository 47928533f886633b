package org.fatarc.host.internal.document;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fatarc.core.InvalidInputException;

/** The identifiers by which scripts know items. Each derives from its item's first name, as in Sphere and Sphere001. */
final class ScriptNames {
    static final ScriptNames NONE = new ScriptNames(Map.of());
    static final String MEMBER = "script-names";

    private static final int MAX_LENGTH = 40;
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern GAP = Pattern.compile("\\W+");
    private static final Pattern COUNTED = Pattern.compile("(.+) \\d+");

    private final Map<String, ItemId> ids;
    private final Map<ItemId, String> names = new HashMap<>();

    private ScriptNames(Map<String, ItemId> ids) {
        this.ids = ids;
        ids.forEach((name, id) -> {
            if (names.put(id, name) != null) {
                throw new InvalidInputException("'" + MEMBER + "' names " + id + " twice");
            }
        });
    }

    static ScriptNames read(JsonObject text) {
        Map<String, ItemId> ids = new HashMap<>();
        text.names().forEach(name -> ids.put(name, text.id(name)));
        return new ScriptNames(ids);
    }

    static Map<String, ItemId> toSave(DocumentState state) {
        Map<String, ItemId> ids = new LinkedHashMap<>();
        state.items().forEach(item -> ids.put(state.scriptName(item.id()), item.id()));
        return ids;
    }

    /** A name for each of these items and for no other. */
    ScriptNames covering(ItemTree tree) {
        if (names.size() == tree.items().size()
                && tree.items().stream().allMatch(item -> names.containsKey(item.id()))) {
            return this;
        }
        Map<String, ItemId> kept = new HashMap<>(ids);
        kept.values().removeIf(id -> tree.find(id).isEmpty());
        Map<String, Integer> counts = new HashMap<>();
        for (Item item : tree.items()) {
            if (!names.containsKey(item.id())) {
                String stem = stem(item);
                String name = stem;
                while (kept.putIfAbsent(name, item.id()) != null) {
                    name = stem + String.format(Locale.ROOT, "%03d", counts.merge(stem, 1, Integer::sum));
                }
            }
        }
        return new ScriptNames(kept);
    }

    private static String stem(Item item) {
        if (item.content() instanceof TypedFormula formula
                && item.name().startsWith(formula.original().text().strip())) {
            return "Equation";
        }
        String name = item.group().isPresent()
                ? item.name()
                : COUNTED.matcher(item.name()).replaceFirst("$1");
        String letters =
                ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
        String word = GAP.matcher(letters).replaceAll("_");
        word = word.substring(0, Math.min(MAX_LENGTH, word.length()));
        if (word.chars().noneMatch(Character::isLetterOrDigit)) {
            return "Object";
        }
        return Character.isDigit(word.charAt(0)) ? "_" + word : word;
    }

    ScriptNames without(ItemId id) {
        Map<String, ItemId> kept = new HashMap<>(ids);
        kept.remove(of(id));
        return new ScriptNames(kept);
    }

    String of(ItemId id) {
        return Objects.requireNonNull(names.get(id));
    }

    Optional<ItemId> find(String name) {
        return Optional.ofNullable(ids.get(name));
    }
}
