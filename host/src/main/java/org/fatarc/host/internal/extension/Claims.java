package org.fatarc.host.internal.extension;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;

/** The extensions of one kind by lower-case name, with the plugin that each came from. */
final class Claims<T> {
    private final String what;
    private final Set<String> reserved;
    private final Map<String, T> extensions = new ConcurrentSkipListMap<>();
    private final Map<String, String> plugins = new ConcurrentSkipListMap<>();

    /** Messages put a name straight after {@code what}. */
    Claims(String what, Set<String> reserved) {
        this.what = what;
        this.reserved = reserved;
    }

    void claim(List<String> names, T extension, String plugin) {
        List<String> keys =
                names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        for (String key : keys) {
            if (reserved.contains(key) || plugins.containsKey(key)) {
                String owner = plugins.getOrDefault(key, Extensions.HOST);
                boolean ofAnother = !owner.equals(Extensions.HOST) && !owner.equals(plugin);
                throw new DeclarationException(
                        "there is already " + what + key + (ofAnother ? " in the plugin " + owner : ""),
                        ofAnother ? "Rename it, or disable one of the two plugins" : "Rename it");
            }
        }
        for (String key : keys) {
            extensions.put(key, extension);
            plugins.put(key, plugin);
        }
    }

    void remove(String plugin) {
        for (String name : namesOf(plugin)) {
            extensions.remove(name);
            plugins.remove(name);
        }
    }

    List<String> namesOf(String plugin) {
        return plugins.keySet().stream()
                .filter(name -> plugin.equals(plugins.get(name)))
                .toList();
    }

    /** Such as "an operation called solve". */
    List<String> describe(String plugin) {
        return namesOf(plugin).stream().map(name -> what + name).toList();
    }

    Map<String, T> view() {
        return Collections.unmodifiableMap(extensions);
    }
}
